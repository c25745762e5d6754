package org.shearline.mechanics.section;

import java.util.List;

/** A stretch of one pass's profile that bounds the section, and where rays meet it. */
final class Wall {
    /** A hit this share of the feed behind a ray's origin is rounding on coincident walls. */
    private static final double ROUNDING = 1e-10;

    private final Profile profile;
    private final ProfilePoint[] knots;
    private final double shift;

    /** The sign of the offset's slope where a ray leaves the section through this wall. */
    private final int leaving;

    private Wall(Profile profile, List<ProfilePoint> knots, double shift, int leaving) {
        this.profile = profile;
        this.knots = knots.toArray(new ProfilePoint[0]);
        this.shift = shift;
        this.leaving = leaving;
    }

    /** The surface that the edge is cutting; a ray meets it across a narrow groove. */
    static Wall current(Profile profile, List<ProfilePoint> knots) {
        return new Wall(profile, knots, 0, -1);
    }

    /** The surface that the edge cut one revolution earlier. */
    static Wall previous(Profile profile, List<ProfilePoint> knots) {
        return new Wall(profile, knots, -profile.cut().feed(), 1);
    }

    /** The distance at which the ray first leaves the section here; infinite if it does not. */
    double distance(Ray ray) {
        double nearest = Double.POSITIVE_INFINITY;
        double before = knots.length == 0 ? 0 : offset(ray, knots[0]);
        for (int i = 1; i < knots.length; i++) {
            double after = offset(ray, knots[i]);
            if (before <= 0 && after > 0) {
                nearest = Math.min(nearest, hit(ray, knots[i - 1], knots[i]));
            } else if (before * after > 0) {
                nearest = Math.min(nearest, graze(ray, knots[i - 1], knots[i], before));
            }
            before = after;
        }
        return nearest;
    }

    /** A ray can cross the wall twice between two knots that lie on the same side of it. */
    private double graze(Ray ray, ProfilePoint from, ProfilePoint to, double before) {
        double approach = slope(ray, from);
        if (approach * before >= 0
                || approach * slope(ray, to) >= 0
                || Math.abs(before) > from.stretch() * (to.u() - from.u())) {
            return Double.POSITIVE_INFINITY;
        }
        ProfilePoint apex =
                profile.at(Roots.between(u -> slope(ray, profile.at(u)), from.u(), to.u()));
        if (offset(ray, apex) * before >= 0) {
            return Double.POSITIVE_INFINITY;
        }
        return before < 0 ? hit(ray, from, apex) : hit(ray, apex, to);
    }

    private double hit(Ray ray, ProfilePoint from, ProfilePoint to) {
        ProfilePoint point = profile.root(from, to, p -> offset(ray, p), p -> slope(ray, p));
        double distance = ray.distanceTo(point.axial() + shift, point.height());
        return distance < -ROUNDING * profile.cut().feed()
                ? Double.POSITIVE_INFINITY
                : Math.max(0, distance);
    }

    private double offset(Ray ray, ProfilePoint point) {
        return leaving * ray.offset(point.axial() + shift, point.height());
    }

    private double slope(Ray ray, ProfilePoint point) {
        return leaving * ray.offsetSlope(point);
    }
}
