package org.shearline.solvers.section;

import java.util.OptionalDouble;
import org.shearline.api.Inputs;
import org.shearline.api.Quantities;
import org.shearline.api.edge.Edge;
import org.shearline.mechanics.section.Section;

/**
 * One case's tool and the section that it cuts.
 *
 * @param inputs with what the insert code and the stated assumptions have filled in
 */
public record ToolInCut(Inputs inputs, Edge edge, Section section) {
    /** Between rake face and flank, in radians; empty if the clearance is not known. */
    OptionalDouble wedgeAngle() {
        OptionalDouble fixed = edge.wedgeAngle();
        if (fixed.isPresent()) {
            return OptionalDouble.of(Math.toRadians(fixed.getAsDouble()));
        }
        if (!inputs.has(Quantities.CLEARANCE)) {
            return OptionalDouble.empty();
        }
        return OptionalDouble.of(
                Math.toRadians(
                        90 - inputs.number(Quantities.RAKE) - inputs.number(Quantities.CLEARANCE)));
    }
}
