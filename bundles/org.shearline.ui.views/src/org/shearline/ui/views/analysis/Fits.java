package org.shearline.ui.views.analysis;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.shearline.api.Diagnostic;
import org.shearline.api.Diagnostic.Severity;
import org.shearline.api.Quantities;
import org.shearline.api.Quantity;
import org.shearline.engine.PlanException;
import org.shearline.engine.calibration.CalibrationException;
import org.shearline.engine.calibration.CalibrationResult;
import org.shearline.engine.calibration.Calibrations;
import org.shearline.engine.calibration.Calibrator;
import org.shearline.engine.calibration.LawResult;
import org.shearline.engine.calibration.TestFilter;
import org.shearline.engine.calibration.TestRecord;
import org.shearline.model.Calibration;
import org.shearline.model.CuttingTest;
import org.shearline.model.Project;
import org.shearline.model.TestSeries;
import org.shearline.model.content.Labels;
import org.shearline.model.file.Projects;
import org.shearline.report.calibration.CalibrationFigures;
import org.shearline.report.figure.Figure;
import org.shearline.report.plots.Display;
import org.shearline.ui.views.analysis.Chooser.Option;

/** Fits the cutting laws to a test series and arranges the outcome for the views. */
public final class Fits {
    private final CalibrationResult result;
    private final String name;

    private Fits(CalibrationResult result, String name) {
        this.result = result;
        this.name = name;
    }

    /** Whether some test has a measured cutting force, and the thickness or feed that gave it. */
    public static boolean suits(TestSeries series) {
        return series.getTests().stream()
                .anyMatch(
                        test ->
                                has(test, Quantities.MEASURED_CUTTING_FORCE)
                                        && (has(test, Quantities.UNCUT_THICKNESS)
                                                || has(test, Quantities.FEED)));
    }

    private static boolean has(CuttingTest test, Quantity quantity) {
        return test.getParameters().stream().anyMatch(it -> quantity.key().equals(it.getKey()));
    }

    /** Takes a snapshot of the tests. The filter holds rules such as {@code speed>=70; rake=0}. */
    public static Task<Analysis> task(TestSeries series, String filter) {
        List<TestRecord> tests = TestRecord.of(series);
        List<String> rules =
                Stream.of(filter.split(";"))
                        .map(String::strip)
                        .filter(rule -> !rule.isEmpty())
                        .toList();
        String name =
                Calibrations.nameFor(Labels.name(series))
                        + (rules.isEmpty() ? "" : " (" + String.join("; ", rules) + ")");
        return progress -> {
            try {
                return new Fits(
                                Calibrator.calibrate(TestFilter.apply(rules, tests), progress),
                                name)
                        .analysis();
            } catch (CalibrationException e) {
                throw new PlanException(e.getMessage(), e);
            }
        };
    }

    private Analysis analysis() {
        Listing laws = FitListings.laws(result);
        Map<String, List<Listing>> listings = new HashMap<>();
        for (LawResult law : result.laws()) {
            listings.put(
                    law.id(),
                    Stream.of(
                                    laws,
                                    FitListings.constants(law),
                                    FitListings.tests(law),
                                    FitListings.advice(result, law))
                            .filter(listing -> listing.rows() > 0)
                            .toList());
        }
        List<Page> pages = List.of(page("Fit", false), page("Residuals", true));
        Optional<Diagnostic> warning =
                Stream.concat(result.diagnostics().stream(), result.best().diagnostics().stream())
                        .filter(it -> it.severity() != Severity.INFO)
                        .findFirst();
        String summary =
                String.format(
                        Locale.ROOT,
                        "Recommended: %s. Cross-validated error of the cutting force: %.1f %%.%s",
                        result.best().name(),
                        result.best().forces().get(0).crossValidated().meanError(),
                        warning.map(it -> " " + it.message() + ".").orElse(""));
        return new Analysis(
                summary,
                warning.map(Diagnostic::severity).orElse(Severity.INFO),
                pages,
                choices -> listings.get(law(choices).id()),
                Optional.empty());
    }

    private LawResult law(Choices choices) {
        return result.law(choices.value(Choices.LAW)).orElse(result.best());
    }

    private Page page(String title, boolean residuals) {
        return new Page(title, (choices, progress) -> picture(choices, residuals));
    }

    private Picture picture(Choices choices, boolean residuals) {
        LawResult law = law(choices);
        List<Figure> figures =
                CalibrationFigures.of(result, law, new Display(choices.inch())).stream()
                        .filter(figure -> figure.id().contains("residuals") == residuals)
                        .toList();
        List<Option> laws =
                result.laws().stream()
                        .map(
                                it ->
                                        new Option(
                                                it.id(),
                                                it.name()
                                                        + (it == result.best()
                                                                ? " (recommended)"
                                                                : "")))
                        .toList();
        Step store =
                new Step(
                        "Store in Project",
                        "Keep the law "
                                + law.name()
                                + " as \""
                                + name
                                + "\", for turning studies to use. It replaces a calibration of that name.",
                        series -> store((TestSeries) series, law));
        return new Picture(
                figures,
                List.of(new Chooser(Choices.LAW, "Law", laws, law.id())),
                Optional.of(store));
    }

    private Calibration store(TestSeries series, LawResult law) {
        Project project = Projects.of(series);
        for (Calibration stored : project.getCalibrations()) {
            if (stored.getSeries() == series && name.equals(stored.getName())) {
                Calibrations.fill(stored, result, law);
                return stored;
            }
        }
        Calibration created = Calibrations.create(name, result, law);
        created.setSeries(series);
        project.getCalibrations().add(created);
        return created;
    }
}
