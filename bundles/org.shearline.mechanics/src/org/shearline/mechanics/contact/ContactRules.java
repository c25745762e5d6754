package org.shearline.mechanics.contact;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.pow;
import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;

import org.shearline.mechanics.merchant.ShearPlane;

/** The empirical rules that Vinogradov uses or compares with. */
public final class ContactRules {
    private ContactRules() {}

    /** τ from a tensile test; the elongation is a fraction. */
    public static double shearStrength(double tensileStrength, double elongation, double factor) {
        return factor * tensileStrength * (1 + elongation);
    }

    /** τ from the flow curve A·ε^m, after Zorev. */
    public static double flowStress(double coefficient, double exponent, double shearStrain) {
        return coefficient * pow(shearStrain, exponent);
    }

    /** The whole contact length C. It is positive only for a compression above 0.27. */
    public static double contactLength(double thickness, double compression) {
        return thickness * (2.05 * compression - 0.55);
    }

    /** ω from the material's offset χ and exponent n. No test supports it at a negative rake. */
    public static double forceAngle(ShearPlane plane, double offset, double exponent) {
        double rake = toDegrees(plane.rake());
        double rakeTerm = Math.copySign(pow(abs(rake), exponent), rake);
        return PI / 4 - plane.angle() + offset - toRadians(rakeTerm);
    }

    /** ω = 80° − 2Φ. */
    public static double empiricalForceAngle(ShearPlane plane) {
        return toRadians(80) - 2 * plane.angle();
    }

    /** The mean friction coefficient from the compression and the rake alone. */
    public static double empiricalFriction(double compression, double rake) {
        double cuttingAngle = 90 - toDegrees(rake);
        return 22_500 / pow(cuttingAngle, 2.41) * pow(compression, 0.0015 * cuttingAngle);
    }
}
