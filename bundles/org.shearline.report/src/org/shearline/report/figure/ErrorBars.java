package org.shearline.report.figure;

/**
 * Capped segments, vertical or horizontal, from each low point to the high point of its index.
 *
 * @param name the name in the legend, or empty
 * @param ink the colour
 * @param low the lower ends
 * @param high the upper ends
 */
public record ErrorBars(String name, Ink ink, Points low, Points high) implements Mark {

    /** Refuses ends that do not pair up. */
    public ErrorBars {
        if (low.size() != high.size()) {
            throw new IllegalArgumentException("Each error bar needs two finite ends");
        }
    }

    @Override
    public Bounds bounds() {
        return low.bounds().union(high.bounds());
    }
}
