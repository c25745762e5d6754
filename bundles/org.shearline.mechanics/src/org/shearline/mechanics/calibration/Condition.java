package org.shearline.mechanics.calibration;

/** The uncut thickness, speed and rake of a cut. */
public record Condition(double thickness, double speed, double rake) {
    /** The speed to which the laws' constants refer. */
    public static final double REFERENCE_SPEED = 100;
}
