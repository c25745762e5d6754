package org.shearline.report.draw;

import org.shearline.report.figure.Anchor;
import org.shearline.report.figure.Arrow;
import org.shearline.report.figure.Label;
import org.shearline.report.figure.Stroke;

/** Draws arrows, whose heads keep their size in pixels at any zoom. */
final class ArrowPainter {

    private static final double VECTOR_HEAD = 10;
    private static final double DIMENSION_HEAD = 7;
    private static final double HEAD_SLENDERNESS = 0.32;
    private static final double LEVEL_DEGREES = 10;

    private ArrowPainter() {}

    static void paint(Arrow arrow, Viewport view, Pen pen) {
        double x1 = view.pixelX(arrow.fromX());
        double y1 = view.pixelY(arrow.fromY());
        double x2 = view.pixelX(arrow.toX());
        double y2 = view.pixelY(arrow.toY());
        double length = Math.hypot(x2 - x1, y2 - y1);
        if (length < 1) {
            return;
        }
        boolean both = arrow.isDimension();
        double head = Math.min(both ? DIMENSION_HEAD : VECTOR_HEAD, length / (both ? 2.5 : 1.5));
        double dx = head * (x2 - x1) / length;
        double dy = head * (y2 - y1) / length;
        // The shaft stops inside the head, or its blunt end would show at the point.
        double shortening = 0.8;
        if (both) {
            pen.line(arrow.ink(), Stroke.THIN, x1, y1, x2, y2);
            pen.fill(arrow.ink(), 1, head(x1, y1, -dx, -dy));
        } else {
            pen.line(arrow.ink(), Stroke.SOLID, x1, y1, x2 - shortening * dx, y2 - shortening * dy);
        }
        pen.fill(arrow.ink(), 1, head(x2, y2, dx, dy));
    }

    private static double[] head(double x, double y, double dx, double dy) {
        double sideX = HEAD_SLENDERNESS * dy;
        double sideY = -HEAD_SLENDERNESS * dx;
        return new double[] {x, y, x - dx + sideX, y - dy + sideY, x - dx - sideX, y - dy - sideY};
    }

    /** The arrow's text, at its middle and to the left as seen from its tail. */
    static Label label(Arrow arrow, Viewport view) {
        double right = view.pixelX(arrow.toX()) - view.pixelX(arrow.fromX());
        double up = view.pixelY(arrow.fromY()) - view.pixelY(arrow.toY());
        double left = Math.toDegrees(Math.atan2(up, right)) + 90;
        // A text centred above a slanting line would cross it, so it goes into the corner.
        boolean slants = Math.abs(Math.IEEEremainder(left, 90)) > LEVEL_DEGREES;
        return new Label(
                arrow.ink(),
                arrow.fromX() / 2 + arrow.toX() / 2,
                arrow.fromY() / 2 + arrow.toY() / 2,
                arrow.text(),
                Anchor.towards(slants ? 45 + 90 * Math.floor(left / 90) : left));
    }
}
