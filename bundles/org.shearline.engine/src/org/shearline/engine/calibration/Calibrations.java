package org.shearline.engine.calibration;

import static java.lang.Math.abs;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.shearline.api.InputException;
import org.shearline.api.unit.Numbers;
import org.shearline.api.unit.ValueException;
import org.shearline.engine.Progress;
import org.shearline.mechanics.calibration.Factor;
import org.shearline.model.Calibration;
import org.shearline.model.ModelFactory;
import org.shearline.model.content.Ids;
import org.shearline.model.content.Values;

/** Turns a fitted law into the element of a project that a study can refer to. */
public final class Calibrations {
    /** Far finer than any confidence interval, and still easy to read in a diff. */
    private static final int CONSTANT_DIGITS = 6;

    private static final int ERROR_DIGITS = 3;

    private static final double ROUNDING = 1e-5;

    private Calibrations() {}

    /** The name that a series' calibration has unless the user gives another. */
    public static String nameFor(String seriesName) {
        return "Calibration of " + seriesName;
    }

    /** A new calibration that is in no project yet and refers to no series. */
    public static Calibration create(String name, CalibrationResult result, LawResult law) {
        Calibration calibration = ModelFactory.eINSTANCE.createCalibration();
        calibration.setId(Ids.create(name));
        calibration.setName(name);
        fill(calibration, result, law);
        return calibration;
    }

    /** Replaces its law, constants, range, errors and source. What refers to it still does. */
    public static void fill(Calibration calibration, CalibrationResult result, LawResult law) {
        calibration.setLaw(law.id());
        calibration.setSource(
                "Fitted to "
                        + result.tests().size()
                        + " tests at "
                        + result.conditions()
                        + " cutting conditions");
        calibration.getParameters().clear();
        result.inputs(law)
                .forEach(
                        (key, value) ->
                                calibration
                                        .getParameters()
                                        .add(Values.parameter(key, stored(value))));
        calibration.getErrors().clear();
        law.errors()
                .forEach(
                        (key, value) ->
                                calibration
                                        .getErrors()
                                        .add(
                                                Values.parameter(
                                                        key, Numbers.brief(value, ERROR_DIGITS))));
    }

    /**
     * The fit behind a stored calibration, made again from the tests that lie in its range. Empty
     * unless that gives the stored constants, so it is never another fit than the one in use.
     *
     * @param stored the calibration's parameters
     */
    public static Optional<CalibrationResult> refit(
            String lawId, Map<String, Object> stored, List<TestRecord> series, Progress progress) {
        try {
            CalibrationResult result =
                    Calibrator.calibrate(
                            series.stream().filter(test -> isInRange(test, stored)).toList(),
                            progress);
            return result.law(lawId)
                    .filter(
                            law ->
                                    law.constants().stream()
                                            .allMatch(
                                                    constant ->
                                                            stored.get(constant.quantity().key())
                                                                            instanceof Double value
                                                                    && abs(value - constant.value())
                                                                            <= ROUNDING
                                                                                    * abs(value)))
                    .map(law -> result);
        } catch (CalibrationException e) {
            return Optional.empty();
        }
    }

    private static boolean isInRange(TestRecord record, Map<String, Object> stored) {
        OrthogonalTest test;
        try {
            test = OrthogonalTest.of(record);
        } catch (ValueException | InputException e) {
            return false;
        }
        return Stream.of(Factor.values())
                .allMatch(
                        factor ->
                                test.setting(Advice.quantity(factor)).stream()
                                        .allMatch(
                                                value ->
                                                        !(stored.get(factor.rangeKey("min"))
                                                                                instanceof
                                                                                Double min
                                                                        && value
                                                                                < min
                                                                                        - ROUNDING
                                                                                                * abs(
                                                                                                        min))
                                                                && !(stored.get(
                                                                                        factor
                                                                                                .rangeKey(
                                                                                                        "max"))
                                                                                instanceof
                                                                                Double max
                                                                        && value
                                                                                > max
                                                                                        + ROUNDING
                                                                                                * abs(
                                                                                                        max))));
    }

    /** A constant as a project holds it. */
    public static String stored(double value) {
        return Numbers.brief(value, CONSTANT_DIGITS);
    }
}
