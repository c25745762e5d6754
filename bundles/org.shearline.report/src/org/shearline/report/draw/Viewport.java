package org.shearline.report.draw;

import org.shearline.report.figure.Figure;
import org.shearline.report.figure.Interval;

/**
 * The part of a figure that a plot shows, and the map between data and pixels.
 *
 * @param figure the figure, whose axes say which scales are logarithmic or categorical
 * @param x the range shown from left to right
 * @param y the range shown from bottom to top, or from top to bottom for categories
 * @param width of the plot in pixels
 * @param height of the plot in pixels
 */
public record Viewport(Figure figure, Interval x, Interval y, double width, double height) {

    /** Keeps a point far outside a zoomed plot from overflowing the arithmetic of clipping. */
    private static final double FARTHEST_SHARE = 1e9;

    /** The view that shows all of a figure, at its fixed ratio of scales if it has one. */
    public static Viewport fit(Figure figure, double width, double height) {
        return new RangeFit(figure, Math.max(1, width), Math.max(1, height)).viewport();
    }

    /** The pixel, from the left, of a value of x. */
    public double pixelX(double value) {
        return width * share(value, x, figure.x().isLog());
    }

    /** The pixel, from the top, of a value of y. */
    public double pixelY(double value) {
        double share = share(value, y, figure.y().isLog());
        return height * (figure.y().isCategorical() ? share : 1 - share);
    }

    /** The value of x at a pixel. */
    public double dataX(double pixel) {
        return value(pixel / width, x, figure.x().isLog());
    }

    /** The value of y at a pixel. */
    public double dataY(double pixel) {
        double share = pixel / height;
        return value(figure.y().isCategorical() ? share : 1 - share, y, figure.y().isLog());
    }

    /** How much longer one unit of y is drawn than one unit of x. */
    public double exaggeration() {
        return height / y.length() / (width / x.length());
    }

    Box plot() {
        return new Box(0, 0, width, height);
    }

    private static double share(double value, Interval range, boolean log) {
        double share =
                log
                        ? (Math.log(value) - Math.log(range.min())) / logLength(range)
                        : (value - range.min()) / range.length();
        return Double.isNaN(share) ? 0 : Math.max(-FARTHEST_SHARE, Math.min(FARTHEST_SHARE, share));
    }

    private static double value(double share, Interval range, boolean log) {
        return log
                ? Math.exp(Math.log(range.min()) + share * logLength(range))
                : range.min() + share * range.length();
    }

    private static double logLength(Interval range) {
        return Math.log(range.max()) - Math.log(range.min());
    }
}
