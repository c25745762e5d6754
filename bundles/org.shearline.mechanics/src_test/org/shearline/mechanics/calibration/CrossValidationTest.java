package org.shearline.mechanics.calibration;

import static java.lang.Math.abs;
import static java.lang.Math.log;
import static java.lang.Math.pow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.shearline.mechanics.merchant.ShearPlane;

class CrossValidationTest {
    private static final CrossValidation VALIDATION = new CrossValidation(() -> {});
    private static final double[] THICKNESSES = {0.05, 0.1, 0.15, 0.2, 0.3, 0.4};

    private static Measurement test(double thickness, double force) {
        return new Measurement(
                new Condition(thickness, 100, 0),
                force,
                OptionalDouble.empty(),
                OptionalDouble.empty());
    }

    private static LawFit assess(Law law, Stream<Measurement> tests) throws UnfittableException {
        return VALIDATION.assess(law, Design.trials(tests.toList()));
    }

    @ParameterizedTest
    @EnumSource(Law.class)
    void recoversTheConstantsThatMadeTheTests(Law law) throws UnfittableException {
        Map<String, Double> truth = new HashMap<>();
        Stream.concat(law.constants().stream(), law.thrustConstants().stream())
                .forEach(constant -> truth.put(constant.key(), plausible(constant)));
        List<Measurement> tests = new ArrayList<>();
        for (int i = 0; i < 27; i++) {
            Condition at = new Condition(0.1 * (1 + i % 3), 60 * (1 + i / 3 % 3), 8 * (i / 9) - 4);
            Prediction made = law.predict(truth, at).orElseThrow();
            tests.add(
                    new Measurement(
                            at,
                            made.cuttingForce(at.thickness()),
                            made.thrustForce(at.thickness()),
                            OptionalDouble.of(
                                    made.plane().map(ShearPlane::compression).orElse(2.0))));
        }
        LawFit fit = assess(law, tests.stream());
        assertEquals(truth.size(), fit.estimates().size());
        for (Estimate estimate : fit.estimates()) {
            double expected = estimate.constant().in(truth);
            assertEquals(
                    expected, estimate.value(), 1e-6 * abs(expected), estimate.constant().key());
        }
        assertEquals(0, fit.error(), 1e-6);
        assertEquals(List.of(), fit.outliers());
    }

    private static double plausible(Constant constant) {
        return switch (constant.unit()) {
            case "MPa" -> 700;
            case "N/mm" -> 40;
            case "1/°" -> -0.01;
            case "°" -> 6;
            default ->
                    switch (constant.key()) {
                        case "compression_scale" -> 2;
                        case "friction_scale" -> 0.5;
                        default -> 0.15;
                    };
        };
    }

    @Test
    void theIntervalsAreThoseOfALineThroughTheLogarithms() throws UnfittableException {
        double[] forces = {190, 335, 425, 560, 720, 930};
        SimpleRegression line = new SimpleRegression();
        IntStream.range(0, forces.length)
                .forEach(i -> line.addData(log(THICKNESSES[i]), log(forces[i])));
        for (int repeats : new int[] {1, 5}) {
            Estimate exponent =
                    assess(
                                    Law.KIENZLE,
                                    IntStream.range(0, repeats * forces.length)
                                            .map(i -> i % forces.length)
                                            .mapToObj(i -> test(THICKNESSES[i], forces[i])))
                            .estimates()
                            .get(1);
            assertEquals(1 - line.getSlope(), exponent.value(), 1e-9);
            assertEquals(
                    line.getSlopeConfidenceInterval(),
                    exponent.high().orElseThrow() - exponent.value(),
                    1e-8,
                    "copies of a test must not narrow the interval");
        }
    }

    @Test
    void aConditionIsLeftOutWithItsRepeats() throws UnfittableException {
        // The other two conditions lie on F = 1000·h, so both tests at about 0.4 mm must too.
        LawFit fit =
                assess(
                        Law.KIENZLE,
                        Stream.of(
                                test(0.1, 100), test(0.2, 200), test(0.4, 500), test(0.401, 500)));
        assertEquals(1000, fit.leftOut().get(2).cutting(), 1e-6);
        assertEquals(1000, fit.leftOut().get(3).cutting(), 1e-6);
    }

    @Test
    void flagsAWrongTestAndNoOther() throws UnfittableException {
        Random random = new Random(9);
        LawFit fit =
                assess(
                        Law.KIENZLE,
                        IntStream.range(0, 18)
                                .mapToObj(
                                        i ->
                                                test(
                                                        THICKNESSES[i % 6],
                                                        1800
                                                                * pow(THICKNESSES[i % 6], 0.75)
                                                                * (i == 7
                                                                        ? 1.3
                                                                        : 1
                                                                                + 0.02
                                                                                        * random
                                                                                                .nextGaussian()))));
        assertEquals(List.of(new Outlier(7, "cutting force")), fit.outliers());
    }

    @Test
    void anEdgeForceIsNeverNegative() throws UnfittableException {
        Estimate edge =
                assess(
                                Law.LINEAR,
                                DoubleStream.of(THICKNESSES).mapToObj(h -> test(h, 2000 * h - 30)))
                        .estimates()
                        .get(1);
        assertEquals(0, edge.value());
        assertFalse(edge.fitted());
    }

    @Test
    void aThrustThatChangesSignIsLeftToTheLinearLaw() throws UnfittableException {
        List<Measurement> tests =
                DoubleStream.of(THICKNESSES)
                        .mapToObj(
                                h ->
                                        new Measurement(
                                                new Condition(h, 100, 30),
                                                900 * h + 20,
                                                OptionalDouble.of(30 - 200 * h),
                                                OptionalDouble.empty()))
                        .toList();
        assertTrue(
                assess(Law.KIENZLE, tests.stream())
                        .withoutThrust()
                        .orElseThrow()
                        .contains("not positive"));
        assertEquals(-200, assess(Law.LINEAR, tests.stream()).estimates().get(2).value(), 1e-6);
    }
}
