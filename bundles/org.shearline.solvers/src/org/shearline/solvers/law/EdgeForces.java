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
public record EdgeForces(double cutting, double thrust) {
    /** All that it reads. */
    public static final List<Input> INPUTS =
            List.of(
                    Input.optional(LawQuantities.EDGE_CUTTING_COEFFICIENT)
                            .validIn(Range.NOT_NEGATIVE),
                    Input.optional(LawQuantities.EDGE_THRUST_COEFFICIENT)
                            .validIn(Range.NOT_NEGATIVE));

    /** Zero where the case gives none. */
    public static EdgeForces of(Inputs inputs, Consumer<Diagnostic> notes) {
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

    /** On top of any that the load has already. */
    public Load addTo(Load load) {
        return load.withEdgeForces(load.edgeCutting() + cutting, load.edgeThrust() + thrust);
    }
}
