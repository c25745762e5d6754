package org.shearline.report.figure;

/** How a line is drawn. Lengths are in pixels at 100 %. */
public enum Stroke {
    /** No line. */
    NONE(0),
    /** The line of a series. */
    SOLID(1.6),
    /** The dashed line of a series. */
    DASHED(1.6, 7, 4),
    /** The dotted line of a series. */
    DOTTED(1.6, 2, 3),
    /** The dash-dotted line of a series. */
    DASH_DOT(1.6, 8, 3, 2, 3),
    /** A construction line or a dimension. */
    THIN(0.9),
    /** A reference line. */
    THIN_DASHED(0.9, 5, 4),
    /** A line that stands out. */
    BOLD(3);

    private static final Stroke[] SERIES = {SOLID, DASHED, DOTTED, DASH_DOT};

    private final double width;
    private final int[] dashes;

    Stroke(double width, int... dashes) {
        this.width = width;
        this.dashes = dashes;
    }

    /** The stroke that tells the series with an index from the others without colour. */
    public static Stroke series(int index) {
        return SERIES[index % SERIES.length];
    }

    /** The width of the line. */
    public double width() {
        return width;
    }

    /** The lengths of dash and space in turn; empty for an unbroken line. */
    public int[] dashes() {
        return dashes.clone();
    }
}
