package org.shearline.report.figure;

/** The side of a point on which a text stands. */
public enum Anchor {
    /** Centred on the point. */
    CENTRE(0, 0),
    /** To the right. */
    RIGHT(1, 0),
    /** Above and to the right. */
    ABOVE_RIGHT(1, 1),
    /** Above. */
    ABOVE(0, 1),
    /** Above and to the left. */
    ABOVE_LEFT(-1, 1),
    /** To the left. */
    LEFT(-1, 0),
    /** Below and to the left. */
    BELOW_LEFT(-1, -1),
    /** Below. */
    BELOW(0, -1),
    /** Below and to the right. */
    BELOW_RIGHT(1, -1);

    private final int right;
    private final int up;

    Anchor(int right, int up) {
        this.right = right;
        this.up = up;
    }

    /** The side that lies nearest to a direction, in degrees anticlockwise from the right. */
    public static Anchor towards(double degrees) {
        return values()[1 + Math.floorMod(Math.round(degrees / 45), 8)];
    }

    /** 1 to the right, -1 to the left, 0 neither. */
    public int right() {
        return right;
    }

    /** 1 above, -1 below, 0 neither. */
    public int up() {
        return up;
    }
}
