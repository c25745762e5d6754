package org.shearline.mechanics.section;

import java.util.List;
import java.util.Optional;
import org.shearline.mechanics.section.Outline.Point;

/** Shows a section on a flat rake face: each point moves along its helix into that plane. */
public final class RakePlane {
    private static final double TOLERANCE = 1e-9;
    private static final int MAX_STEPS = 50;
    private static final int FLATNESS_PROBES = 8;

    private final Cut cut;
    private final EdgeFrame tip;
    private final Vec3 normal;

    private RakePlane(Section section) {
        cut = section.cut();
        tip = section.edge().at(0);
        normal = tip.tangent().cross(tip.face());
    }

    /** Whether the rake face is one plane along the engaged edge. */
    public static boolean isFlat(Section section) {
        Vec3 normal = new RakePlane(section).normal;
        for (double u : section.stations(FLATNESS_PROBES)) {
            EdgeFrame frame = section.edge().at(u);
            if (frame.tangent().cross(frame.face()).cross(normal).length() > TOLERANCE) {
                return false;
            }
        }
        return true;
    }

    /**
     * The outline in the plane, along the edge's tangent at the tip and normal to it. Empty if the
     * plane is tilted so far that it misses a helix of the boundary.
     */
    public static Optional<Outline> outline(Section section, Outline axial) {
        RakePlane plane = new RakePlane(section);
        Outline mapped =
                new Outline(
                        plane.map(axial.edge()),
                        plane.map(axial.previous()),
                        plane.map(axial.uncut()));
        boolean whole = mapped.closed().stream().allMatch(point -> Double.isFinite(point.up()));
        return whole ? Optional.of(mapped) : Optional.empty();
    }

    private List<Point> map(List<Point> points) {
        return points.stream().map(this::pierce).toList();
    }

    private Point pierce(Point point) {
        double radius = cut.tipRadius() + point.up();
        double angle = 0;
        for (int i = 0; i < MAX_STEPS && Math.abs(angle) < Math.PI / 2; i++) {
            double x = radius * Math.cos(angle);
            double y = radius * Math.sin(angle);
            Vec3 offset = new Vec3(x - cut.tipRadius(), y, point.along() - cut.lead() * angle);
            Vec3 motion = new Vec3(-y, x, -cut.lead());
            double step = -offset.dot(normal) / motion.dot(normal);
            if (Math.abs(step) < TOLERANCE) {
                Vec3 pierced = offset.plus(step, motion);
                return new Point(pierced.dot(tip.tangent()), pierced.dot(tip.face()));
            }
            angle += step;
        }
        return new Point(Double.NaN, Double.NaN);
    }
}
