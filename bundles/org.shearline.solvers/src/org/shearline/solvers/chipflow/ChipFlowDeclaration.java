package org.shearline.solvers.chipflow;

import static org.shearline.api.Quantities.CHIP_COMPRESSION;
import static org.shearline.api.Quantities.CHIP_THICKNESS;
import static org.shearline.api.Quantities.FLOW_ANGLE;
import static org.shearline.api.Quantities.INCLINATION;
import static org.shearline.api.Quantities.MEASURED_CUTTING_FORCE;
import static org.shearline.api.Quantities.MEASURED_FEED_FORCE;
import static org.shearline.api.Quantities.MEASURED_FLOW_ANGLE;
import static org.shearline.api.Quantities.MEASURED_PASSIVE_FORCE;
import static org.shearline.api.Quantities.MEASURED_SHEAR_ANGLE;
import static org.shearline.api.Quantities.RAKE;
import static org.shearline.api.Quantities.SHEAR_ANGLE;
import static org.shearline.api.Quantities.SPEED;
import static org.shearline.api.Quantities.UNCUT_THICKNESS;

import org.shearline.api.Input;
import org.shearline.api.Output;
import org.shearline.api.Quantity;
import org.shearline.api.Range;
import org.shearline.api.SolverDescriptor;
import org.shearline.api.unit.Units;

/** What the {@code chip-flow} solver takes and gives. */
final class ChipFlowDeclaration {
    static final Quantity EDGE_SPEED_RATIO =
            Quantity.number("edge_speed_ratio", "r", "Edge speed ratio", Units.NONE)
                    .withLimits(Range.NOT_NEGATIVE)
                    .withMeaning(
                            "The share of the work's speed along the edge that a lubricated chip keeps.");

    static final Quantity SPEED_PLANE_RAKE =
            angle(
                    "speed_plane_rake",
                    "γv",
                    "Speed-plane rake",
                    "The rake in the plane that holds the cutting speed.");
    static final Quantity WORKING_RAKE =
            angle("working_rake", "γw", "Working rake", "The rake in the direction of the chip.");
    static final Quantity WORKING_RAKE_ALTERNATE =
            angle(
                    "working_rake_alternate",
                    "γw2",
                    "Working rake, other root",
                    "The second working rake that gives the same chip.");
    static final Quantity FLOW_ANGLE_ALTERNATE =
            angle(
                    "flow_angle_alternate",
                    "η2",
                    "Flow angle, other root",
                    "The flow angle of the second working rake.");
    static final Quantity FLOW_ANGLE_SENSITIVITY =
            Quantity.number("flow_angle_sensitivity", "dη/dφ", "Flow angle sensitivity", Units.NONE)
                    .withMeaning("Degrees of flow angle for one degree of measured shear angle.");
    static final Quantity FLOW_ANGLE_STABLER =
            angle("flow_angle_stabler", "ηS", "Flow angle by Stabler", "Equal to the inclination.");
    static final Quantity FLOW_ANGLE_LUBRICATED =
            angle(
                    "flow_angle_lubricated",
                    "ηL",
                    "Flow angle, lubricated",
                    "For a lubricated cut; 12 to 26 % too high on the paper's tests.");
    static final Quantity FLOW_ANGLE_FORCES =
            angle(
                    "flow_angle_forces",
                    "ηF",
                    "Flow angle from forces",
                    "The paper's method from three measured forces.");
    static final Quantity FLOW_ANGLE_EQUILIBRIUM =
            angle(
                    "flow_angle_equilibrium",
                    "ηE",
                    "Flow angle by equilibrium",
                    "The direction of the measured friction force on the rake face.");
    static final Quantity CHIP_DEFLECTION =
            angle(
                    "chip_deflection",
                    "ψ",
                    "Chip deflection",
                    "Not the flow angle, though often taken for it. No measurement checks it.");
    static final Quantity WORKING_RAKE_IMPLIED =
            angle(
                    "working_rake_implied",
                    "γwm",
                    "Implied working rake",
                    "The working rake at the measured flow angle.");
    static final Quantity SHEAR_ANGLE_IMPLIED =
            angle(
                    "shear_angle_implied",
                    "Φm",
                    "Implied shear angle",
                    "The shear angle that would give the measured flow angle.");

    static final Quantity PLANE_FORCE_ANGLE =
            angle(
                    "plane_force_angle",
                    "θ",
                    "In-plane force angle",
                    "Between the cutting speed and the in-plane force.");
    static final Quantity PLANE_FORCE =
            force(
                    "plane_force",
                    "P",
                    "In-plane force",
                    "The resultant of the cutting and the feed force.");
    static final Quantity FORCE_ALONG_EDGE =
            force(
                    "force_along_edge",
                    "Pl",
                    "Force along the edge",
                    "The part of the in-plane force along the edge.");
    static final Quantity FORCE_ACROSS_EDGE =
            force(
                    "force_across_edge",
                    "PN",
                    "Force across the edge",
                    "The part of the in-plane force normal to the edge.");
    static final Quantity SPEED_PLANE_FRICTION_FORCE =
            force(
                    "speed_plane_friction_force",
                    "Fv",
                    "Speed-plane friction force",
                    "Friction force in the plane that holds the cutting speed.");
    static final Quantity NORMAL_PLANE_FRICTION_FORCE =
            force(
                    "normal_plane_friction_force",
                    "FN",
                    "Normal-plane friction force",
                    "Friction force normal to the edge.");

    static final SolverDescriptor DESCRIPTOR =
            SolverDescriptor.builder("chip-flow", "1.0.0", "Chip flow direction")
                    .summary(
                            "The angle at which the chip leaves an inclined edge, by every method whose inputs are given: from the chip and its shear angle, by Stabler's rule, for a lubricated cut, and from three measured forces.")
                    .validity(
                            "Oblique free cutting of ductile metals; checked on one steel at inclinations of 15° to 50°. Without a measured shear angle the main method equals Stabler's rule, which fits the dry tests and is 10° to 13° low on the lubricated ones.")
                    .source(
                            "On the direction of chip flow in oblique free cutting of ductile metals (in Russian)")
                    .inputs(
                            Input.required(RAKE),
                            Input.required(INCLINATION).validIn(Range.closed(-50, 50)),
                            Input.optional(SPEED),
                            Input.optional(CHIP_COMPRESSION),
                            Input.optional(CHIP_THICKNESS),
                            Input.optional(UNCUT_THICKNESS),
                            Input.withDefault(EDGE_SPEED_RATIO, 1),
                            Input.optional(MEASURED_SHEAR_ANGLE),
                            Input.optional(MEASURED_FLOW_ANGLE),
                            Input.optional(MEASURED_CUTTING_FORCE),
                            Input.optional(MEASURED_PASSIVE_FORCE),
                            Input.optional(MEASURED_FEED_FORCE))
                    .outputs(
                            method(FLOW_ANGLE),
                            method(FLOW_ANGLE_STABLER).withSource("Stabler"),
                            method(FLOW_ANGLE_LUBRICATED),
                            method(FLOW_ANGLE_FORCES),
                            method(FLOW_ANGLE_EQUILIBRIUM),
                            Output.main(FLOW_ANGLE_ALTERNATE),
                            Output.of(FLOW_ANGLE_SENSITIVITY),
                            Output.main(SHEAR_ANGLE),
                            Output.of(SPEED_PLANE_RAKE),
                            Output.main(WORKING_RAKE),
                            Output.of(WORKING_RAKE_ALTERNATE),
                            Output.of(CHIP_DEFLECTION),
                            Output.of(WORKING_RAKE_IMPLIED),
                            Output.of(SHEAR_ANGLE_IMPLIED),
                            Output.of(PLANE_FORCE_ANGLE),
                            Output.of(PLANE_FORCE),
                            Output.of(FORCE_ALONG_EDGE),
                            Output.of(FORCE_ACROSS_EDGE),
                            Output.of(SPEED_PLANE_FRICTION_FORCE),
                            Output.of(NORMAL_PLANE_FRICTION_FORCE))
                    .build();

    private ChipFlowDeclaration() {}

    private static Output method(Quantity flowAngle) {
        return Output.main(flowAngle).measuredBy(MEASURED_FLOW_ANGLE);
    }

    private static Quantity angle(String key, String symbol, String label, String meaning) {
        return Quantity.number(key, symbol, label, Units.DEGREE).withMeaning(meaning);
    }

    private static Quantity force(String key, String symbol, String label, String meaning) {
        return Quantity.number(key, symbol, label, Units.NEWTON).withMeaning(meaning);
    }
}
