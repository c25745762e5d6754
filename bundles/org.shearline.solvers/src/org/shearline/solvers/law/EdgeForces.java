package org.shearline.solvers.law;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.shearline.api.Diagnostic;
import org.shearline.api.Input;
import org.shearline.api.Inputs;
import org.shearline.api.Range;
import org.shearline.api.law.Load;

/** Ploughing forces per length that the user adds to a law, in N/mm. */
record EdgeForces(double cutting, double thrust) {
    static final List<Input> INPUTS =
            List.of(
                    Input.optional(LawQuantities.EDGE_CUTTING_COEFFICIENT)
                            .validIn(Range.NOT_NEGATIVE),
                    Input.optional(LawQuantities.EDGE_THRUST_COEFFICIENT)
                            .validIn(Range.NOT_NEGATIVE));

    static EdgeForces of(Inputs inputs, Consumer<Diagnostic> notes) {
        OptionalDouble cutting = inputs.optionalNumber(LawQuantities.EDGE_CUTTING_COEFFICIENT);
        OptionalDouble thrust = inputs.optionalNumber(LawQuantities.EDGE_THRUST_COEFFICIENT);
        if (cutting.isPresent() != thrust.isPresent()) {
            notes.accept(
                    Diagnostic.warning(
                            "edge-force-assumed",
                            "Only one of edge_cutting_coefficient and edge_thrust_coefficient is given; the other is taken as 0"));
        }
        return new EdgeForces(cutting.orElse(0), thrust.orElse(0));
    }

    Load addTo(Load load) {
        return load.withEdgeForces(cutting, thrust);
    }
}
