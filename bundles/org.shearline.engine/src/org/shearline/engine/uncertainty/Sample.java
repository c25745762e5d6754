package org.shearline.engine.uncertainty;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.math3.stat.StatUtils;
import org.shearline.engine.uncertainty.Interval.Influence;

/** The values that one output took over the draws, and their statistics. */
final class Sample {
    private static final int BINS = 20;
    private static final int FEWEST_FOR_RANKING = 3 * BINS;

    private final int draws;
    private final double[] values;
    private final int[] drawOfValue;
    private int count;

    Sample(int draws) {
        this.draws = draws;
        values = new double[draws];
        drawOfValue = new int[draws];
    }

    void add(int draw, OptionalDouble value) {
        if (value.isPresent()) {
            values[count] = value.getAsDouble();
            drawOfValue[count++] = draw;
        }
    }

    /** Empty if no draw gave a value. The strata are each input's, by draw. */
    Optional<Interval> interval(Map<String, int[]> strata) {
        if (count == 0) {
            return Optional.empty();
        }
        double[] sorted = Arrays.copyOf(values, count);
        Arrays.sort(sorted);
        boolean varies = sorted[0] < sorted[count - 1];
        double mean = varies ? StatUtils.mean(sorted) : sorted[0];
        double deviation = varies ? Math.sqrt(StatUtils.variance(sorted, mean)) : 0;
        if (!Double.isFinite(deviation)) {
            return Optional.empty();
        }
        return Optional.of(
                new Interval(
                        quantile(sorted, 0.025),
                        quantile(sorted, 0.5),
                        quantile(sorted, 0.975),
                        mean,
                        deviation,
                        (double) (draws - count) / draws,
                        varies && count >= FEWEST_FOR_RANKING
                                ? ranking(sorted, strata)
                                : List.of()));
    }

    /** Hazen's rule, which suits draws from the middles of their strata. */
    private static double quantile(double[] sorted, double share) {
        double position = Math.max(0, share * sorted.length - 0.5);
        int below = (int) position;
        int above = Math.min(below + 1, sorted.length - 1);
        return sorted[below] + (position - below) * (sorted[above] - sorted[below]);
    }

    /** On ranks, so that the few huge values of an ill-conditioned output do not decide it. */
    private List<Influence> ranking(double[] sorted, Map<String, int[]> strata) {
        double[] ranks = new double[count];
        Arrays.setAll(ranks, i -> Arrays.binarySearch(sorted, values[i]));
        double mean = StatUtils.mean(ranks);
        Arrays.setAll(ranks, i -> ranks[i] - mean);
        List<Influence> ranking = new ArrayList<>();
        strata.forEach((key, order) -> ranking.add(new Influence(key, explained(ranks, order))));
        ranking.sort(Comparator.comparingDouble(Influence::share).reversed());
        return ranking;
    }

    /** The correlation ratio over bins of the input, less what chance alone would give. */
    private double explained(double[] centredRanks, int[] strata) {
        double[] sums = new double[BINS];
        int[] sizes = new int[BINS];
        for (int i = 0; i < count; i++) {
            int bin = strata[drawOfValue[i]] * BINS / draws;
            sums[bin] += centredRanks[i];
            sizes[bin]++;
        }
        double between = 0;
        int filled = 0;
        for (int bin = 0; bin < BINS; bin++) {
            if (sizes[bin] > 0) {
                between += sums[bin] * sums[bin] / sizes[bin];
                filled++;
            }
        }
        double unexplained = 1 - between / StatUtils.sumSq(centredRanks);
        return Math.max(0, 1 - unexplained * (count - 1) / (count - filled));
    }
}
