package org.shearline.mechanics.contact;

import static java.lang.Math.abs;
import static java.lang.Math.atan;
import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;

import org.shearline.mechanics.merchant.ShearPlane;

/** The two ways from the chip compression to the shear angle Φp of the plastic zone. */
public enum ContactVariant {
    /** The formula as printed, which the paper's tables use. It loses the sign of Φ − γ. */
    PUBLISHED,
    /** What the paper's premises lead to: Φp = Φ. */
    CONSISTENT;

    public ShearPlane plasticPlane(double compression, double rake) {
        if (this == CONSISTENT) {
            return ShearPlane.ofCompression(compression, rake);
        }
        // The printed arccos((1 + 2x²/K)^(-1/2)) as an arctangent, which keeps its digits near x =
        // 0.
        double x = (1 - compression * sin(rake)) / cos(rake);
        return new ShearPlane(atan(abs(x) * sqrt(2 / compression)) / 2 + rake, rake);
    }
}
