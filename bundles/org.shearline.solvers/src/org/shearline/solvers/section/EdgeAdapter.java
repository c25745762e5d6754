package org.shearline.solvers.section;

import org.shearline.api.InputException;
import org.shearline.api.edge.Edge;
import org.shearline.api.edge.EdgePoint;
import org.shearline.api.edge.Vector;
import org.shearline.mechanics.section.EdgeCurve;
import org.shearline.mechanics.section.EdgeFrame;
import org.shearline.mechanics.section.Vec3;

/** Hands a shape's edge to the mechanics, and holds it to the contract of {@link Edge}. */
final class EdgeAdapter {
    private static final double AT_TIP = 1e-9;

    /** An arc length, in mm, at which no joint is likely to lie. */
    private static final double PROBE = 0.317;

    private static final double PROBE_STEP = 1e-6;
    private static final double PROBE_TOLERANCE = 1e-4;

    private EdgeAdapter() {}

    static EdgeCurve adapt(String shape, Edge edge) {
        EdgeCurve curve =
                new EdgeCurve(u -> frame(shape, edge, u), edge.start(), edge.end(), edge.joints());
        if (!(curve.start() < 0 && curve.end() > 0)) {
            throw broken(shape, "it does not reach to both sides of its tip");
        }
        EdgeFrame tip = curve.at(0);
        if (tip.position().length() > AT_TIP || Math.abs(tip.tangent().x()) > AT_TIP) {
            throw broken(shape, "its tip is not at the origin, or not its point nearest the axis");
        }
        double u = PROBE * Math.min(1, curve.end());
        double step = PROBE_STEP * u;
        EdgeFrame probe = curve.at(u);
        Vec3 chord = curve.at(u + step).position().plus(-1, probe.position());
        if (probe.tangent().plus(-1 / step, chord).length() > PROBE_TOLERANCE
                || Math.abs(probe.tangent().length() - 1) > PROBE_TOLERANCE) {
            throw broken(shape, "its points and tangents do not follow its arc length");
        }
        return curve;
    }

    private static EdgeFrame frame(String shape, Edge edge, double u) {
        EdgePoint point = edge.at(u);
        EdgeFrame frame =
                new EdgeFrame(
                        convert(point.position()), convert(point.tangent()), convert(point.face()));
        if (!Double.isFinite(
                frame.position().dot(frame.tangent()) + frame.face().dot(frame.face()))) {
            throw broken(shape, "it has no finite point at the arc length " + u + " mm");
        }
        return frame;
    }

    private static Vec3 convert(Vector vector) {
        return new Vec3(vector.x(), vector.y(), vector.z());
    }

    private static InputException broken(String shape, String reason) {
        return new InputException(
                "broken-edge",
                "The shape " + shape + " gave an edge that cannot be used: " + reason);
    }
}
