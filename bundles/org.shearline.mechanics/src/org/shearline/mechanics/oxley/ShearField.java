package org.shearline.mechanics.oxley;

import static java.lang.Math.PI;
import static java.lang.Math.atan;
import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;

import org.shearline.mechanics.merchant.ShearPlane;

/**
 * The stresses in the shear zone and on the rake face, over the zone's flow stress kAB.
 *
 * <p>The balance of normal stress on the rake face holds neither a temperature nor δ, and is a
 * quadratic in tan θ. So the shear angle and the rake alone fix C0·neq, with no search.
 *
 * @param hardening C0·neq, the fall of the pressure along the shear plane
 * @param resultantAngle θ, between the resultant and the shear plane
 */
public record ShearField(ShearPlane plane, double hardening, double resultantAngle) {
    static ShearField at(double shearAngle, double rake) {
        double atSurface = 1 + PI / 2 - 2 * shearAngle;
        double excess = 1 + PI / 2 - 2 * rake - 2 * atSurface;
        double sin = sin(rake - shearAngle);
        double cos = cos(rake - shearAngle);
        double square = 4.0 / 3 - sin * sin;
        double half = (excess + atSurface) / 3 + sin * cos;
        double constant = atSurface * excess / 3 - cos * cos;
        double tangent = (sqrt(half * half - square * constant) - half) / square;
        return new ShearField(new ShearPlane(shearAngle, rake), atSurface - tangent, atan(tangent));
    }

    public double frictionAngle() {
        return resultantAngle + plane.rake() - plane.angle();
    }

    /** Whether the material hardens in the zone, and friction holds the chip back. */
    boolean isPossible() {
        return hardening > 0
                && frictionAngle() > 0
                && frictionAngle() < PI / 2
                && contactRatio() > 0;
    }

    /** Contact length over uncut thickness. */
    double contactRatio() {
        return (sin(resultantAngle) + hardening * cos(resultantAngle) / 3)
                / (cos(frictionAngle()) * sin(plane.angle()));
    }

    /** Mean pressure on the rake face over kAB. */
    double pressureRatio() {
        return 1 + PI / 2 - 2 * plane.rake() - 2 * hardening;
    }
}
