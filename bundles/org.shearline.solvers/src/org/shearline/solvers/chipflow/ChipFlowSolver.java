package org.shearline.solvers.chipflow;

import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;
import static org.shearline.api.Quantities.INCLINATION;
import static org.shearline.api.Quantities.MEASURED_CUTTING_FORCE;
import static org.shearline.api.Quantities.MEASURED_FEED_FORCE;
import static org.shearline.api.Quantities.MEASURED_FLOW_ANGLE;
import static org.shearline.api.Quantities.MEASURED_PASSIVE_FORCE;
import static org.shearline.api.Quantities.RAKE;

import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.shearline.api.Diagnostic;
import org.shearline.api.Inputs;
import org.shearline.api.Result;
import org.shearline.api.Solver;
import org.shearline.api.SolverDescriptor;
import org.shearline.mechanics.chipflow.ObliqueEdge;
import org.shearline.mechanics.chipflow.ObliqueForces;
import org.shearline.mechanics.merchant.ShearPlane;
import org.shearline.solvers.merchant.CutInputs;

/** The direction of the chip in oblique free cutting, by each method side by side. */
@Component(service = Solver.class)
public final class ChipFlowSolver implements Solver {
    private static final Diagnostic NO_CHIP =
            Diagnostic.info(
                    "no-chip-measured",
                    "flow_angle and flow_angle_lubricated need chip_compression, or chip_thickness and uncut_thickness");
    private static final Diagnostic FORCES_INCOMPLETE =
            Diagnostic.info(
                    "forces-incomplete",
                    "The flow angles from forces need all of measured_cutting_force, measured_passive_force and measured_feed_force");
    private static final Diagnostic NO_FRICTION =
            Diagnostic.warning(
                    "implausible-forces",
                    "These forces leave no friction that holds the chip back, so they give no flow angle. Check the signs of the passive force and the rake");

    @Override
    public SolverDescriptor descriptor() {
        return ChipFlowDeclaration.DESCRIPTOR;
    }

    @Override
    public Result solve(Inputs inputs) {
        ObliqueEdge edge =
                new ObliqueEdge(
                        toRadians(inputs.number(RAKE)), toRadians(inputs.number(INCLINATION)));
        Result.Builder result =
                Result.builder()
                        .set(ChipFlowDeclaration.FLOW_ANGLE_STABLER, inputs.number(INCLINATION))
                        .set(
                                ChipFlowDeclaration.SPEED_PLANE_RAKE,
                                toDegrees(edge.speedPlaneRake()));
        OptionalDouble compression = OptionalDouble.empty();
        if (CutInputs.hasChip(inputs)) {
            compression =
                    OptionalDouble.of(
                            CutInputs.compression(
                                    inputs, Math.max(edge.rake(), edge.speedPlaneRake()), result));
            new ChipMethods(edge, compression.getAsDouble(), result).solve(inputs);
        } else {
            result.add(NO_CHIP);
        }
        if (inputs.has(MEASURED_FLOW_ANGLE)) {
            inverse(
                    edge.workingRake(toRadians(inputs.number(MEASURED_FLOW_ANGLE))),
                    compression,
                    result);
        }
        fromForces(inputs, edge, result);
        return result.build();
    }

    private static void inverse(
            double workingRake, OptionalDouble compression, Result.Builder result) {
        result.set(ChipFlowDeclaration.WORKING_RAKE_IMPLIED, toDegrees(workingRake));
        if (compression.isPresent()) {
            ShearPlane plane = ShearPlane.ofCompression(compression.getAsDouble(), workingRake);
            result.set(ChipFlowDeclaration.SHEAR_ANGLE_IMPLIED, toDegrees(plane.angle()));
        }
    }

    private static void fromForces(Inputs inputs, ObliqueEdge edge, Result.Builder result) {
        long given =
                Stream.of(MEASURED_CUTTING_FORCE, MEASURED_PASSIVE_FORCE, MEASURED_FEED_FORCE)
                        .filter(inputs::has)
                        .count();
        if (given < 3) {
            if (given > 0) {
                result.add(FORCES_INCOMPLETE);
            }
            return;
        }
        ObliqueForces forces =
                new ObliqueForces(
                        edge,
                        inputs.number(MEASURED_CUTTING_FORCE),
                        inputs.number(MEASURED_PASSIVE_FORCE),
                        inputs.number(MEASURED_FEED_FORCE));
        result.set(ChipFlowDeclaration.PLANE_FORCE_ANGLE, toDegrees(forces.planeAngle()))
                .set(ChipFlowDeclaration.PLANE_FORCE, forces.inPlane())
                .set(ChipFlowDeclaration.FORCE_ALONG_EDGE, forces.alongEdge())
                .set(ChipFlowDeclaration.FORCE_ACROSS_EDGE, forces.acrossEdge())
                .set(ChipFlowDeclaration.SPEED_PLANE_FRICTION_FORCE, forces.speedPlaneFriction())
                .set(ChipFlowDeclaration.NORMAL_PLANE_FRICTION_FORCE, forces.normalPlaneFriction());
        if (forces.normalPlaneFriction() > 0) {
            result.set(ChipFlowDeclaration.FLOW_ANGLE_FORCES, toDegrees(forces.flowAngle()))
                    .set(
                            ChipFlowDeclaration.FLOW_ANGLE_EQUILIBRIUM,
                            toDegrees(forces.equilibriumFlowAngle()));
        } else {
            result.add(NO_FRICTION);
        }
    }
}
