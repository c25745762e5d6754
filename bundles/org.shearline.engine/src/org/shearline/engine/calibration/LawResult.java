package org.shearline.engine.calibration;

import static org.shearline.api.Quantities.CUTTING_FORCE;
import static org.shearline.api.Quantities.THRUST_FORCE;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.shearline.api.Diagnostic;
import org.shearline.mechanics.calibration.Law;
import org.shearline.mechanics.calibration.LawFit;
import org.shearline.mechanics.calibration.Outlier;
import org.shearline.mechanics.calibration.Prediction;

/**
 * One law, fitted and judged.
 *
 * @param id the value of {@code law} in {@code turning}
 * @param forces the cutting force, then the thrust force if it was fitted
 * @param diagnostics its outliers, and what was not fitted
 */
public record LawResult(
        String id,
        String name,
        String formula,
        List<FittedConstant> constants,
        List<ForceFit> forces,
        List<Diagnostic> diagnostics) {
    /** Copies the lists. */
    public LawResult {
        constants = List.copyOf(constants);
        forces = List.copyOf(forces);
        diagnostics = List.copyOf(diagnostics);
    }

    /** Cross-validated mean absolute error in percent, by output key. */
    public Map<String, Double> errors() {
        Map<String, Double> errors = new LinkedHashMap<>();
        forces.forEach(fit -> errors.put(fit.force().key(), fit.crossValidated().meanError()));
        return errors;
    }

    static LawResult of(LawFit fit, List<OrthogonalTest> tests) {
        Set<Integer> outliers =
                fit.outliers().stream().map(Outlier::index).collect(Collectors.toSet());
        List<ForceFit.Point> cutting = new ArrayList<>();
        List<ForceFit.Point> thrust = new ArrayList<>();
        for (int i = 0; i < tests.size(); i++) {
            OrthogonalTest test = tests.get(i);
            double thickness = test.thickness();
            double width = test.width();
            Prediction fitted = fit.fitted().get(i);
            Prediction leftOut = fit.leftOut().get(i);
            cutting.add(
                    new ForceFit.Point(
                            test,
                            test.cuttingForce(),
                            width * fitted.cuttingForce(thickness),
                            width * leftOut.cuttingForce(thickness),
                            outliers.contains(i)));
            if (test.thrustForce().orElse(0) != 0
                    && fitted.thrust().isPresent()
                    && leftOut.thrust().isPresent()) {
                thrust.add(
                        new ForceFit.Point(
                                test,
                                test.thrustForce().getAsDouble(),
                                width * fitted.thrustForce(thickness).orElseThrow(),
                                width * leftOut.thrustForce(thickness).orElseThrow(),
                                outliers.contains(i)));
            }
        }
        List<ForceFit> forces = new ArrayList<>(List.of(new ForceFit(CUTTING_FORCE, cutting)));
        if (!thrust.isEmpty()) {
            forces.add(new ForceFit(THRUST_FORCE, thrust));
        }
        Law law = fit.law();
        return new LawResult(
                law.id(),
                law.title(),
                law.formula(),
                fit.estimates().stream().map(FittedConstant::of).toList(),
                forces,
                diagnostics(fit, tests));
    }

    private static List<Diagnostic> diagnostics(LawFit fit, List<OrthogonalTest> tests) {
        List<Diagnostic> notes = new ArrayList<>();
        fit.withoutThrust()
                .ifPresent(
                        reason ->
                                notes.add(
                                        Diagnostic.warning(
                                                "thrust-not-fitted",
                                                "Only the cutting force is fitted, because "
                                                        + reason)));
        for (Outlier outlier : fit.outliers()) {
            notes.add(
                    Diagnostic.warning(
                            "outlier",
                            "The "
                                    + outlier.quantity()
                                    + " of "
                                    + tests.get(outlier.index()).name()
                                    + " lies far further from the law than the others. It is kept; check it, and leave it out if it is wrong"));
        }
        return notes;
    }
}
