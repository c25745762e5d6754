package org.shearline.engine;

/**
 * A standard uncertainty.
 *
 * @param amount in the input's unit, or a share of its value (0.02 for 2 %) if relative
 */
public record Spread(double amount, boolean relative) {
    /** The standard uncertainty of this value, in its unit. */
    public double of(double value) {
        return relative ? amount * Math.abs(value) : amount;
    }
}
