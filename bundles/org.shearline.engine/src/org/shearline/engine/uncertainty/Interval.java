package org.shearline.engine.uncertainty;

import java.util.List;

/**
 * How well one output of one case is known. The statistics are over the draws that gave a value.
 *
 * @param low the 2.5th percentile
 * @param high the 97.5th percentile
 * @param unresolved the share of the draws, 0 to 1, that gave no value
 * @param ranking the uncertain inputs, the most influential first; empty if nothing varies
 */
public record Interval(
        double low,
        double median,
        double high,
        double mean,
        double deviation,
        double unresolved,
        List<Influence> ranking) {
    /** Copies the list. */
    public Interval {
        ranking = List.copyOf(ranking);
    }

    /** The share, 0 to 1, of an output's scatter that the input with this key explains alone. */
    public record Influence(String key, double share) {}

    /** Whether the uncertain inputs move this output at all. */
    public boolean hasWidth() {
        return high > low;
    }
}
