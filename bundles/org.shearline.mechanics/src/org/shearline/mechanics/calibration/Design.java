package org.shearline.mechanics.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.stat.StatUtils;

/** What the conditions of a series can tell: which are repeats, and which effects stand apart. */
public final class Design {
    /** A factor counts as varied when it spans this many tolerances: about 10 %, or 1.5°. */
    private static final double LEAST_SPAN = 3;

    /** The share of its variance that a factor must have to itself. */
    private static final double LEAST_OWN_VARIANCE = 0.02;

    private Design() {}

    /** Numbers the tests and their conditions, in the order given. */
    public static List<Trial> trials(List<Measurement> tests) {
        List<Map<Double, Integer>> levels =
                Stream.of(Factor.values()).map(factor -> levels(tests, factor)).toList();
        Map<List<Integer>, Integer> groups = new HashMap<>();
        List<Trial> trials = new ArrayList<>();
        for (Measurement test : tests) {
            List<Integer> setting =
                    Stream.of(Factor.values())
                            .map(
                                    factor ->
                                            levels.get(factor.ordinal())
                                                    .get(factor.coordinate(test.condition())))
                            .toList();
            groups.putIfAbsent(setting, groups.size());
            trials.add(new Trial(trials.size(), groups.get(setting), test));
        }
        return trials;
    }

    public static int conditions(List<Trial> trials) {
        return (int) trials.stream().mapToInt(Trial::group).distinct().count();
    }

    public static boolean varies(List<Trial> trials, Factor factor) {
        return spans(centred(trials, factor), factor);
    }

    /** Those of the factors that vary, and not merely in step with the ones before them. */
    public static List<Factor> separable(List<Trial> trials, List<Factor> factors) {
        List<Factor> separable = new ArrayList<>();
        List<RealVector> explained = new ArrayList<>();
        for (Factor factor : factors) {
            RealVector whole = centred(trials, factor);
            RealVector own = whole;
            for (RealVector direction : explained) {
                own = own.combine(1, -own.dotProduct(direction), direction);
            }
            if (spans(own, factor)
                    && own.dotProduct(own) > LEAST_OWN_VARIANCE * whole.dotProduct(whole)) {
                separable.add(factor);
                explained.add(own.unitVector());
            }
        }
        return separable;
    }

    private static boolean spans(RealVector coordinates, Factor factor) {
        return coordinates.getMaxValue() - coordinates.getMinValue()
                > LEAST_SPAN * factor.tolerance();
    }

    private static RealVector centred(List<Trial> trials, Factor factor) {
        double[] values = new double[trials.size()];
        Arrays.setAll(values, i -> factor.coordinate(trials.get(i).condition()));
        return new ArrayRealVector(values, false).mapSubtractToSelf(StatUtils.mean(values));
    }

    private static Map<Double, Integer> levels(List<Measurement> tests, Factor factor) {
        double[] sorted =
                tests.stream()
                        .mapToDouble(test -> factor.coordinate(test.condition()))
                        .sorted()
                        .toArray();
        Map<Double, Integer> levels = new HashMap<>();
        double start = Double.NEGATIVE_INFINITY;
        int level = 0;
        for (double coordinate : sorted) {
            if (coordinate - start > factor.tolerance()) {
                start = coordinate;
                level++;
            }
            levels.put(coordinate, level);
        }
        return levels;
    }
}
