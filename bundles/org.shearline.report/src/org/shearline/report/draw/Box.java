package org.shearline.report.draw;

import org.shearline.report.figure.Anchor;

/**
 * A rectangle in pixels, y downwards.
 *
 * @param left the least x
 * @param top the least y
 * @param width the extent in x
 * @param height the extent in y
 */
public record Box(double left, double top, double width, double height) {

    /** The box of a given size that touches a point and lies on one side of it. */
    public static Box beside(double x, double y, Anchor side, double width, double height) {
        return new Box(
                x + (side.right() - 1) * width / 2,
                y - (side.up() + 1) * height / 2,
                width,
                height);
    }

    /** The greatest x. */
    public double right() {
        return left + width;
    }

    /** The greatest y. */
    public double bottom() {
        return top + height;
    }

    /** Whether a point lies inside or on the border. */
    public boolean contains(double x, double y) {
        return x >= left && x <= right() && y >= top && y <= bottom();
    }

    Box grown(double margin) {
        return new Box(left - margin, top - margin, width + 2 * margin, height + 2 * margin);
    }

    double area() {
        return width * height;
    }

    /** The area that two boxes share. */
    public double overlap(Box other) {
        double across = Math.min(right(), other.right()) - Math.max(left, other.left);
        double down = Math.min(bottom(), other.bottom()) - Math.max(top, other.top);
        return Math.max(0, across) * Math.max(0, down);
    }

    double[] corners() {
        return new double[] {left, top, right(), top, right(), bottom(), left, bottom()};
    }
}
