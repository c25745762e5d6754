package org.shearline.mechanics.calibration;

import static java.lang.Math.abs;
import static java.lang.Math.exp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * A force as K·exp(g·γ)·h + Ke·(v/100)^p, fitted by its relative misses.
 *
 * @param extended whether g and p belong to it
 */
record LinearRelation(
        String quantity,
        Constant slope,
        Constant edge,
        Constant speedExponent,
        Constant rakeFactor,
        boolean extended) {
    /** A force near zero weighs as if it were this share of the mean. */
    private static final double LEAST_SIZE = 0.05;

    List<Constant> constants() {
        return extended ? List.of(slope, edge, speedExponent, rakeFactor) : List.of(slope, edge);
    }

    double specificForce(Map<String, Double> constants, Condition at) {
        return slope.in(constants) * (extended ? exp(rakeFactor.in(constants) * at.rake()) : 1);
    }

    double edgeForce(Map<String, Double> constants, Condition at) {
        return edge.in(constants)
                * (extended ? exp(speedExponent.in(constants) * Factor.SPEED.coordinate(at)) : 1);
    }

    /**
     * An edge cannot pull the tool in, so an edge force that comes out negative is held at zero.
     */
    Regression fit(List<Sample> samples) throws UnfittableException {
        List<Factor> factors =
                Design.separable(
                        Sample.trials(samples),
                        extended ? List.of(Factor.values()) : List.of(Factor.THICKNESS));
        List<Constant> free = new ArrayList<>(List.of(slope));
        double[] start = {0};
        if (factors.contains(Factor.THICKNESS)) {
            double[] straight =
                    solve(samples, List.of(slope, edge), new double[2]).parameters().toArray();
            if (straight[1] > 0) {
                start = straight;
                free.add(edge);
            }
        }
        if (factors.contains(Factor.SPEED) && free.contains(edge)) {
            free.add(speedExponent);
        }
        if (factors.contains(Factor.RAKE)) {
            free.add(rakeFactor);
        }
        LeastSquares.Solution solution = solve(samples, free, Arrays.copyOf(start, free.size()));
        if (free.contains(edge) && solution.parameters().getEntry(1) < 0) {
            free.removeAll(List.of(edge, speedExponent));
            solution = solve(samples, free, new double[free.size()]);
        }
        return new Regression(
                quantity, samples, Regression.zeros(constants()), free, false, solution);
    }

    private LeastSquares.Solution solve(List<Sample> samples, List<Constant> free, double[] start)
            throws UnfittableException {
        double floor =
                LEAST_SIZE
                        * samples.stream()
                                .mapToDouble(sample -> abs(sample.value()))
                                .average()
                                .orElse(0);
        int edgeAt = free.indexOf(edge);
        int speedAt = free.indexOf(speedExponent);
        int rakeAt = free.indexOf(rakeFactor);
        return LeastSquares.solve(
                samples,
                start,
                (parameters, sample, gradient) -> {
                    Condition at = sample.condition();
                    double size = Math.max(floor, abs(sample.value()));
                    double speed = Factor.SPEED.coordinate(at);
                    gradient[0] =
                            at.thickness()
                                    * (rakeAt < 0 ? 1 : exp(parameters[rakeAt] * at.rake()))
                                    / size;
                    double shearing = parameters[0] * gradient[0];
                    double ploughing = 0;
                    if (edgeAt >= 0) {
                        gradient[edgeAt] =
                                (speedAt < 0 ? 1 : exp(parameters[speedAt] * speed)) / size;
                        ploughing = parameters[edgeAt] * gradient[edgeAt];
                    }
                    if (speedAt >= 0) {
                        gradient[speedAt] = ploughing * speed;
                    }
                    if (rakeAt >= 0) {
                        gradient[rakeAt] = shearing * at.rake();
                    }
                    return shearing + ploughing - sample.value() / size;
                });
    }
}
