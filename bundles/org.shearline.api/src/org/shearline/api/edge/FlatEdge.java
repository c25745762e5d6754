package org.shearline.api.edge;

import java.util.ArrayList;
import java.util.List;

/**
 * An edge of arcs and lines on a flat rake face, each tangent to the last, built outwards from the
 * tip. Immutable; the fluent methods return a changed copy. A wiper, for one:
 *
 * <pre>{@code
 * FlatEdge.on(RakeFace.of(rake, inclination))
 *         .leading(FlatEdge.arc(0.8, 90), FlatEdge.line(10))
 *         .trailing(FlatEdge.line(0.5), FlatEdge.arc(0.8, 10), FlatEdge.line(10));
 * }</pre>
 */
public final class FlatEdge implements Edge {
    private final RakeFace face;
    private final List<Placed> leading;
    private final List<Placed> trailing;
    private final double reference;

    /**
     * A line or an arc.
     *
     * @param length along the edge; the last piece of a side may be infinite
     * @param curvature in 1/mm; positive bends away from the work
     */
    public record Piece(double length, double curvature) {
        /** Refuses a negative length and a curvature that is not finite. */
        public Piece {
            if (!(length >= 0) || !Double.isFinite(curvature)) {
                throw new IllegalArgumentException(
                        "No piece of an edge has the length "
                                + length
                                + " and the curvature "
                                + curvature);
            }
        }
    }

    /** A place on the leading side, or the mirror image of one on the trailing side. */
    private record Pose(double p, double q, double dp, double dq) {
        Pose after(double length, double curvature) {
            if (curvature == 0) {
                return new Pose(p + length * dp, q + length * dq, dp, dq);
            }
            // Half angles keep the sag of a long, nearly straight arc exact.
            double sin = Math.sin(length * curvature / 2);
            double cos = Math.cos(length * curvature / 2);
            double chord = 2 * sin / curvature;
            double chordP = dp * cos - dq * sin;
            double chordQ = dq * cos + dp * sin;
            return new Pose(
                    p + chord * chordP,
                    q + chord * chordQ,
                    chordP * cos - chordQ * sin,
                    chordQ * cos + chordP * sin);
        }
    }

    private record Placed(double from, double to, double curvature, Pose start) {}

    private FlatEdge(RakeFace face, List<Placed> leading, List<Placed> trailing, double reference) {
        this.face = face;
        this.leading = leading;
        this.trailing = trailing;
        this.reference = reference;
    }

    /** An endless straight edge, until its sides are given. */
    public static FlatEdge on(RakeFace face) {
        List<Placed> endless = place(line(Double.POSITIVE_INFINITY));
        return new FlatEdge(face, endless, endless, 0);
    }

    /** A straight piece. */
    public static Piece line(double length) {
        return new Piece(length, 0);
    }

    /** An arc that turns away from the work by an angle in degrees; towards it, if negative. */
    public static Piece arc(double radius, double angle) {
        return new Piece(radius * Math.abs(Math.toRadians(angle)), Math.signum(angle) / radius);
    }

    /** The side ahead of the tip, in the feed direction. */
    public FlatEdge leading(Piece... pieces) {
        return new FlatEdge(face, place(pieces), trailing, reference);
    }

    /** The side behind the tip, over the finished surface. */
    public FlatEdge trailing(Piece... pieces) {
        return new FlatEdge(face, leading, place(pieces), reference);
    }

    /** The same pieces on both sides. */
    public FlatEdge symmetric(Piece... pieces) {
        List<Placed> side = place(pieces);
        return new FlatEdge(face, side, side, reference);
    }

    /** Moves the {@link #reference} from the tip to an arc length. */
    public FlatEdge withReference(double u) {
        return new FlatEdge(face, leading, trailing, u);
    }

    @Override
    public EdgePoint at(double u) {
        List<Placed> side = u < 0 ? trailing : leading;
        double distance = Math.abs(u);
        int index = 0;
        while (index < side.size() - 1 && distance > side.get(index).to) {
            index++;
        }
        Placed piece = side.get(index);
        Pose pose = piece.start.after(distance - piece.from, piece.curvature);
        double mirror = u < 0 ? -1 : 1;
        return face.point(mirror * pose.p, pose.q, pose.dp, mirror * pose.dq);
    }

    @Override
    public double start() {
        return -trailing.get(trailing.size() - 1).to;
    }

    @Override
    public double end() {
        return leading.get(leading.size() - 1).to;
    }

    @Override
    public List<Double> joints() {
        List<Double> joints = new ArrayList<>();
        for (int i = trailing.size() - 1; i > 0; i--) {
            joints.add(-trailing.get(i).from);
        }
        if (trailing.get(0).curvature != leading.get(0).curvature) {
            joints.add(0.0);
        }
        for (int i = 1; i < leading.size(); i++) {
            joints.add(leading.get(i).from);
        }
        return joints;
    }

    @Override
    public double reference() {
        return reference;
    }

    private static List<Placed> place(Piece... pieces) {
        if (pieces.length == 0) {
            throw new IllegalArgumentException("A side of an edge needs at least one piece");
        }
        List<Placed> side = new ArrayList<>();
        Pose pose = new Pose(0, 0, 1, 0);
        double from = 0;
        for (Piece piece : pieces) {
            if (Double.isInfinite(from)) {
                throw new IllegalArgumentException("Only the last piece of a side may be endless");
            }
            side.add(new Placed(from, from + piece.length, piece.curvature, pose));
            from += piece.length;
            pose = Double.isFinite(from) ? pose.after(piece.length, piece.curvature) : pose;
        }
        return side;
    }
}
