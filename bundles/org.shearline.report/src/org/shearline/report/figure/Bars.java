package org.shearline.report.figure;

/**
 * Bars from zero to each point. They lie flat if the y axis is categorical, and stand otherwise.
 *
 * @param name the name in the legend, or empty
 * @param ink the colour
 * @param points the tips of the bars; the other coordinate is the index of a category
 * @param slot the place of these bars among those that share each category, from 0
 * @param slots how many bars share each category
 */
public record Bars(String name, Ink ink, Points points, int slot, int slots) implements Mark {

    /** Bars that have their categories to themselves. */
    public Bars(String name, Ink ink, Points points) {
        this(name, ink, points, 0, 1);
    }

    @Override
    public Bounds bounds() {
        return points.size() == 0 ? Bounds.EMPTY : points.bounds().union(Bounds.ofPoint(0, 0));
    }
}
