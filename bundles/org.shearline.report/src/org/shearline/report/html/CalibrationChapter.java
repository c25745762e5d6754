package org.shearline.report.html;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.shearline.api.Quantities;
import org.shearline.api.Quantity;
import org.shearline.api.unit.Units;
import org.shearline.engine.SolverCatalog;
import org.shearline.engine.calibration.CalibrationResult;
import org.shearline.engine.calibration.Calibrations;
import org.shearline.engine.calibration.FittedConstant;
import org.shearline.engine.calibration.LawResult;
import org.shearline.engine.calibration.TestRecord;
import org.shearline.model.Calibration;
import org.shearline.model.TestSeries;
import org.shearline.model.content.Labels;
import org.shearline.model.content.Values;
import org.shearline.report.calibration.CalibrationFigures;
import org.shearline.report.draw.Digits;

/** A stored calibration, with the fit behind it where its series still gives that fit. */
final class CalibrationChapter implements Chapter {

    private static final int DIGITS = 4;

    private final String title;
    private final String notes;
    private final String lawId;
    private final Map<String, Object> stored;
    private final Map<String, Quantity> declared = new HashMap<>();
    private final Map<String, String> errors = new LinkedHashMap<>();
    private final Map<String, String> sources = new LinkedHashMap<>();
    private final List<TestRecord> tests;

    CalibrationChapter(Calibration calibration, SolverCatalog catalog) {
        title = Labels.name(calibration);
        notes = Objects.requireNonNullElse(calibration.getNotes(), "");
        lawId = Objects.requireNonNullElse(calibration.getLaw(), "");
        stored = new LinkedHashMap<>(Values.of(calibration));
        stored.remove("law");
        catalog.solvers().stream()
                .flatMap(solver -> solver.descriptor().inputs().stream())
                .forEach(input -> declared.putIfAbsent(input.key(), input.quantity()));
        calibration
                .getErrors()
                .forEach(error -> errors.put(String.valueOf(error.getKey()), error.getValue()));
        sources.put("Calibration", calibration.getSource());
        TestSeries series = calibration.getSeries();
        boolean hasSeries = series != null && !series.eIsProxy();
        tests = hasSeries ? TestRecord.of(series) : List.of();
        if (hasSeries) {
            sources.put(Labels.of(series), series.getSource());
        }
        sources.values().removeIf(source -> source == null || source.isBlank());
    }

    @Override
    public String title() {
        return title;
    }

    @Override
    public void write(Page page) {
        Optional<CalibrationResult> fit = Calibrations.refit(lawId, stored, tests, page.progress());
        Optional<LawResult> law = fit.flatMap(result -> result.law(lawId));
        Html html = page.html().paragraph(notes, "notes");
        html.paragraph(
                law.map(it -> it.name() + " (" + lawId + "): " + it.formula())
                                .orElse("Cutting law " + lawId)
                        + ".",
                "quiet");
        constants(page, law.map(LawResult::constants).orElse(List.of()));
        sources.forEach(html::source);
        errors(page);
        if (fit.isPresent() && law.isPresent()) {
            DiagnosticList.write(page, law.get().diagnostics());
            page.figures(CalibrationFigures.of(fit.get(), law.get(), page.display()));
        } else {
            html.paragraph(
                    (tests.isEmpty()
                                    ? "The project does not hold the tests behind these constants"
                                    : "The series as it is now does not give these constants")
                            + ", so the fit is not plotted.",
                    "quiet");
        }
    }

    /** Always metric, since the laws are formulas in millimetres and newtons. */
    private void constants(Page page, List<FittedConstant> fitted) {
        page.heading("Constants and calibrated range");
        Html html =
                page.html()
                        .openTable(
                                "Quantity",
                                "Symbol",
                                "Value",
                                fitted.isEmpty() ? "" : "95 % confidence interval");
        stored.forEach(
                (key, value) -> {
                    Quantity quantity =
                            declared.getOrDefault(
                                    key, Quantity.number("unknown", "", key, Units.NONE));
                    html.open("tr")
                            .element("td", quantity.label())
                            .open("td")
                            .symbol(quantity.symbol())
                            .close();
                    html.element(
                            "td",
                            value instanceof Double number
                                    ? Digits.withUnit(number, DIGITS, quantity.unit().symbol())
                                    : Values.text(value));
                    String interval =
                            fitted.stream()
                                    .filter(constant -> constant.quantity().key().equals(key))
                                    .map(CalibrationChapter::interval)
                                    .findFirst()
                                    .orElse("");
                    html.element("td", interval).close();
                });
        html.closeTable();
    }

    private static String interval(FittedConstant constant) {
        if (constant.low().isEmpty() || constant.high().isEmpty()) {
            return constant.fitted() ? "unbounded" : "not determined by the tests";
        }
        return Digits.of(constant.low().getAsDouble(), DIGITS)
                + " to "
                + Digits.of(constant.high().getAsDouble(), DIGITS);
    }

    private void errors(Page page) {
        if (errors.isEmpty()) {
            return;
        }
        page.heading("Errors on cutting conditions left out of the fit");
        Html html = page.html().open("div", "class", "numbers").openTable("Result", "Mean error");
        errors.forEach(
                (key, error) ->
                        html.row(
                                Quantities.find(key).map(Quantity::label).orElse(key),
                                error + " %"));
        html.closeTable().close();
    }
}
