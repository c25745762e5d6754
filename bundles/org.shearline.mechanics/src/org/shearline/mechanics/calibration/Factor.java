package org.shearline.mechanics.calibration;

import static java.lang.Math.log;

import java.util.Locale;

/** What a series of tests can vary. */
public enum Factor {
    THICKNESS(0.03),
    SPEED(0.03),
    RAKE(0.5);

    private final double tolerance;

    Factor(double tolerance) {
        this.tolerance = tolerance;
    }

    /** The input of {@code turning} that holds the "min" or the "max" of its calibrated range. */
    public String rangeKey(String end) {
        return "calibrated_" + word() + "_" + end;
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    public double of(Condition condition) {
        return switch (this) {
            case THICKNESS -> condition.thickness();
            case SPEED -> condition.speed();
            case RAKE -> condition.rake();
        };
    }

    /** What a power law's exponent multiplies: −ln h, as in Kienzle's law; ln(v/100); γ. */
    double coordinate(Condition condition) {
        return switch (this) {
            case THICKNESS -> -log(condition.thickness());
            case SPEED -> log(condition.speed() / Condition.REFERENCE_SPEED);
            case RAKE -> condition.rake();
        };
    }

    /** Coordinates closer than this are repeats of one setting: 3 %, or half a degree. */
    double tolerance() {
        return tolerance;
    }
}
