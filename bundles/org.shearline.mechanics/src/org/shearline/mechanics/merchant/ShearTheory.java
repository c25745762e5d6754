package org.shearline.mechanics.merchant;

import static java.lang.Math.PI;

/** The classical rules for the shear angle: Φ = 45° − slope·(β − γ). */
public enum ShearTheory {
    /** Least cutting energy (Merchant, 1945). */
    MERCHANT(0.5),
    /** A uniform slip-line field in the chip (Lee and Shaffer, 1951). */
    LEE_SHAFFER(1);

    private final double slope;

    ShearTheory(double slope) {
        this.slope = slope;
    }

    /**
     * Under very high friction the result does not {@linkplain ShearPlane#formsChip form a chip}.
     */
    public ShearPlane shearPlane(double frictionAngle, double rake) {
        return new ShearPlane(PI / 4 - slope * (frictionAngle - rake), rake);
    }
}
