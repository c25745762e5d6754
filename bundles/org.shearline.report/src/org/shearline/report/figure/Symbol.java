package org.shearline.report.figure;

/** The marker at a point. */
public enum Symbol {
    /** No marker. */
    NONE,
    /** A circle. */
    CIRCLE,
    /** A square. */
    SQUARE,
    /** A triangle, point up. */
    TRIANGLE,
    /** A square on its corner. */
    DIAMOND,
    /** A triangle, point down. */
    INVERTED_TRIANGLE,
    /** A diagonal cross; it marks unresolved points. */
    CROSS;

    private static final Symbol[] SERIES = {CIRCLE, SQUARE, TRIANGLE, DIAMOND, INVERTED_TRIANGLE};

    /** The marker that tells the series with an index from the others without colour. */
    public static Symbol series(int index) {
        return SERIES[index % SERIES.length];
    }
}
