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
import org.shearline.api.edge.Edge;
import org.shearline.api.edge.EdgeShape;
import org.shearline.api.edge.FlatEdge;
import org.shearline.api.unit.Units;

/** An inclined edge whose middle is an arc that bends towards the work, between its tangents. */
@Component(service = EdgeShape.class)
public final class ConcaveShape implements EdgeShape {
    /** Lets the least half length pass when it is typed to three digits. */
    private static final double ROUNDING = 0.005;

    @Override
    public String id() {
        return "concave";
    }

    @Override
    public List<Input> inputs() {
        return List.of(
                Input.optional(Quantities.CONCAVE_RADIUS),
                Input.optional(Quantities.CONCAVE_HALF_LENGTH),
                Input.optional(Quantities.EDGE_LENGTH));
    }

    @Override
    public Edge edge(Inputs inputs, Consumer<Diagnostic> notes) {
        Shapes.requireInclination(inputs, id());
        double radius =
                inputs.has(Quantities.CONCAVE_RADIUS)
                        ? givenRadius(inputs)
                        : matchedRadius(inputs, notes);
        double halfLength = halfLength(inputs, notes);
        if (halfLength >= radius * Math.PI / 2) {
            throw InputException.invalid(
                    Quantities.CONCAVE_HALF_LENGTH,
                    halfLength,
                    "below a quarter of the arc's circle, "
                            + Units.MM.format(radius * Math.PI / 2));
        }
        return FlatEdge.on(Shapes.face(inputs))
                .symmetric(
                        new FlatEdge.Piece(halfLength, -1 / radius),
                        FlatEdge.line(Double.POSITIVE_INFINITY));
    }

    /** The arc must bend less than the finished surface does in the plane of the rake face. */
    private static double givenRadius(Inputs inputs) {
        double radius = inputs.number(Quantities.CONCAVE_RADIUS);
        double tipRadius =
                inputs.number(Quantities.WORKPIECE_DIAMETER) / 2 - inputs.number(Quantities.DEPTH);
        double least = tipRadius * cos(inputs, Quantities.RAKE) / sinSquaredInclination(inputs);
        if (radius < least) {
            throw new InputException(
                    "ends-dig-below-tip",
                    "With "
                            + Quantities.CONCAVE_RADIUS.state(radius)
                            + " the arc bends more than the work, so its ends dig below its tip. On this diameter and inclination the radius must be at least "
                            + Units.MM.format(least));
        }
        return radius;
    }

    private static double matchedRadius(Inputs inputs, Consumer<Diagnostic> notes) {
        boolean known = inputs.has(Quantities.CLEARANCE);
        double cosRake = cos(inputs, Quantities.RAKE);
        double radius =
                inputs.number(Quantities.WORKPIECE_DIAMETER)
                        / 2
                        / (sinSquaredInclination(inputs)
                                * cosRake
                                * cosRake
                                * (known ? cos(inputs, Quantities.CLEARANCE) : 1));
        String text =
                "concave_radius is not given, so it is matched to the work: R/(sin²λ·cos²γ·cos α)";
        notes.accept(
                known
                        ? Diagnostic.info("radius-matched", text + " = " + Units.MM.format(radius))
                        : Diagnostic.warning(
                                "clearance-assumed",
                                text
                                        + ". clearance is not given either and is taken as 0°, which gives the smoothest surface"));
        return radius;
    }

    private static double halfLength(Inputs inputs, Consumer<Diagnostic> notes) {
        double least = inputs.number(Quantities.FEED) / (2 * cos(inputs, Quantities.INCLINATION));
        if (!inputs.has(Quantities.CONCAVE_HALF_LENGTH)) {
            notes.accept(
                    Diagnostic.info(
                            "arc-matched",
                            "concave_half_length is not given, so the arc spans one feed: S/(2·cos λ) on each side"));
            return least;
        }
        double given = inputs.number(Quantities.CONCAVE_HALF_LENGTH);
        if (given < least * (1 - ROUNDING)) {
            throw InputException.invalid(
                    Quantities.CONCAVE_HALF_LENGTH,
                    given,
                    "at least " + Units.MM.format(least) + ", so that the arc spans one feed");
        }
        return given;
    }

    private static double cos(Inputs inputs, Quantity angle) {
        return Math.cos(Math.toRadians(inputs.number(angle)));
    }

    private static double sinSquaredInclination(Inputs inputs) {
        double sin = Math.sin(Math.toRadians(inputs.number(Quantities.INCLINATION)));
        return sin * sin;
    }
}
