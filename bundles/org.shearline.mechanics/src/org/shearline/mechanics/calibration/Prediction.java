package org.shearline.mechanics.calibration;

import java.util.Optional;
import java.util.OptionalDouble;
import org.shearline.mechanics.contact.PlasticZone;
import org.shearline.mechanics.merchant.ShearPlane;
import org.shearline.mechanics.merchant.ToolForce;

/**
 * What a law gives at one condition.
 *
 * @param cutting per area, as is {@code thrust}, which is empty if the law has no constants for it
 * @param edge forces per length, on top of those per area
 * @param plane where the law knows the chip
 * @param zone where it knows the contact, for a width of 1 mm
 */
public record Prediction(
        double cutting,
        OptionalDouble thrust,
        ToolForce edge,
        Optional<ShearPlane> plane,
        Optional<PlasticZone> zone) {
    static final ToolForce NO_EDGE_FORCE = new ToolForce(0, 0);

    static Prediction ofForces(double cutting, OptionalDouble thrust, ToolForce edge) {
        return new Prediction(cutting, thrust, edge, Optional.empty(), Optional.empty());
    }

    /** On 1 mm of width. */
    public double cuttingForce(double thickness) {
        return cutting * thickness + edge.cutting();
    }

    /** On 1 mm of width. */
    public OptionalDouble thrustForce(double thickness) {
        return thrust.isPresent()
                ? OptionalDouble.of(thrust.getAsDouble() * thickness + edge.thrust())
                : thrust;
    }
}
