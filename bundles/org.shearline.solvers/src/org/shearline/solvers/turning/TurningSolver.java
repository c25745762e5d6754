package org.shearline.solvers.turning;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferencePolicyOption;
import org.shearline.api.Diagnostic;
import org.shearline.api.Input;
import org.shearline.api.Inputs;
import org.shearline.api.Quantities;
import org.shearline.api.Result;
import org.shearline.api.Solver;
import org.shearline.api.SolverDescriptor;
import org.shearline.api.edge.EdgeShape;
import org.shearline.api.law.CuttingLaw;
import org.shearline.mechanics.section.Section;
import org.shearline.mechanics.turning.Resultant;
import org.shearline.mechanics.turning.Slice;
import org.shearline.solvers.merchant.CircleQuantities;
import org.shearline.solvers.section.Choices;
import org.shearline.solvers.section.EdgeCurves;
import org.shearline.solvers.section.Outlines;
import org.shearline.solvers.section.SectionOutputs;
import org.shearline.solvers.section.Sections;
import org.shearline.solvers.section.ToolInCut;

/** Forces, torque and power in turning, for any edge shape and any cutting law. */
@Component(service = Solver.class)
public final class TurningSolver implements Solver {
    private static final double MM_PER_METRE = 1000;

    /** N·m/min in a kilowatt. */
    private static final double KILOWATT = 60_000;

    /** The share of the resultant by which the two sets of axes may differ unremarked. */
    private static final double SAME_AXES = 0.02;

    private static final Diagnostic WRAPS =
            Diagnostic.info(
                    "edge-wraps-round-work",
                    "The edge reaches far round the work, so cutting_force and passive_force, which follow its circumference and radius, differ from what a dynamometer reads in fixed axes: tool_force_y and tool_force_x");

    private final Sections sections;
    private final Choices<CuttingLaw> laws;
    private final SolverDescriptor descriptor;

    /** OSGi makes a new solver whenever a shape or a law comes or goes. */
    @Activate
    public TurningSolver(
            @Reference(name = "shapes", policyOption = ReferencePolicyOption.GREEDY)
                    List<EdgeShape> shapes,
            @Reference(name = "laws", policyOption = ReferencePolicyOption.GREEDY)
                    List<CuttingLaw> registered) {
        List<Input> own = new ArrayList<>(TurningDeclaration.OWN);
        own.add(Input.required(TurningDeclaration.LAW));
        sections = new Sections(shapes, own);
        List<Input> inputs = new ArrayList<>(sections.inputs());
        inputs.addAll(TurningDeclaration.OWN);
        laws =
                new Choices<>(
                        TurningDeclaration.LAW,
                        registered,
                        CuttingLaw::id,
                        CuttingLaw::inputs,
                        inputs);
        inputs.add(Input.required(laws.quantity()));
        inputs.addAll(laws.inputs(Set.of()));
        descriptor = TurningDeclaration.describe(inputs);
    }

    @Override
    public SolverDescriptor descriptor() {
        return descriptor;
    }

    @Override
    public Result solve(Inputs given) {
        Result.Builder result = Result.builder();
        ToolInCut tool = sections.find(given, result::add);
        Section section = tool.section();
        CuttingLaw law = laws.chosen(tool.inputs(), result::add);
        Inputs inputs = laws.complete(tool.inputs(), result::add);
        List<Slice> slices =
                Slice.split(section, (int) Math.round(inputs.number(TurningDeclaration.ELEMENTS)));
        List<LoadedSlice> loaded = LoadedSlice.all(slices, law, inputs, result::add);
        Resultant sum = Resultant.NONE;
        for (LoadedSlice slice : loaded) {
            sum = sum.plus(section.cut(), slice.slice(), slice.force());
        }
        reportForces(tool, sum, result);
        double speed = inputs.number(Quantities.SPEED);
        double centre = Slice.mean(slices, Slice::radius);
        result.set(Quantities.POWER, sum.torque() / centre * speed / KILOWATT)
                .set(Quantities.REMOVAL_RATE, section.finish().area() * speed)
                .set(
                        TurningDeclaration.SPINDLE_SPEED,
                        speed * MM_PER_METRE / (2 * Math.PI * centre));
        SectionOutputs.report(tool, result);
        if (inputs.wantsCurves()) {
            LoadCurves.draw(loaded, result);
            EdgeCurves.drawThickness(section, result);
            Outlines.drawAxial(section, result);
        }
        return result.build();
    }

    private static void reportForces(ToolInCut tool, Resultant sum, Result.Builder result) {
        Section section = tool.section();
        result.set(Quantities.CUTTING_FORCE, sum.cutting())
                .set(Quantities.FEED_FORCE, sum.feed())
                .set(Quantities.PASSIVE_FORCE, sum.passive())
                .set(CircleQuantities.RESULTANT_FORCE, sum.force().length())
                .set(TurningDeclaration.TOOL_FORCE_X, sum.force().x())
                .set(TurningDeclaration.TOOL_FORCE_Y, sum.force().y())
                .set(TurningDeclaration.SPECIFIC_FORCE, sum.cutting() / section.finish().area())
                .set(Quantities.TORQUE, sum.torque() / MM_PER_METRE)
                .set(
                        Quantities.FLOW_ANGLE,
                        Math.toDegrees(sum.flowAngle(section.edge().at(tool.edge().reference()))));
        double difference =
                Math.hypot(sum.cutting() - sum.force().y(), sum.passive() - sum.force().x());
        if (difference > SAME_AXES * sum.force().length()) {
            result.add(WRAPS);
        }
    }
}
