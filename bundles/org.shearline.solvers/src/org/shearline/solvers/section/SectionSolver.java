package org.shearline.solvers.section;

import java.util.List;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferencePolicyOption;
import org.shearline.api.Diagnostic;
import org.shearline.api.Input;
import org.shearline.api.Inputs;
import org.shearline.api.Output;
import org.shearline.api.Quantity;
import org.shearline.api.Result;
import org.shearline.api.Solver;
import org.shearline.api.SolverDescriptor;
import org.shearline.api.edge.EdgeShape;
import org.shearline.api.unit.Units;
import org.shearline.mechanics.section.Section;

/** The section of the uncut chip and the kinematic roughness in turning, for any edge shape. */
@Component(service = Solver.class)
public final class SectionSolver implements Solver {
    private static final Quantity EXIT_INCLINATION =
            Quantity.number("exit_inclination", "λexit", "Inclination at the exit", Units.DEGREE)
                    .withMeaning("Working inclination where the edge leaves the work.");
    private static final Quantity INCLINATION_AT_90 =
            Quantity.number(
                            "inclination_at_90_percent",
                            "λ90",
                            "Inclination at 90 % of the length",
                            Units.DEGREE)
                    .withMeaning(
                            "Working inclination at nine tenths of the active length from the cusp.");
    private static final Quantity EXIT_POSITION =
            Quantity.number("exit_position", "uexit", "Edge length ahead of the tip", Units.MM)
                    .withMeaning("Length of the edge from the tip to the uncut surface.");
    private static final Diagnostic KINEMATIC =
            Diagnostic.info(
                    "kinematic-roughness",
                    "Rz and Ra come from the geometry alone. Side flow, vibration and wear make measured roughness differ, mostly upwards");

    private final Sections sections;
    private final SolverDescriptor descriptor;

    /** OSGi makes a new solver whenever a shape comes or goes. */
    @Activate
    public SectionSolver(
            @Reference(name = "shapes", policyOption = ReferencePolicyOption.GREEDY)
                    List<EdgeShape> shapes) {
        sections = new Sections(shapes, List.of());
        descriptor = describe(sections.inputs());
    }

    @Override
    public SolverDescriptor descriptor() {
        return descriptor;
    }

    @Override
    public Result solve(Inputs inputs) {
        Result.Builder result = Result.builder();
        ToolInCut tool = sections.find(inputs, result::add);
        Section section = tool.section();
        SectionOutputs.report(tool, result);
        double nineTenths = section.entry() + 0.9 * section.activeLength();
        result.set(EXIT_INCLINATION, Math.toDegrees(section.anglesAt(section.exit()).inclination()))
                .set(INCLINATION_AT_90, Math.toDegrees(section.anglesAt(nineTenths).inclination()))
                .set(EXIT_POSITION, section.exit())
                .add(KINEMATIC);
        if (inputs.wantsCurves()) {
            Outlines.drawAxial(section, result);
            EdgeCurves.draw(tool, result);
            Outlines.drawOthers(section, result);
        }
        return result.build();
    }

    private static SolverDescriptor describe(List<Input> inputs) {
        SolverDescriptor.Builder builder =
                SolverDescriptor.builder("section", "1.0.0", "Section of the cut")
                        .summary(
                                "The uncut chip in longitudinal turning: what lies between the edge, its own pass of one revolution earlier and the uncut surface. Gives the active length, area, thickness, working angles and kinematic roughness. Give edge, or an ISO 1832 code as insert.")
                        .validity(
                                "Exact geometry of a sharp, rigid tool on an outer cylinder, to a relative accuracy of 1e-6. It meets the five published active lengths of the cylindrical rake face within 0.01 mm. No measurement checks it here, and measured roughness differs from the kinematic.")
                        .source(
                                "A. S. Manokhin, S. A. Klymenko, S. A. Klymenko, \"Parameters of the cross-section of the cut during finishing turning with cutters operating with an oblique cutting pattern\", Technical Sciences and Technologies 2(40), 2025, doi 10.25140/2411-5363-2025-2(40)-58-67")
                        .source(
                                "\"Parameters of the cut section in turning with a tool that has a cylindrical rake face\" (in Russian)")
                        .inputs(inputs)
                        .outputs(
                                Output.main(SectionOutputs.ACTIVE_LENGTH),
                                Output.main(SectionOutputs.AREA),
                                Output.main(SectionOutputs.MAX_THICKNESS),
                                Output.main(SectionOutputs.MEAN_THICKNESS),
                                Output.main(SectionOutputs.SLENDERNESS),
                                Output.main(SectionOutputs.ROUGHNESS_RZ),
                                Output.main(SectionOutputs.ROUGHNESS_RA),
                                Output.of(SectionOutputs.BURNISHING_SHARE),
                                Output.of(EXIT_INCLINATION),
                                Output.of(INCLINATION_AT_90),
                                Output.of(EXIT_POSITION));
        Outlines.declareAxial(builder);
        EdgeCurves.declare(builder);
        Outlines.declareOthers(builder);
        return builder.build();
    }
}
