package org.shearline.mechanics.section;

import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** Brent's method with tolerances that follow the size of the bracket. */
final class Roots {
    private static final double TOLERANCE = 1e-13;
    private static final int MAX_EVALUATIONS = 500;

    private Roots() {}

    /** The root between two arguments, in either order, at which the signs differ. */
    static double between(UnivariateFunction function, double a, double b) {
        double width = Math.abs(b - a);
        if (width <= TOLERANCE * Math.abs(a)) {
            return a;
        }
        return new BrentSolver(TOLERANCE, TOLERANCE * width, 0)
                .solve(MAX_EVALUATIONS, function, Math.min(a, b), Math.max(a, b));
    }
}
