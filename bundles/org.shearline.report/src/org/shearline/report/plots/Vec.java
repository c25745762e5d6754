package org.shearline.report.plots;

import java.util.List;
import org.shearline.report.figure.Anchor;
import org.shearline.report.figure.Arc;
import org.shearline.report.figure.Arrow;
import org.shearline.report.figure.Ink;
import org.shearline.report.figure.Label;
import org.shearline.report.figure.Points;

/** A point or a direction in a drawing, y upwards. */
record Vec(double x, double y) {

    static final Vec ORIGIN = new Vec(0, 0);

    /** The unit vector at an angle in degrees, anticlockwise from the right. */
    static Vec at(double degrees) {
        return new Vec(Math.cos(Math.toRadians(degrees)), Math.sin(Math.toRadians(degrees)));
    }

    static Points points(Vec... corners) {
        return points(List.of(corners));
    }

    static Points points(List<Vec> corners) {
        Points.Builder points = Points.builder();
        corners.forEach(corner -> points.add(corner.x, corner.y));
        return points.build();
    }

    Vec times(double factor) {
        return new Vec(factor * x, factor * y);
    }

    /** This point moved a distance along a direction. */
    Vec plus(double distance, Vec direction) {
        return new Vec(x + distance * direction.x, y + distance * direction.y);
    }

    double dot(Vec other) {
        return x * other.x + y * other.y;
    }

    Arrow arrowTo(Vec head, Ink ink, String text) {
        return Arrow.vector(ink, x, y, head.x, head.y, text);
    }

    Arrow dimensionTo(Vec end, String text) {
        return Arrow.dimension(Ink.FOREGROUND, x, y, end.x, end.y, text);
    }

    Arc arc(Ink ink, double radius, double from, double to, String text) {
        return new Arc(ink, x, y, radius, from, to, text);
    }

    Label label(Ink ink, String text, Anchor side) {
        return new Label(ink, x, y, text, side);
    }
}
