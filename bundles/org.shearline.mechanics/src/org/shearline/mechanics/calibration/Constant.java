package org.shearline.mechanics.calibration;

import java.util.Map;

/**
 * A constant of a law.
 *
 * @param key the input of {@code turning} that takes it
 * @param unit the symbol of its unit
 * @param min it makes sense only above this, and below {@code max}
 */
public record Constant(
        String key, String symbol, String label, String unit, double min, double max) {
    private static final double UNLIMITED = Double.POSITIVE_INFINITY;

    static Constant any(String key, String symbol, String label, String unit) {
        return new Constant(key, symbol, label, unit, -UNLIMITED, UNLIMITED);
    }

    static Constant positive(String key, String symbol, String label, String unit) {
        return new Constant(key, symbol, label, unit, 0, UNLIMITED);
    }

    boolean allows(double value) {
        return value > min && value < max;
    }

    double in(Map<String, Double> constants) {
        return constants.get(key);
    }
}
