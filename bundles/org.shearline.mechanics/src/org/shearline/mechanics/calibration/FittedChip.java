package org.shearline.mechanics.calibration;

import static java.lang.Math.toRadians;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.ToDoubleBiFunction;
import org.shearline.mechanics.merchant.OrthogonalCut;
import org.shearline.mechanics.merchant.ShearPlane;
import org.shearline.mechanics.merchant.ToolForce;

/** The chip compression as a power law, for the laws that go through the shear plane. */
final class FittedChip {
    static final PowerRelation COMPRESSION =
            PowerRelation.named("chip compression", "compression", "K", "");

    private FittedChip() {}

    static Regression fit(List<Trial> trials) throws UnfittableException {
        return COMPRESSION.fit(Sample.of(trials, Measurement::compression));
    }

    static ShearPlane plane(Map<String, Double> constants, Condition at) {
        return ShearPlane.ofCompression(COMPRESSION.value(constants, at), toRadians(at.rake()));
    }

    /** A section of 1 mm², on which a force is the specific force. */
    static OrthogonalCut unitCut(Condition at) {
        return new OrthogonalCut(toRadians(at.rake()), 1, 1);
    }

    /** A quantity of the specific force, for each test that has both its components. */
    static List<Sample> ofForces(
            List<Trial> trials, ToDoubleBiFunction<Measurement, ToolForce> quantity) {
        return Sample.of(
                trials,
                test ->
                        test.thrust().isEmpty()
                                ? OptionalDouble.empty()
                                : OptionalDouble.of(
                                        quantity.applyAsDouble(
                                                test,
                                                new ToolForce(
                                                                test.cutting(),
                                                                test.thrust().getAsDouble())
                                                        .times(1 / test.condition().thickness()))));
    }
}
