package org.shearline.cli.calibrate;

import static org.shearline.api.Quantities.CUTTING_FORCE;
import static org.shearline.api.Quantities.THRUST_FORCE;
import static org.shearline.tables.results.JsonOutput.object;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.shearline.engine.calibration.CalibrationResult;
import org.shearline.engine.calibration.FittedConstant;
import org.shearline.engine.calibration.ForceFit;
import org.shearline.engine.calibration.LawResult;

/** A calibration for other programs. Errors are in percent. */
final class CalibrationData {
    private CalibrationData() {}

    static Map<String, Object> json(CalibrationResult result) {
        return object(
                "best",
                result.best().id(),
                "cross_validated_error",
                result.best().errors(),
                "nested_error",
                object(CUTTING_FORCE.key(), result.nestedError()),
                "tests",
                result.tests().size(),
                "conditions",
                result.conditions(),
                "laws",
                result.laws().stream().map(law -> law(result, law)).toList(),
                "not_fitted",
                result.rejected(),
                "diagnostics",
                Stream.concat(result.diagnostics().stream(), result.best().diagnostics().stream())
                        .toList());
    }

    /** One row for each constant of each law. */
    static List<List<?>> rows(CalibrationResult result) {
        List<List<?>> rows = new ArrayList<>();
        rows.add(
                List.of(
                        "law",
                        "cutting_force_error [%]",
                        "thrust_force_error [%]",
                        "constant",
                        "value",
                        "unit",
                        "low",
                        "high"));
        for (LawResult law : result.laws()) {
            Map<String, Double> errors = law.errors();
            for (FittedConstant constant : law.constants()) {
                rows.add(
                        Arrays.asList(
                                law.id(),
                                errors.get(CUTTING_FORCE.key()),
                                errors.get(THRUST_FORCE.key()),
                                constant.quantity().key(),
                                constant.value(),
                                constant.quantity().unit().symbol(),
                                cell(constant.low()),
                                cell(constant.high())));
            }
        }
        return rows;
    }

    private static Object cell(OptionalDouble value) {
        return value.isPresent() ? value.getAsDouble() : "";
    }

    private static Map<String, Object> law(CalibrationResult result, LawResult law) {
        Map<String, Object> constants = object();
        for (FittedConstant constant : law.constants()) {
            constants.put(
                    constant.quantity().key(),
                    object(
                            "value",
                            constant.value(),
                            "unit",
                            constant.quantity().unit().symbol(),
                            "fitted",
                            constant.fitted(),
                            "low",
                            constant.low(),
                            "high",
                            constant.high()));
        }
        Map<String, Object> forces = object();
        law.forces().forEach(fit -> forces.put(fit.force().key(), force(fit)));
        return object(
                "law",
                law.id(),
                "name",
                law.name(),
                "formula",
                law.formula(),
                "cross_validated_error",
                law.errors(),
                "constants",
                constants,
                "inputs",
                result.inputs(law),
                "forces",
                forces,
                "diagnostics",
                law.diagnostics());
    }

    private static Map<String, Object> force(ForceFit fit) {
        return object(
                "bias",
                fit.crossValidated().bias(),
                "worst_error",
                fit.crossValidated().worstError(),
                "fitted_error",
                fit.fitted().meanError(),
                "tests",
                fit.points().stream()
                        .map(
                                point ->
                                        object(
                                                "test",
                                                point.test().name(),
                                                "measured",
                                                point.measured(),
                                                "fitted",
                                                point.fitted(),
                                                "left_out",
                                                point.leftOut(),
                                                "outlier",
                                                point.outlier()))
                        .toList());
    }
}
