package org.shearline.mechanics.merchant;

/** A force resolved along and across the rake face or the shear plane. */
public record FaceForce(double tangential, double normal) {
    /** The coefficient of friction, where the normal force is positive. */
    public double friction() {
        return tangential / normal;
    }

    public FaceForce minus(FaceForce part) {
        return new FaceForce(tangential - part.tangential, normal - part.normal);
    }

    /** Whether it presses on the face and drags along the chip's motion. */
    public boolean isPositive() {
        return tangential > 0 && normal > 0;
    }
}
