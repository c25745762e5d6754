package org.shearline.solvers.oxley;

import static java.lang.Math.toDegrees;
import static org.shearline.api.Quantities.CHIP_COMPRESSION;
import static org.shearline.api.Quantities.CHIP_THICKNESS;
import static org.shearline.api.Quantities.CONTACT_LENGTH;
import static org.shearline.api.Quantities.CUTTING_FORCE;
import static org.shearline.api.Quantities.POWER;
import static org.shearline.api.Quantities.SHEAR_ANGLE;
import static org.shearline.api.Quantities.SPEED;
import static org.shearline.api.Quantities.THRUST_FORCE;

import java.util.OptionalDouble;
import org.osgi.service.component.annotations.Component;
import org.shearline.api.Inputs;
import org.shearline.api.Result;
import org.shearline.api.Solver;
import org.shearline.api.SolverDescriptor;
import org.shearline.mechanics.merchant.OrthogonalCut;
import org.shearline.mechanics.merchant.ShearPlane;
import org.shearline.mechanics.merchant.ToolForce;
import org.shearline.mechanics.oxley.ChipFormation;
import org.shearline.mechanics.oxley.Oxley;
import org.shearline.mechanics.oxley.Ploughing;
import org.shearline.mechanics.oxley.PrimaryZone;
import org.shearline.mechanics.oxley.Workpiece;
import org.shearline.solvers.merchant.CircleQuantities;
import org.shearline.solvers.merchant.CutInputs;
import org.shearline.solvers.merchant.ForceCircle;

/** An orthogonal cut predicted from material constants alone. */
@Component(service = Solver.class)
public final class OxleySolver implements Solver {
    @Override
    public SolverDescriptor descriptor() {
        return OxleyDeclaration.DESCRIPTOR;
    }

    @Override
    public Result solve(Inputs inputs) {
        Result.Builder result = Result.builder();
        OrthogonalCut cut = CutInputs.cut(inputs);
        Workpiece work = OxleyInputs.workpiece(inputs, result::add);
        OptionalDouble radius = OxleyInputs.ploughingRadius(inputs, result::add);
        double speed = inputs.number(SPEED);
        Oxley.Outcome outcome = Oxley.solve(work, cut.rake(), cut.thickness(), speed);
        if (!(outcome instanceof Oxley.Balanced balanced)) {
            return result.add(OxleyNotes.failure(outcome)).build();
        }
        ChipFormation chip = balanced.chip();
        ToolForce force = chip.force(cut);
        ForceCircle.resolve(cut, chip.plane(), force, result);
        if (radius.isPresent()) {
            ToolForce edge =
                    Ploughing.perLength(
                                    chip.primary().flowStress(), radius.getAsDouble(), cut.rake())
                            .times(cut.width());
            result.set(OxleyDeclaration.PLOUGHING_CUTTING_FORCE, edge.cutting())
                    .set(OxleyDeclaration.PLOUGHING_THRUST_FORCE, edge.thrust());
            force = force.plus(edge);
        }
        result.set(CUTTING_FORCE, force.cutting())
                .set(THRUST_FORCE, force.thrust())
                .set(POWER, force.power(speed));
        describe(cut, chip, result);
        OxleyNotes.doubts(inputs, cut.thickness(), work, balanced, result::add);
        return result.build();
    }

    private static void describe(OrthogonalCut cut, ChipFormation chip, Result.Builder result) {
        ShearPlane plane = chip.plane();
        PrimaryZone zone = chip.primary();
        result.set(SHEAR_ANGLE, toDegrees(plane.angle()))
                .set(CHIP_THICKNESS, plane.compression() * cut.thickness())
                .set(CHIP_COMPRESSION, plane.compression())
                .set(CONTACT_LENGTH, chip.contactLength(cut.thickness()))
                .set(CircleQuantities.SHEAR_STRAIN, plane.strain())
                .set(OxleyDeclaration.SHEAR_ZONE_TEMPERATURE, zone.temperature())
                .set(OxleyDeclaration.INTERFACE_TEMPERATURE, chip.interfaceTemperature())
                .set(OxleyDeclaration.INTERFACE_SHEAR_STRESS, zone.interfaceShearStress())
                .set(OxleyDeclaration.INTERFACE_NORMAL_STRESS, zone.interfacePressure())
                .set(OxleyDeclaration.SHEAR_STRAIN_RATE, zone.shearRate())
                .set(OxleyDeclaration.STRAIN_RATE_CONSTANT, zone.rateConstant())
                .set(OxleyDeclaration.SECONDARY_ZONE_RATIO, chip.delta());
    }
}
