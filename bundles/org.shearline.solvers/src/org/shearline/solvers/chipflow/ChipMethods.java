package org.shearline.solvers.chipflow;

import static java.lang.Math.abs;
import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;
import static org.shearline.api.Quantities.CHIP_COMPRESSION;
import static org.shearline.api.Quantities.FLOW_ANGLE;
import static org.shearline.api.Quantities.INCLINATION;
import static org.shearline.api.Quantities.MEASURED_FLOW_ANGLE;
import static org.shearline.api.Quantities.MEASURED_SHEAR_ANGLE;
import static org.shearline.api.Quantities.SHEAR_ANGLE;

import java.util.List;
import org.shearline.api.Diagnostic;
import org.shearline.api.Inputs;
import org.shearline.api.Result;
import org.shearline.api.unit.Units;
import org.shearline.mechanics.chipflow.FlowRoot;
import org.shearline.mechanics.chipflow.ObliqueEdge;
import org.shearline.mechanics.merchant.ShearPlane;

/** The flow angles that follow from the chip compression. */
final class ChipMethods {
    /** Above this, a shear angle read to 0.1° leaves the flow angle open by more than 1°. */
    private static final double TOLERABLE_SENSITIVITY = 10;

    private static final String NO_ROOT = "no-root";
    private static final Diagnostic STABLER =
            Diagnostic.info(
                    "reduces-to-stabler",
                    "With the shear angle taken from the chip compression, the method gives flow angle = inclination for any chip. It says more only with measured_shear_angle");
    private static final Diagnostic ZERO_RAKE =
            Diagnostic.warning(
                    "flow-angle-indeterminate",
                    "At zero rake every chip direction has the same working rake, so the method cannot tell them apart. Use flow_angle_stabler or measured forces");
    private static final Diagnostic NO_DIRECTION =
            Diagnostic.warning(
                    NO_ROOT,
                    "No direction on the rake face has the working rake that chip_compression and measured_shear_angle ask for. Check both");
    private static final Diagnostic SENSITIVE =
            Diagnostic.warning(
                    "ill-conditioned",
                    "An error of 0.1° in measured_shear_angle moves the flow angle by more than 1°");

    private final ObliqueEdge edge;
    private final double compression;
    private final Result.Builder result;

    ChipMethods(ObliqueEdge edge, double compression, Result.Builder result) {
        this.edge = edge;
        this.compression = compression;
        this.result = result;
    }

    void solve(Inputs inputs) {
        boolean measured = inputs.has(MEASURED_SHEAR_ANGLE);
        double shearAngle =
                measured
                        ? toRadians(inputs.number(MEASURED_SHEAR_ANGLE))
                        : ShearPlane.ofCompression(compression, edge.speedPlaneRake()).angle();
        double ratio = inputs.number(ChipFlowDeclaration.EDGE_SPEED_RATIO);
        result.set(SHEAR_ANGLE, toDegrees(shearAngle))
                .set(
                        ChipFlowDeclaration.FLOW_ANGLE_LUBRICATED,
                        toDegrees(edge.lubricatedFlowAngle(compression, ratio)));
        if (edge.rake() == 0) {
            result.add(ZERO_RAKE);
        } else if (measured) {
            fromMeasuredShearAngle(shearAngle, inputs);
        } else {
            // γv is an exact root here; solving for it would only lose digits.
            mainRoot(edge.speedPlaneRake(), inputs.number(INCLINATION));
            FlowRoot.at(edge, 2 * shearAngle - edge.speedPlaneRake(), shearAngle)
                    .ifPresent(this::otherRoot);
            result.add(STABLER);
        }
    }

    private void fromMeasuredShearAngle(double shearAngle, Inputs inputs) {
        if (!FlowRoot.exists(compression, shearAngle)) {
            result.warning(
                    NO_ROOT,
                    MEASURED_SHEAR_ANGLE.state(toDegrees(shearAngle))
                            + " gives no flow angle: with "
                            + CHIP_COMPRESSION.state(compression)
                            + " it can be at most "
                            + Units.DEGREE.format(toDegrees(Math.asin(1 / compression))));
            return;
        }
        List<FlowRoot> roots = FlowRoot.all(edge, compression, shearAngle);
        if (roots.isEmpty()) {
            result.add(NO_DIRECTION);
            return;
        }
        FlowRoot root = roots.get(0);
        mainRoot(root.workingRake(), toDegrees(root.flowAngle()));
        result.set(ChipFlowDeclaration.FLOW_ANGLE_SENSITIVITY, root.sensitivity());
        if (abs(root.sensitivity().orElse(Double.POSITIVE_INFINITY)) > TOLERABLE_SENSITIVITY) {
            result.add(SENSITIVE);
        }
        if (roots.size() > 1) {
            otherRoot(roots.get(1));
            inputs.optionalNumber(MEASURED_FLOW_ANGLE)
                    .ifPresent(measured -> compare(measured, root, roots.get(1)));
        }
    }

    private void compare(double measuredDegrees, FlowRoot main, FlowRoot other) {
        double measured = toRadians(measuredDegrees);
        if (abs(other.flowAngle() - measured) < abs(main.flowAngle() - measured)) {
            result.warning(
                    "measured-on-other-root",
                    MEASURED_FLOW_ANGLE.state(measuredDegrees)
                            + " is nearer the other root, flow_angle_alternate = "
                            + Units.DEGREE.format(toDegrees(other.flowAngle()))
                            + ". The chip and its shear angle cannot tell the two apart");
        }
    }

    private void mainRoot(double workingRake, double flowDegrees) {
        result.set(ChipFlowDeclaration.WORKING_RAKE, toDegrees(workingRake))
                .set(FLOW_ANGLE, flowDegrees)
                .set(
                        ChipFlowDeclaration.CHIP_DEFLECTION,
                        toDegrees(edge.chipDeflection(compression, toRadians(flowDegrees))));
    }

    private void otherRoot(FlowRoot root) {
        result.set(ChipFlowDeclaration.WORKING_RAKE_ALTERNATE, toDegrees(root.workingRake()))
                .set(ChipFlowDeclaration.FLOW_ANGLE_ALTERNATE, toDegrees(root.flowAngle()));
    }
}
