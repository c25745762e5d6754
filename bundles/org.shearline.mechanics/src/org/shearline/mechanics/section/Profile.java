package org.shearline.mechanics.section;

import java.util.function.ToDoubleFunction;

/** The trace of an edge in the axial plane. */
record Profile(EdgeCurve edge, Cut cut) {
    /** Newton's method squares the error, so a last step this small leaves only rounding. */
    private static final double LAST_STEP = 1e-7;

    private static final int MAX_STEPS = 200;

    /** Below this the arctangent's series is exact to rounding, and several times faster. */
    private static final double SMALL_TANGENT = 0.1;

    ProfilePoint at(double u) {
        return project(u, edge.at(u));
    }

    ProfilePoint project(double u, EdgeFrame frame) {
        Vec3 offset = frame.position();
        Vec3 tangent = frame.tangent();
        double tip = cut.tipRadius();
        double x = tip + offset.x();
        double y = offset.y();
        double radius = Math.sqrt(x * x + y * y);
        // Not radius - tip: a roughness of nanometres would drown in the rounding of the radius.
        double height = (offset.x() * (x + tip) + y * y) / (radius + tip);
        double spin = (x * tangent.y() - y * tangent.x()) / (radius * radius);
        return new ProfilePoint(
                u,
                offset.z() + cut.lead() * angle(y, x),
                height,
                tangent.z() + cut.lead() * spin,
                (x * tangent.x() + y * tangent.y()) / radius);
    }

    /** The point between two others at a height that lies between theirs. */
    ProfilePoint atHeight(ProfilePoint from, ProfilePoint to, double height) {
        return root(from, to, point -> point.height() - height, ProfilePoint::heightSlope);
    }

    /** Newton's method on a measure whose sign differs at the two points, kept between them. */
    ProfilePoint root(
            ProfilePoint from,
            ProfilePoint to,
            ToDoubleFunction<ProfilePoint> measure,
            ToDoubleFunction<ProfilePoint> slope) {
        double atFrom = measure.applyAsDouble(from);
        double atTo = measure.applyAsDouble(to);
        if (atFrom == 0 || atTo == 0) {
            return atFrom == 0 ? from : to;
        }
        double below = atFrom < 0 ? from.u() : to.u();
        double above = atFrom < 0 ? to.u() : from.u();
        double floor = LAST_STEP * Math.abs(above - below);
        ProfilePoint point = at(from.u() + (to.u() - from.u()) * atFrom / (atFrom - atTo));
        for (int i = 0; i < MAX_STEPS; i++) {
            double value = measure.applyAsDouble(point);
            double step = value == 0 ? 0 : -value / slope.applyAsDouble(point);
            if (Math.abs(step) <= LAST_STEP * (Math.abs(point.u()) + floor)) {
                return point.advanced(step);
            }
            if (value < 0) {
                below = point.u();
            } else {
                above = point.u();
            }
            double next = point.u() + step;
            point = at((next - below) * (next - above) < 0 ? next : (below + above) / 2);
        }
        return point;
    }

    private static double angle(double y, double x) {
        if (Math.abs(y) >= SMALL_TANGENT * x) {
            return Math.atan2(y, x);
        }
        double t = y / x;
        double s = t * t;
        return t
                * (1
                        - s
                                * (1.0 / 3
                                        - s
                                                * (1.0 / 5
                                                        - s
                                                                * (1.0 / 7
                                                                        - s
                                                                                * (1.0 / 9
                                                                                        - s
                                                                                                * (1.0
                                                                                                                / 11
                                                                                                        - s
                                                                                                                / 13))))));
    }
}
