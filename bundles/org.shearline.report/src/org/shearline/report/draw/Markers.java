package org.shearline.report.draw;

import org.shearline.report.figure.Ink;
import org.shearline.report.figure.Stroke;
import org.shearline.report.figure.Symbol;

/** Draws the symbols, scaled so that they look equally heavy. */
final class Markers {

    static final double RADIUS = 3;

    private static final double[] SQUARE = {-0.9, -0.9, 0.9, -0.9, 0.9, 0.9, -0.9, 0.9};
    private static final double[] DIAMOND = {0, -1.25, 1.25, 0, 0, 1.25, -1.25, 0};
    private static final double[] TRIANGLE = {0, -1.3, 1.15, 0.75, -1.15, 0.75};
    private static final double[] RISING = {-1, 1, 1, -1};
    private static final double[] FALLING = {-1, -1, 1, 1};

    private final Surface surface;
    private final Ink border;
    private final Ink inside;
    private final double radius;

    Markers(Surface surface, Ink ink, boolean hollow, double radius) {
        this.surface = surface;
        this.border = ink;
        this.inside = hollow ? Ink.BACKGROUND : ink;
        // An outline is larger, so that it shows around a filled marker at the same point.
        this.radius = hollow ? 1.4 * radius : radius;
    }

    /** Smaller for a crowd of points. */
    static double radiusFor(int count) {
        return count <= 100 ? RADIUS : count <= 1000 ? 2.2 : 1.6;
    }

    void draw(Symbol symbol, double x, double y) {
        switch (symbol) {
            case CIRCLE -> surface.circle(x, y, radius, border, inside);
            case SQUARE -> surface.shape(placed(SQUARE, x, y, radius), border, inside);
            case DIAMOND -> surface.shape(placed(DIAMOND, x, y, radius), border, inside);
            case TRIANGLE -> surface.shape(placed(TRIANGLE, x, y, radius), border, inside);
            case INVERTED_TRIANGLE ->
                    surface.shape(placed(TRIANGLE, x, y, -radius), border, inside);
            case CROSS -> {
                surface.line(placed(RISING, x, y, radius), border, Stroke.SOLID);
                surface.line(placed(FALLING, x, y, radius), border, Stroke.SOLID);
            }
            default -> {}
        }
    }

    private static double[] placed(double[] unit, double x, double y, double scale) {
        double[] xy = new double[unit.length];
        for (int i = 0; i < xy.length; i += 2) {
            xy[i] = x + scale * unit[i];
            xy[i + 1] = y + scale * unit[i + 1];
        }
        return xy;
    }
}
