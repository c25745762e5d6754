package org.shearline.mechanics.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.shearline.mechanics.merchant.ToolForce;

/** Each force is a shearing part that grows with the thickness, and an edge part that does not. */
final class LinearForm implements LawForm {
    private final LinearRelation cutting;
    private final LinearRelation thrust;

    LinearForm(boolean extended) {
        cutting = Direction.CUTTING.linear(extended);
        thrust = Direction.THRUST.linear(extended);
    }

    @Override
    public List<Constant> constants() {
        return cutting.constants();
    }

    @Override
    public List<Constant> thrustConstants() {
        return thrust.constants();
    }

    @Override
    public List<Regression> fit(List<Trial> trials) throws UnfittableException {
        List<Regression> fits =
                new ArrayList<>(List.of(cutting.fit(Sample.of(trials, Direction.CUTTING::force))));
        List<Sample> thrusts = Sample.of(trials, Direction.THRUST::force);
        if (!thrusts.isEmpty()) {
            fits.add(thrust.fit(thrusts));
        }
        return fits;
    }

    @Override
    public Optional<Prediction> predict(Map<String, Double> constants, Condition at) {
        boolean hasThrust = constants.containsKey(thrust.slope().key());
        return Optional.of(
                Prediction.ofForces(
                        cutting.specificForce(constants, at),
                        hasThrust
                                ? OptionalDouble.of(thrust.specificForce(constants, at))
                                : OptionalDouble.empty(),
                        new ToolForce(
                                cutting.edgeForce(constants, at),
                                hasThrust ? thrust.edgeForce(constants, at) : 0)));
    }
}
