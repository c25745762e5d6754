package org.shearline.solvers.merchant;

import static java.lang.Math.atan;
import static java.lang.Math.toDegrees;
import static org.shearline.api.Quantities.CHIP_COMPRESSION;
import static org.shearline.api.Quantities.CHIP_THICKNESS;
import static org.shearline.api.Quantities.CUTTING_FORCE;
import static org.shearline.api.Quantities.POWER;
import static org.shearline.api.Quantities.RAKE;
import static org.shearline.api.Quantities.SHEAR_ANGLE;
import static org.shearline.api.Quantities.SPEED;
import static org.shearline.api.Quantities.THRUST_FORCE;

import org.osgi.service.component.annotations.Component;
import org.shearline.api.Diagnostic;
import org.shearline.api.InputException;
import org.shearline.api.Inputs;
import org.shearline.api.Result;
import org.shearline.api.Solver;
import org.shearline.api.SolverDescriptor;
import org.shearline.api.unit.Units;
import org.shearline.mechanics.merchant.FaceForce;
import org.shearline.mechanics.merchant.OrthogonalCut;
import org.shearline.mechanics.merchant.ShearPlane;
import org.shearline.mechanics.merchant.ShearTheory;
import org.shearline.mechanics.merchant.ToolForce;

/** The force circle: forward from a friction coefficient, or else back from a measured cut. */
@Component(service = Solver.class)
public final class MerchantSolver implements Solver {
    private static final double MPA_PER_J_PER_MM3 = 1000;

    private static final Diagnostic CHIP_PREDICTED =
            Diagnostic.info(
                    "chip-predicted",
                    "friction is given, so the chip is predicted and the measured one is not used. Leave friction out to analyse the measured cut");

    @Override
    public SolverDescriptor descriptor() {
        return MerchantDeclaration.DESCRIPTOR;
    }

    @Override
    public Result solve(Inputs inputs) {
        Result.Builder result = Result.builder();
        if (inputs.has(MerchantDeclaration.FRICTION)) {
            predict(inputs, result);
        } else {
            analyse(inputs, result);
        }
        return result.build();
    }

    private static void analyse(Inputs inputs, Result.Builder result) {
        OrthogonalCut cut = CutInputs.cut(inputs);
        ToolForce force =
                CutInputs.measuredForce(inputs)
                        .orElseThrow(
                                () ->
                                        InputException.missing(
                                                "Give measured_cutting_force, measured_thrust_force and chip_compression to analyse a cut, or friction and shear_strength to predict one"));
        double compression = CutInputs.compression(inputs, cut.rake(), result);
        describe(inputs, ShearPlane.ofCompression(compression, cut.rake()), force, result);
    }

    private static void predict(Inputs inputs, Result.Builder result) {
        OrthogonalCut cut = CutInputs.cut(inputs);

        double friction = inputs.number(MerchantDeclaration.FRICTION);
        double frictionAngle = atan(friction);
        String name = inputs.text(MerchantDeclaration.THEORY);
        ShearTheory theory =
                MerchantDeclaration.LEE_SHAFFER.equals(name)
                        ? ShearTheory.LEE_SHAFFER
                        : ShearTheory.MERCHANT;
        ShearPlane plane = theory.shearPlane(frictionAngle, cut.rake());
        if (!plane.formsChip()) {
            result.error(
                    "no-shear-plane",
                    MerchantDeclaration.FRICTION.state(friction)
                            + " with "
                            + RAKE.state(inputs.number(RAKE))
                            + " gives a shear angle of "
                            + Units.DEGREE.format(toDegrees(plane.angle()))
                            + " by theory="
                            + name
                            + ", but it must be above 0° and below 90°");
            return;
        }
        ToolForce force =
                plane.force(cut, ShearStrength.of(inputs, plane), frictionAngle - cut.rake());
        ShearStrength.choice(inputs).ifPresent(result::add);
        if (CutInputs.hasChip(inputs)) {
            result.add(CHIP_PREDICTED);
        }
        result.set(CUTTING_FORCE, force.cutting()).set(THRUST_FORCE, force.thrust());
        describe(inputs, plane, force, result);
    }

    private static void describe(
            Inputs inputs, ShearPlane plane, ToolForce force, Result.Builder result) {
        OrthogonalCut cut = CutInputs.cut(inputs);
        FaceForce shear = force.onShearPlane(plane.angle());
        ForceCircle.resolve(cut, plane, force, result);
        result.set(SHEAR_ANGLE, toDegrees(plane.angle()))
                .set(CircleQuantities.SHEAR_STRAIN, plane.strain())
                .set(CHIP_COMPRESSION, plane.compression())
                .set(CHIP_THICKNESS, plane.compression() * cut.thickness())
                .set(CircleQuantities.RESULTANT_FORCE, force.resultant())
                .set(CircleQuantities.FRICTION_ANGLE, toDegrees(force.angle() + cut.rake()))
                .set(MerchantDeclaration.SHEAR_FORCE, shear.tangential())
                .set(MerchantDeclaration.SHEAR_PLANE_NORMAL_FORCE, shear.normal())
                .set(
                        MerchantDeclaration.SHEAR_PLANE_NORMAL_STRESS,
                        shear.normal() / plane.area(cut))
                .set(
                        MerchantDeclaration.SPECIFIC_ENERGY,
                        force.cutting() / cut.area() / MPA_PER_J_PER_MM3);
        if (inputs.has(SPEED)) {
            double speed = inputs.number(SPEED);
            result.set(MerchantDeclaration.CHIP_SPEED, speed / plane.compression())
                    .set(MerchantDeclaration.SHEAR_SPEED, speed * plane.shearSpeedRatio())
                    .set(POWER, force.power(speed));
        }
    }
}
