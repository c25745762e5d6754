package org.shearline.mechanics.calibration;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.Pair;

/** Levenberg-Marquardt over the samples of one quantity. */
final class LeastSquares {
    private static final int MOST_STEPS = 300;

    /** A relation between parameters and one sample. */
    interface Model {
        /** The relative miss of the model; fills in its derivatives by the parameters. */
        double miss(double[] parameters, Sample sample, double[] gradient);
    }

    /** The best parameters, and the misses and their derivatives there. */
    record Solution(RealVector parameters, RealVector misses, RealMatrix jacobian) {}

    private LeastSquares() {}

    static Solution solve(List<Sample> samples, double[] start, Model model)
            throws UnfittableException {
        try {
            RealVector best =
                    new LevenbergMarquardtOptimizer()
                            .withParameterRelativeTolerance(1e-8)
                            .optimize(
                                    new LeastSquaresBuilder()
                                            .start(start)
                                            .target(new double[samples.size()])
                                            .model(
                                                    point ->
                                                            evaluate(
                                                                    samples,
                                                                    point.toArray(),
                                                                    model))
                                            .maxEvaluations(MOST_STEPS)
                                            .maxIterations(MOST_STEPS)
                                            .build())
                            .getPoint();
            Pair<RealVector, RealMatrix> at = evaluate(samples, best.toArray(), model);
            if (Double.isFinite(at.getFirst().getNorm())) {
                return new Solution(best, at.getFirst(), at.getSecond());
            }
        } catch (MathIllegalStateException e) {
            throw new UnfittableException("its fit does not converge on these tests");
        }
        throw new UnfittableException("its fit overflows on these tests");
    }

    private static Pair<RealVector, RealMatrix> evaluate(
            List<Sample> samples, double[] parameters, Model model) {
        double[] misses = new double[samples.size()];
        double[][] jacobian = new double[misses.length][parameters.length];
        Arrays.setAll(misses, i -> model.miss(parameters, samples.get(i), jacobian[i]));
        return new Pair<>(
                new ArrayRealVector(misses, false), new Array2DRowRealMatrix(jacobian, false));
    }
}
