package org.shearline.solvers.edge;

import java.util.List;
import java.util.function.Consumer;
import org.osgi.service.component.annotations.Component;
import org.shearline.api.Diagnostic;
import org.shearline.api.Input;
import org.shearline.api.InputException;
import org.shearline.api.Inputs;
import org.shearline.api.Quantities;
import org.shearline.api.Quantity;
import org.shearline.api.Range;
import org.shearline.api.edge.Edge;
import org.shearline.api.edge.EdgeShape;
import org.shearline.api.edge.FlatEdge;
import org.shearline.api.edge.RakeFace;
import org.shearline.api.edge.Vector;
import org.shearline.api.unit.Units;

/**
 * The everyday insert: a nose radius between two straight edges. Rake, inclination and cutting edge
 * angle belong to the major edge; the included angle lies in the rake face.
 */
@Component(service = EdgeShape.class)
public final class NoseShape implements EdgeShape {
    private static final Quantity NOSE_RADIUS =
            Quantities.NOSE_RADIUS.withLimits(Range.closed(0, 1e4));

    /** Stands for a sharp corner, in mm. */
    private static final double SHARP = 1e-12;

    /** A minor edge at a smaller angle than this, in degrees, lies on the surface. */
    private static final double LEAST_MINOR_ANGLE = 1e-6;

    @Override
    public String id() {
        return "nose";
    }

    @Override
    public List<Input> inputs() {
        return List.of(
                Input.required(NOSE_RADIUS),
                Input.required(Quantities.CUTTING_EDGE_ANGLE),
                Input.required(Quantities.INCLUDED_ANGLE),
                Input.optional(Quantities.EDGE_LENGTH));
    }

    @Override
    public Edge edge(Inputs inputs, Consumer<Diagnostic> notes) {
        double edgeAngle = inputs.number(Quantities.CUTTING_EDGE_ANGLE);
        RakeFace level = Shapes.face(inputs);
        Vector along = turned(level.along(), edgeAngle);
        Vector inward = turned(level.inward(), edgeAngle);
        // The tip is where the nose runs level, this far round from the major edge.
        double toTip = Math.atan2(along.x(), inward.x());
        double sin = Math.sin(toTip);
        double cos = Math.cos(toTip);
        RakeFace face =
                new RakeFace(
                        Vector.combine(cos, along, -sin, inward),
                        Vector.combine(sin, along, cos, inward));
        double radius = Math.max(SHARP, inputs.number(NOSE_RADIUS));
        FlatEdge.Piece endless = FlatEdge.line(Double.POSITIVE_INFINITY);
        return FlatEdge.on(face)
                .leading(FlatEdge.arc(radius, Math.toDegrees(toTip)), endless)
                .trailing(FlatEdge.arc(radius, minorAngle(inputs, Math.toDegrees(toTip))), endless)
                .withReference(radius * toTip);
    }

    /** Turns a direction about the cutting speed, so that the feed direction rises by an angle. */
    private static Vector turned(Vector vector, double angle) {
        double sin = Math.sin(Math.toRadians(angle));
        double cos = Math.cos(Math.toRadians(angle));
        return new Vector(
                vector.x() * cos + vector.z() * sin,
                vector.y(),
                vector.z() * cos - vector.x() * sin);
    }

    private static double minorAngle(Inputs inputs, double majorAngle) {
        double included = inputs.number(Quantities.INCLUDED_ANGLE);
        double minor = 180 - included - majorAngle;
        if (minor < LEAST_MINOR_ANGLE) {
            throw new InputException(
                    "minor-edge-digs",
                    "With "
                            + Quantities.CUTTING_EDGE_ANGLE.state(
                                    inputs.number(Quantities.CUTTING_EDGE_ANGLE))
                            + " and "
                            + Quantities.INCLUDED_ANGLE.state(included)
                            + " the minor edge does not clear the finished surface. Lower the cutting edge angle, or the included angle to below "
                            + Units.DEGREE.format(180 - majorAngle));
        }
        return minor;
    }
}
