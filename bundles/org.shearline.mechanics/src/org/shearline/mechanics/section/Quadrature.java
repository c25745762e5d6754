package org.shearline.mechanics.section;

import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/** Adaptive Gauss-Legendre quadrature: an interval is halved until two orders agree on it. */
final class Quadrature {
    private static final GaussIntegrator COARSE = new GaussIntegratorFactory().legendre(5);
    private static final GaussIntegrator FINE = new GaussIntegratorFactory().legendre(8);

    /** Bounds the error of the coarse rule; the fine one, which is returned, is far closer. */
    private static final double TOLERANCE = 1e-7;

    /** Enough halvings to pin down a jump; with rounding noise they bound the work. */
    private static final int MAX_HALVINGS = 200;

    private final UnivariateFunction function;
    private int halvings;

    private Quadrature(UnivariateFunction function) {
        this.function = function;
    }

    /** Integrates from the first break to the last a function that is smooth between breaks. */
    static double over(UnivariateFunction function, double[] breaks) {
        Quadrature quadrature = new Quadrature(function);
        double[] parts = new double[breaks.length - 1];
        double size = 0;
        for (int i = 0; i < parts.length; i++) {
            parts[i] = quadrature.apply(FINE, breaks[i], breaks[i + 1]);
            size += Math.abs(parts[i]);
        }
        double sum = 0;
        for (int i = 0; i < parts.length; i++) {
            quadrature.halvings = 0;
            sum += quadrature.refine(breaks[i], breaks[i + 1], parts[i], TOLERANCE * size);
        }
        return sum;
    }

    private double refine(double from, double to, double fine, double tolerance) {
        if (Math.abs(fine - apply(COARSE, from, to)) <= tolerance || halvings++ >= MAX_HALVINGS) {
            return fine;
        }
        double middle = (from + to) / 2;
        return refine(from, middle, apply(FINE, from, middle), tolerance / 2)
                + refine(middle, to, apply(FINE, middle, to), tolerance / 2);
    }

    private double apply(GaussIntegrator rule, double from, double to) {
        double middle = (from + to) / 2;
        double half = (to - from) / 2;
        double sum = 0;
        for (int i = 0; i < rule.getNumberOfPoints(); i++) {
            sum += rule.getWeight(i) * function.value(middle + half * rule.getPoint(i));
        }
        return half * sum;
    }
}
