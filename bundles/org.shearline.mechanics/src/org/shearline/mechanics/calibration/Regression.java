package org.shearline.mechanics.calibration;

import static java.lang.Math.exp;
import static java.lang.Math.sqrt;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/**
 * One quantity fitted to the tests that give it.
 *
 * @param held all its constants in order, with the values that they keep unless they are free
 * @param free the constants that the solution's parameters stand for
 * @param logarithmic whether the first parameter is the logarithm of its constant
 */
record Regression(
        String quantity,
        List<Sample> samples,
        Map<Constant, Double> held,
        List<Constant> free,
        boolean logarithmic,
        LeastSquares.Solution solution) {
    private static final double UPPER_QUANTILE = 0.975;

    /** Each of the constants at zero, where it has no effect. */
    static Map<Constant, Double> zeros(List<Constant> constants) {
        Map<Constant, Double> zeros = new LinkedHashMap<>();
        constants.forEach(constant -> zeros.put(constant, 0.0));
        return zeros;
    }

    /** The constants of several regressions, by key. */
    static Map<String, Double> constants(List<Regression> regressions) {
        Map<String, Double> constants = new LinkedHashMap<>();
        for (Regression regression : regressions) {
            regression
                    .held
                    .keySet()
                    .forEach(
                            constant ->
                                    constants.put(constant.key(), regression.value(constant, 0)));
        }
        return constants;
    }

    /** Refuses a fit that leaves nothing over to judge it by, or has a senseless constant. */
    void verify() throws UnfittableException {
        int conditions = Design.conditions(Sample.trials(samples));
        if (conditions <= free.size()) {
            throw new UnfittableException(
                    "it needs the "
                            + quantity
                            + " at "
                            + (free.size() + 1)
                            + " conditions or more, and the tests give it at "
                            + conditions);
        }
        for (Constant constant : free) {
            if (!constant.allows(value(constant, 0))) {
                throw new UnfittableException(
                        String.format(
                                Locale.ROOT,
                                "the %s gives %s = %.3g, which makes no physical sense",
                                quantity,
                                constant.key(),
                                value(constant, 0)));
            }
        }
    }

    /**
     * Repeats share the law's own miss at their condition, so the intervals count conditions as
     * degrees of freedom, not tests. Without repeats they are the usual ones.
     */
    List<Estimate> estimates() {
        int freedom = Design.conditions(Sample.trials(samples)) - free.size();
        double scale =
                new TDistribution(null, freedom).inverseCumulativeProbability(UPPER_QUANTILE)
                        * solution.misses().getNorm()
                        / sqrt(freedom);
        SingularValueDecomposition jacobian = new SingularValueDecomposition(solution.jacobian());
        RealMatrix pseudoInverse = jacobian.getSolver().getInverse();
        List<Estimate> estimates = new ArrayList<>();
        for (Constant constant : held.keySet()) {
            int column = free.indexOf(constant);
            OptionalDouble low = OptionalDouble.empty();
            OptionalDouble high = OptionalDouble.empty();
            if (column >= 0 && jacobian.getRank() == free.size()) {
                double reach = scale * pseudoInverse.getRowVector(column).getNorm();
                if (Double.isFinite(value(constant, reach))) {
                    low = OptionalDouble.of(value(constant, -reach));
                    high = OptionalDouble.of(value(constant, reach));
                }
            }
            estimates.add(new Estimate(constant, value(constant, 0), column >= 0, low, high));
        }
        return estimates;
    }

    List<Outlier> outliers() {
        return OutlierSearch.rows(solution.jacobian(), solution.misses()).stream()
                .map(row -> new Outlier(samples.get(row).trial().index(), quantity))
                .toList();
    }

    private double value(Constant constant, double shift) {
        int column = free.indexOf(constant);
        if (column < 0) {
            return held.get(constant);
        }
        double parameter = solution.parameters().getEntry(column) + shift;
        return logarithmic && column == 0 ? exp(parameter) : parameter;
    }
}
