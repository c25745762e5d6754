package org.shearline.report.figure;

/**
 * The tinted area between two lines, broken at the gaps of the lower one.
 *
 * @param name the name in the legend, or empty
 * @param ink the colour
 * @param low the lower line
 * @param high the upper line, with as many points
 */
public record Band(String name, Ink ink, Points low, Points high) implements Mark {

    /** Refuses lines that do not pair up. */
    public Band {
        if (low.size() != high.size()) {
            throw new IllegalArgumentException("The lines of a band need as many finite points");
        }
    }

    @Override
    public Bounds bounds() {
        return low.bounds().union(high.bounds());
    }
}
