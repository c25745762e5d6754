package org.shearline.report.figure;

/**
 * A stretch of an axis.
 *
 * @param min the lower end
 * @param max the upper end
 */
public record Interval(double min, double max) {

    /** Refuses ends that are not finite. */
    public Interval {
        Points.requireFinite(min, max);
    }

    /** The distance between the ends. */
    public double length() {
        return max - min;
    }

    /** The point half way between the ends. */
    public double middle() {
        return min / 2 + max / 2;
    }
}
