package org.shearline.solvers.edge;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.osgi.service.component.annotations.Component;
import org.shearline.api.Diagnostic;
import org.shearline.api.Input;
import org.shearline.api.InputException;
import org.shearline.api.Inputs;
import org.shearline.api.Quantities;
import org.shearline.api.edge.Edge;
import org.shearline.api.edge.EdgePoint;
import org.shearline.api.edge.EdgeShape;
import org.shearline.api.edge.RakeFace;
import org.shearline.api.edge.Vector;

/** A round insert stood on edge: its cylindrical side is the rake face, its flat face the flank. */
@Component(service = EdgeShape.class)
public final class CylindricalShape implements EdgeShape {

    @Override
    public String id() {
        return "cylindrical";
    }

    @Override
    public List<Input> inputs() {
        return List.of(Input.required(Shapes.INSERT_DIAMETER));
    }

    @Override
    public Edge edge(Inputs inputs, Consumer<Diagnostic> notes) {
        double rake = inputs.number(Quantities.RAKE);
        if (rake >= 0) {
            throw InputException.invalid(
                    Quantities.RAKE,
                    rake,
                    "below 0° for a cylindrical rake face, or the flank has no clearance");
        }
        double inclination = inputs.number(Quantities.INCLINATION);
        // The flank is the rake face turned a right angle about the tangent at the tip.
        return new Rim(
                inputs.number(Shapes.INSERT_DIAMETER) / 2,
                RakeFace.of(rake + 90, inclination),
                RakeFace.of(rake, inclination).inward());
    }

    /** A circle in the plane of the flank; the rake face runs from it along the insert's axis. */
    private record Rim(double radius, RakeFace flank, Vector axis) implements Edge {
        @Override
        public EdgePoint at(double u) {
            double sin = Math.sin(u / (2 * radius));
            double cos = Math.cos(u / (2 * radius));
            double sag = 2 * sin * sin;
            EdgePoint point =
                    flank.point(2 * radius * sin * cos, radius * sag, 1 - sag, 2 * sin * cos);
            return new EdgePoint(point.position(), point.tangent(), axis);
        }

        @Override
        public double start() {
            return -end();
        }

        @Override
        public double end() {
            return radius * Math.PI / 2;
        }

        @Override
        public OptionalDouble wedgeAngle() {
            return OptionalDouble.of(90);
        }
    }
}
