package org.shearline.engine.calibration;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import org.shearline.api.Diagnostic;
import org.shearline.engine.Progress;
import org.shearline.mechanics.calibration.CrossValidation;
import org.shearline.mechanics.calibration.Design;
import org.shearline.mechanics.calibration.Law;
import org.shearline.mechanics.calibration.LawFit;
import org.shearline.mechanics.calibration.Trial;
import org.shearline.mechanics.calibration.UnfittableException;

/** Fits every law to a set of tests and ranks them. */
public final class Calibrator {
    private static final int MOST_TESTS = 20_000;

    /** Beyond these the choice of law hardly flatters its error, and checking that is slow. */
    private static final int MOST_NESTED_CONDITIONS = 30;

    private static final int MOST_NESTED_TESTS = 200;

    /** A mean error above this, as a fraction, is worth a word. */
    private static final double GOOD_FIT = 0.05;

    private Calibrator() {}

    /**
     * Takes up to a second or so for a usual series, so not on the UI thread.
     *
     * @throws CancellationException if the progress says so
     */
    public static CalibrationResult calibrate(List<TestRecord> records, Progress progress)
            throws CalibrationException {
        if (records.size() > MOST_TESTS) {
            throw new CalibrationException(
                    "There are "
                            + records.size()
                            + " tests, but a calibration takes at most "
                            + MOST_TESTS
                            + ". Select fewer, or average the repeats.");
        }
        UsableTests usable = new UsableTests(records);
        List<OrthogonalTest> tests = usable.tests();
        List<Diagnostic> notes = usable.diagnostics();
        List<Trial> trials =
                Design.trials(tests.stream().map(OrthogonalTest::measurement).toList());
        Advice advice = new Advice(tests, trials);
        int conditions = Design.conditions(trials);
        if (conditions < Advice.LEAST_CONDITIONS) {
            throw refusal(
                    tests.isEmpty()
                            ? "No test can be used. Each needs uncut_thickness, width and measured_cutting_force."
                            : advice.tooFew(),
                    notes);
        }
        notes.addAll(advice.diagnostics());
        CrossValidation validation =
                new CrossValidation(
                        () -> {
                            if (progress.isCancelled()) {
                                throw new CancellationException();
                            }
                        });
        Map<String, String> rejected = new LinkedHashMap<>();
        List<LawFit> fits = fit(validation, trials, tests.get(0).rake().isPresent(), rejected);
        if (fits.isEmpty()) {
            throw refusal(
                    "No law fits these tests. Kienzle's, the simplest, fails because "
                            + rejected.get(Law.KIENZLE.id())
                            + ". Check the columns and their units.",
                    notes);
        }
        boolean nested = conditions <= MOST_NESTED_CONDITIONS && tests.size() <= MOST_NESTED_TESTS;
        OptionalDouble nestedError =
                nested
                        ? validation
                                .nestedError(fits.stream().map(LawFit::law).toList(), trials)
                                .stream()
                                .map(error -> 100 * error)
                                .findFirst()
                        : OptionalDouble.empty();
        List<LawFit> ranked = CrossValidation.rank(fits);
        if (ranked.get(0).error() > GOOD_FIT) {
            notes.add(
                    Diagnostic.info(
                            "loose-fit",
                            "Even the best law misses by more than 5 % on average. If the tests span a change of chip form, such as a built-up edge at low speed, calibrate each side apart"));
        }
        return new CalibrationResult(
                tests,
                conditions,
                ranked.stream().map(fit -> LawResult.of(fit, tests)).toList(),
                rejected,
                nestedError,
                notes);
    }

    private static List<LawFit> fit(
            CrossValidation validation,
            List<Trial> trials,
            boolean hasRake,
            Map<String, String> rejected) {
        List<LawFit> fits = new ArrayList<>();
        for (Law law : Law.values()) {
            if (law.needsRake() && !hasRake) {
                rejected.put(law.id(), "no test gives the rake");
                continue;
            }
            try {
                fits.add(validation.assess(law, trials));
            } catch (UnfittableException e) {
                rejected.put(law.id(), e.getMessage());
            }
        }
        return fits;
    }

    private static CalibrationException refusal(String reason, List<Diagnostic> notes) {
        return new CalibrationException(
                reason
                        + notes.stream()
                                .map(note -> " " + note.message() + ".")
                                .collect(Collectors.joining()));
    }
}
