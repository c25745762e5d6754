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

    /** The share of a category's room that its bars take. */
    public static final double SHARE = 0.76;

    /** Bars that have their categories to themselves. */
    public Bars(String name, Ink ink, Points points) {
        this(name, ink, points, 0, 1);
    }

    /** From the middle of a category to the middle of one of its bars, in categories. */
    public static double offset(int slot, int slots) {
        return SHARE * ((slot + 0.5) / Math.max(1, slots) - 0.5);
    }

    @Override
    public Bounds bounds() {
        return points.size() == 0 ? Bounds.EMPTY : points.bounds().union(Bounds.ofPoint(0, 0));
    }
}
