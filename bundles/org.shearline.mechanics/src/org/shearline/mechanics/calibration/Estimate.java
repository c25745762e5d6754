package org.shearline.mechanics.calibration;

import java.util.OptionalDouble;

/**
 * The value found for a constant.
 *
 * @param fitted false where the tests do not determine it, so it is held at a neutral value
 * @param low with {@code high}, its 95 % confidence interval, where that is finite
 */
public record Estimate(
        Constant constant, double value, boolean fitted, OptionalDouble low, OptionalDouble high) {}
