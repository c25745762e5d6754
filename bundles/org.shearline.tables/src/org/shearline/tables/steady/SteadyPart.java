package org.shearline.tables.steady;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds where the force of one cut keeps its level, between the entry and the exit. */
final class SteadyPart {
    /** Loads within this share of each other belong to one level. */
    private static final double LEVEL_WIDTH = 0.1;

    private static final double NARROWEST_BAND = 0.01;
    private static final double BAND_SIGMAS = 3;

    /** The load has settled once it stays in the band for this share of the cut. */
    private static final double SETTLING_SHARE = 0.03;

    /** A longer departure from the band ends the steady part. */
    private static final double DEPARTURE_SHARE = 0.15;

    private static final double MARGIN = 0.05;

    private SteadyPart() {}

    /** The steady bins of a cut, if it has any. The loads are those of the cut's bins. */
    static Optional<Stretch> of(Profile profile, Stretch cut, double[] loads) {
        double level = commonestLevel(loads);
        double noise = BAND_SIGMAS * profile.binNoise(cut);
        double width = Math.max(LEVEL_WIDTH * level, noise);
        int[] near =
                IntStream.range(0, loads.length)
                        .filter(i -> Math.abs(loads[i] - level) <= width)
                        .toArray();
        int[] members = Line.inliers(near, i -> i, i -> loads[i]);
        Line trend = Line.fit(members, i -> i, i -> loads[i]);
        double[] misses =
                IntStream.range(0, loads.length)
                        .mapToDouble(i -> Math.abs(loads[i] - trend.at(i)))
                        .toArray();
        double typical = Line.median(Arrays.stream(members).mapToDouble(i -> misses[i]).toArray());
        double band =
                Math.max(
                        Math.max(NARROWEST_BAND * level, noise),
                        BAND_SIGMAS * Line.MEDIAN_TO_SIGMA * typical);
        return longestSettled(misses, band)
                .map(own -> own.trimmed(MARGIN))
                .map(own -> new Stretch(cut.start() + own.start(), cut.start() + own.end()));
    }

    /** The middle of the level at which the cut spends the most time. */
    private static double commonestLevel(double[] loads) {
        double[] sorted = loads.clone();
        Arrays.sort(sorted);
        Stretch best = new Stretch(0, 0);
        int start = 0;
        for (int end = 1; end <= sorted.length; end++) {
            while (sorted[start] < (1 - LEVEL_WIDTH) * sorted[end - 1]) {
                start++;
            }
            if (end - start >= best.length()) {
                best = new Stretch(start, end);
            }
        }
        return sorted[best.start() + best.length() / 2];
    }

    private static Optional<Stretch> longestSettled(double[] misses, double band) {
        double settling = Math.max(2, SETTLING_SHARE * misses.length);
        Stretch best = new Stretch(0, 0);
        Stretch chain = best;
        int runStart = 0;
        for (int i = 0; i < misses.length; i++) {
            if (misses[i] > band) {
                runStart = i + 1;
            } else if (i + 1 - runStart >= settling) {
                boolean joins =
                        chain.length() > 0
                                && runStart - chain.end() <= DEPARTURE_SHARE * misses.length;
                chain = new Stretch(joins ? chain.start() : runStart, i + 1);
                best = chain.length() > best.length() ? chain : best;
            }
        }
        return best.length() > 0 ? Optional.of(best) : Optional.empty();
    }
}
