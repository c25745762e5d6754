package org.shearline.report.figure;

/**
 * The box around some data. In a direction with no data the minimum lies above the maximum.
 *
 * @param minX the least x
 * @param maxX the greatest x
 * @param minY the least y
 * @param maxY the greatest y
 */
public record Bounds(double minX, double maxX, double minY, double maxY) {

    private static final double FAR = Double.POSITIVE_INFINITY;

    /** The bounds of nothing. */
    public static final Bounds EMPTY = new Bounds(FAR, -FAR, FAR, -FAR);

    static Bounds ofPoint(double x, double y) {
        return new Bounds(x, x, y, y);
    }

    Bounds onlyX() {
        return new Bounds(minX, maxX, FAR, -FAR);
    }

    Bounds onlyY() {
        return new Bounds(FAR, -FAR, minY, maxY);
    }

    /** Whether there is no data in either direction. */
    public boolean isEmpty() {
        return minX > maxX && minY > maxY;
    }

    /** The box around both. */
    public Bounds union(Bounds other) {
        return new Bounds(
                Math.min(minX, other.minX),
                Math.max(maxX, other.maxX),
                Math.min(minY, other.minY),
                Math.max(maxY, other.maxY));
    }
}
