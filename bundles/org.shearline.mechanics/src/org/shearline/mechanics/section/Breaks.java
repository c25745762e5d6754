package org.shearline.mechanics.section;

import java.util.Arrays;
import java.util.List;

/** Splits a stretch of edge into pieces. */
final class Breaks {
    /** Pieces shorter than this share of the stretch are rounding, and are merged. */
    private static final double LEAST_PIECE = 1e-7;

    private Breaks() {}

    /** The two ends with those candidates that lie between them, in order. */
    static double[] within(double from, double to, List<Double> candidates) {
        double[] sorted = new double[candidates.size()];
        Arrays.setAll(sorted, candidates::get);
        Arrays.sort(sorted);
        double gap = LEAST_PIECE * (to - from);
        double[] breaks = new double[sorted.length + 2];
        int count = 0;
        breaks[count++] = from;
        for (double candidate : sorted) {
            if (candidate > breaks[count - 1] + gap && candidate < to - gap) {
                breaks[count++] = candidate;
            }
        }
        breaks[count++] = to;
        return Arrays.copyOf(breaks, count);
    }

    /** Divides each piece evenly: half of the intervals go by length, half equally to all. */
    static double[] subdivide(double[] breaks, int count) {
        int pieces = breaks.length - 1;
        double length = breaks[pieces] - breaks[0];
        double[] stations = new double[count + pieces + 1];
        int filled = 0;
        for (int i = 0; i < pieces; i++) {
            double piece = breaks[i + 1] - breaks[i];
            long parts = Math.max(1, Math.round(count * (piece / length + 1.0 / pieces) / 2));
            for (int part = 0; part < parts; part++) {
                stations[filled++] = breaks[i] + piece * part / parts;
            }
        }
        stations[filled++] = breaks[pieces];
        return Arrays.copyOf(stations, filled);
    }
}
