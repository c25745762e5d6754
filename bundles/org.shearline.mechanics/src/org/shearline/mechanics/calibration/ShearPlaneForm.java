package org.shearline.mechanics.calibration;

import static java.lang.Math.atan;
import static java.lang.Math.sin;
import static java.lang.Math.toRadians;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.shearline.mechanics.merchant.ShearPlane;
import org.shearline.mechanics.merchant.ToolForce;

/**
 * Chip compression, shear stress and friction as power laws. The stress is resolved on the fitted
 * plane, so tests with no measured chip count too, and scatter in the chips stays out of the force.
 */
final class ShearPlaneForm implements LawForm {
    private static final PowerRelation STRESS =
            PowerRelation.named("shear stress", "shear_stress", "τ", "MPa");
    private static final PowerRelation FRICTION =
            PowerRelation.named("friction", "friction", "μ", "");

    @Override
    public List<Constant> constants() {
        return Stream.of(FittedChip.COMPRESSION, STRESS, FRICTION)
                .flatMap(relation -> relation.constants().stream())
                .toList();
    }

    @Override
    public List<Constant> thrustConstants() {
        return List.of();
    }

    @Override
    public List<Regression> fit(List<Trial> trials) throws UnfittableException {
        Regression chip = FittedChip.fit(trials);
        Map<String, Double> constants = Regression.constants(List.of(chip));
        List<Sample> stresses =
                FittedChip.ofForces(
                        trials,
                        (test, force) -> {
                            double angle = FittedChip.plane(constants, test.condition()).angle();
                            return force.onShearPlane(angle).tangential() * sin(angle);
                        });
        if (stresses.isEmpty()) {
            throw new UnfittableException("no test gives the thrust force");
        }
        List<Sample> frictions =
                FittedChip.ofForces(
                        trials,
                        (test, force) ->
                                force.onRakeFace(toRadians(test.condition().rake())).friction());
        return List.of(chip, STRESS.fit(stresses), FRICTION.fit(frictions));
    }

    @Override
    public Optional<Prediction> predict(Map<String, Double> constants, Condition at) {
        ShearPlane plane = FittedChip.plane(constants, at);
        if (!plane.formsChip()) {
            return Optional.empty();
        }
        ToolForce force =
                plane.force(
                        FittedChip.unitCut(at),
                        STRESS.value(constants, at),
                        atan(FRICTION.value(constants, at)) - plane.rake());
        return Optional.of(
                new Prediction(
                        force.cutting(),
                        OptionalDouble.of(force.thrust()),
                        Prediction.NO_EDGE_FORCE,
                        Optional.of(plane),
                        Optional.empty()));
    }
}
