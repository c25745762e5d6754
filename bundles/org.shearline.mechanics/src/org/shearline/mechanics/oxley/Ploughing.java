package org.shearline.mechanics.oxley;

import static java.lang.Math.PI;
import static java.lang.Math.tan;

import org.shearline.mechanics.merchant.ToolForce;

/**
 * The force on a rounded edge by Waldorf's simplified slip-line model (Journal of Manufacturing
 * Processes 8, 2006). A cap of dead metal fills the corner of the rounding, and the work shears
 * along its flat base. There is no empirical constant.
 */
public final class Ploughing {
    /** Pressure on a fully rough face beside a 45° free surface, over the shear flow stress. */
    private static final double PRESSURE_RATIO = 1 + PI / 2;

    private Ploughing() {}

    /** The force on 1 mm of edge. */
    public static ToolForce perLength(double flowStress, double edgeRadius, double rake) {
        double drag = flowStress * edgeRadius * tan(PI / 4 + rake / 2);
        return new ToolForce(drag, PRESSURE_RATIO * drag);
    }
}
