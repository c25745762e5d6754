package org.shearline.report.figure;

/**
 * A reference line across the whole plot: zero, a limit, a mean.
 *
 * @param name the name in the legend, or empty
 * @param ink the colour
 * @param isVertical whether it stands at an x, or lies at a y
 * @param value that x or y
 * @param stroke the line
 */
public record Rule(String name, Ink ink, boolean isVertical, double value, Stroke stroke)
        implements Mark {

    /** Refuses a value that is not finite. */
    public Rule {
        Points.requireFinite(value);
    }

    /** A thin dashed line at one y. */
    public static Rule horizontal(String name, Ink ink, double y) {
        return new Rule(name, ink, false, y, Stroke.THIN_DASHED);
    }

    /** A thin dashed line at one x. */
    public static Rule vertical(String name, Ink ink, double x) {
        return new Rule(name, ink, true, x, Stroke.THIN_DASHED);
    }

    @Override
    public Bounds bounds() {
        Bounds point = Bounds.ofPoint(value, value);
        return isVertical ? point.onlyX() : point.onlyY();
    }
}
