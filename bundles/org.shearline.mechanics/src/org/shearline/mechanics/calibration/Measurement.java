package org.shearline.mechanics.calibration;

import java.util.OptionalDouble;

/** What one test found: forces on 1 mm of width, and the chip compression. */
public record Measurement(
        Condition condition, double cutting, OptionalDouble thrust, OptionalDouble compression) {
    Measurement withoutThrust() {
        return new Measurement(condition, cutting, OptionalDouble.empty(), compression);
    }
}
