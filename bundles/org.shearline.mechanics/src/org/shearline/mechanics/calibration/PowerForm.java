package org.shearline.mechanics.calibration;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** Each specific force is a power of the thickness and, when extended, of speed and rake. */
final class PowerForm implements LawForm {
    private final PowerRelation cutting;
    private final PowerRelation thrust;

    PowerForm(boolean extended) {
        cutting = Direction.CUTTING.power(extended);
        thrust = Direction.THRUST.power(extended);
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
        Regression main = cutting.fit(Sample.of(trials, Direction.CUTTING::specificForce));
        List<Sample> thrusts = Sample.of(trials, Direction.THRUST::specificForce);
        return thrusts.isEmpty() ? List.of(main) : List.of(main, thrust.fit(thrusts));
    }

    @Override
    public Optional<Prediction> predict(Map<String, Double> constants, Condition at) {
        OptionalDouble across =
                constants.containsKey(thrust.scale().key())
                        ? OptionalDouble.of(thrust.value(constants, at))
                        : OptionalDouble.empty();
        return Optional.of(
                Prediction.ofForces(
                        cutting.value(constants, at), across, Prediction.NO_EDGE_FORCE));
    }
}
