package org.shearline.cli.calibrate;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.shearline.api.Diagnostic;
import org.shearline.api.Quantity;
import org.shearline.api.Range;
import org.shearline.api.unit.Numbers;
import org.shearline.engine.Agreement;
import org.shearline.engine.calibration.CalibrationResult;
import org.shearline.engine.calibration.Calibrations;
import org.shearline.engine.calibration.FittedConstant;
import org.shearline.engine.calibration.ForceFit;
import org.shearline.engine.calibration.LawResult;
import org.shearline.tables.results.TextTable;

/** A calibration as a page of text. */
final class CalibrationText {
    private final StringBuilder text = new StringBuilder();
    private final CalibrationResult result;

    private CalibrationText(CalibrationResult result) {
        this.result = result;
    }

    /** All the laws in brief, and one of them in full. */
    static String of(String title, CalibrationResult result, LawResult law) {
        CalibrationText page = new CalibrationText(result);
        page.text.append(TextTable.heading(title));
        page.overview();
        page.ranking();
        page.constants(law);
        page.notes(law);
        return page.text.toString();
    }

    private void overview() {
        String ranges =
                CalibrationResult.SETTINGS.stream()
                        .flatMap(
                                setting ->
                                        result
                                                .range(setting)
                                                .map(range -> range(setting, range))
                                                .stream())
                        .collect(Collectors.joining(", "));
        paragraph(
                result.tests().size()
                        + " tests at "
                        + result.conditions()
                        + " cutting conditions: "
                        + ranges
                        + ".");
    }

    private static String range(Quantity setting, Range range) {
        return setting.key()
                + " "
                + (range.min() < range.max()
                        ? range.describe(setting.unit())
                        : setting.unit().format(range.min()));
    }

    private void ranking() {
        text.append(
                "\nError in % of the cutting force Fc and the thrust Ft, on conditions that the fit has not seen\n");
        TextTable table =
                new TextTable("llrrrrrr")
                        .row("Law", "", "Fc mean", "bias", "worst", "Ft mean", "bias", "worst")
                        .rule();
        for (LawResult law : result.laws()) {
            List<String> row = new ArrayList<>(List.of(law.id(), law.name()));
            for (ForceFit fit : law.forces()) {
                Agreement agreement = fit.crossValidated();
                row.addAll(
                        List.of(
                                percent(agreement.meanError()),
                                percent(agreement.bias()),
                                percent(agreement.worstError())));
            }
            table.row(row);
        }
        text.append(table).append('\n');
        String nested =
                result.nestedError().isEmpty()
                        ? ""
                        : " If the choice of law too is made without the left-out condition, the mean error of the cutting force is "
                                + percent(result.nestedError().getAsDouble())
                                + " %.";
        paragraph("Recommended: " + result.best().id() + "." + nested);
        result.rejected()
                .forEach(
                        (id, reason) ->
                                paragraph("Not fitted: " + id + ", because " + reason + "."));
    }

    private void constants(LawResult law) {
        text.append('\n');
        paragraph(law.name() + ": " + law.formula());
        TextTable table =
                new TextTable("llrll").row("Constant", "", "Value", "Unit", "95 % interval").rule();
        for (FittedConstant constant : law.constants()) {
            Quantity quantity = constant.quantity();
            table.row(
                    quantity.key(),
                    quantity.symbol(),
                    Numbers.brief(constant.value()),
                    quantity.unit().symbol(),
                    interval(constant));
        }
        text.append(table)
                .append(
                        "\nTo use it, store it with --store or --into, or give turning these inputs:\n  law=")
                .append(law.id());
        result.inputs(law)
                .forEach(
                        (key, value) ->
                                text.append(' ')
                                        .append(key)
                                        .append('=')
                                        .append(Calibrations.stored(value)));
        text.append('\n');
    }

    private static String interval(FittedConstant constant) {
        if (!constant.fitted()) {
            return "held; the tests do not determine it";
        }
        return constant.low().isEmpty()
                ? "unbounded"
                : Numbers.brief(constant.low().getAsDouble(), 3)
                        + " to "
                        + Numbers.brief(constant.high().orElseThrow(), 3);
    }

    private void notes(LawResult law) {
        List<Diagnostic> notes = new ArrayList<>(result.diagnostics());
        notes.addAll(law.diagnostics());
        if (!notes.isEmpty()) {
            text.append('\n');
        }
        notes.forEach(
                note ->
                        text.append(
                                TextTable.paragraph(
                                        "",
                                        "  ",
                                        note.severity().word()
                                                + " "
                                                + note.code()
                                                + ": "
                                                + note.message()
                                                + ".")));
    }

    private void paragraph(String prose) {
        text.append(TextTable.paragraph("", "", prose));
    }

    private static String percent(double value) {
        return String.format(Locale.ROOT, "%.1f", Math.round(10 * value) / 10.0);
    }
}
