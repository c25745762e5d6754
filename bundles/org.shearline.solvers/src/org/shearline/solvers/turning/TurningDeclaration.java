package org.shearline.solvers.turning;

import java.util.List;
import java.util.stream.Stream;
import org.shearline.api.Input;
import org.shearline.api.Output;
import org.shearline.api.Quantities;
import org.shearline.api.Quantity;
import org.shearline.api.Range;
import org.shearline.api.SolverDescriptor;
import org.shearline.api.unit.Units;
import org.shearline.solvers.calibration.CalibratedRange;
import org.shearline.solvers.merchant.CircleQuantities;
import org.shearline.solvers.section.EdgeCurves;
import org.shearline.solvers.section.Outlines;
import org.shearline.solvers.section.SectionOutputs;

/** What the {@code turning} solver takes and gives. */
final class TurningDeclaration {
    static final Quantity LAW =
            Quantity.text("law", "Cutting law")
                    .withMeaning("What gives the load on each element of the edge.");
    static final Quantity ELEMENTS =
            Quantity.number("elements", "", "Elements", Units.NONE)
                    .withLimits(Range.closed(4, 10_000))
                    .withMeaning("About how many pieces the engaged edge is split into.");
    static final Quantity TOOL_FORCE_X =
            Quantity.number("tool_force_x", "Fx", "Force along the tip's radius", Units.NEWTON)
                    .withMeaning(
                            "The passive force in the fixed axes of a dynamometer set at the tip.");
    static final Quantity TOOL_FORCE_Y =
            Quantity.number("tool_force_y", "Fy", "Force along the tip's speed", Units.NEWTON)
                    .withMeaning(
                            "The cutting force in the fixed axes of a dynamometer set at the tip.");
    static final Quantity SPECIFIC_FORCE =
            Quantity.number("specific_cutting_force", "kc", "Specific cutting force", Units.MPA)
                    .withMeaning("Cutting force over the section's area.");
    static final Quantity SPINDLE_SPEED =
            Quantity.number("spindle_speed", "n", "Spindle speed", Units.RPM)
                    .withMeaning("Gives the cutting speed at the centre of the section.");

    private static final int USUAL_ELEMENTS = 48;

    /** Its inputs beside those of the section and the laws. */
    static final List<Input> OWN =
            Stream.concat(
                            Stream.of(
                                    Input.required(Quantities.SPEED),
                                    Input.withDefault(ELEMENTS, USUAL_ELEMENTS)
                                            .validIn(Range.atLeast(16)),
                                    Input.optional(Quantities.MEASURED_CUTTING_FORCE),
                                    Input.optional(Quantities.MEASURED_FEED_FORCE),
                                    Input.optional(Quantities.MEASURED_PASSIVE_FORCE),
                                    Input.optional(Quantities.MEASURED_FLOW_ANGLE)),
                            CalibratedRange.INPUTS.stream())
                    .toList();

    private TurningDeclaration() {}

    static SolverDescriptor describe(List<Input> inputs) {
        SolverDescriptor.Builder builder =
                SolverDescriptor.builder("turning", "1.0.0", "Forces in turning")
                        .summary(
                                "Forces, torque, power and chip direction on the real edge. The section of the cut is split into elements, each with its own thickness, rake and inclination; a cutting law gives the load on each, and the loads are added.")
                        .validity(
                                "Steady longitudinal turning with a continuous chip. The forces are as good as the law, which warns outside its own range. Elements do not hinder each other's chip, and each flows by Stabler's rule. The sum over a curved edge has not been checked against a measurement.")
                        .source(
                                "E. J. A. Armarego's transformation from orthogonal to oblique cutting, with G. V. Stabler's flow rule")
                        .inputs(inputs)
                        .outputs(outputs());
        LoadCurves.declare(builder);
        builder.curves(EdgeCurves.THICKNESS);
        Outlines.declareAxial(builder);
        return builder.build();
    }

    private static List<Output> outputs() {
        return List.of(
                Output.main(Quantities.CUTTING_FORCE).measuredBy(Quantities.MEASURED_CUTTING_FORCE),
                Output.main(Quantities.FEED_FORCE).measuredBy(Quantities.MEASURED_FEED_FORCE),
                Output.main(Quantities.PASSIVE_FORCE).measuredBy(Quantities.MEASURED_PASSIVE_FORCE),
                Output.of(CircleQuantities.RESULTANT_FORCE),
                Output.of(TOOL_FORCE_X),
                Output.of(TOOL_FORCE_Y),
                Output.of(SPECIFIC_FORCE),
                Output.main(Quantities.TORQUE),
                Output.main(Quantities.POWER),
                Output.main(Quantities.REMOVAL_RATE),
                Output.of(SPINDLE_SPEED),
                Output.main(
                                Quantities.FLOW_ANGLE.withMeaning(
                                        "On the rake face, from the normal to the major edge; on a round edge, from that at the tip."))
                        .measuredBy(Quantities.MEASURED_FLOW_ANGLE),
                Output.of(SectionOutputs.ACTIVE_LENGTH),
                Output.of(SectionOutputs.AREA),
                Output.of(SectionOutputs.MAX_THICKNESS),
                Output.of(SectionOutputs.MEAN_THICKNESS),
                Output.of(SectionOutputs.SLENDERNESS),
                Output.of(SectionOutputs.ROUGHNESS_RZ),
                Output.main(SectionOutputs.ROUGHNESS_RA),
                Output.of(SectionOutputs.BURNISHING_SHARE));
    }
}
