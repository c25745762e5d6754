package org.shearline.ui.views.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.shearline.api.Output;
import org.shearline.api.Quantity;
import org.shearline.api.unit.Units;
import org.shearline.engine.Agreement;
import org.shearline.engine.CaseResult;
import org.shearline.engine.DiagnosticSummary.Entry;
import org.shearline.engine.ResultSet;
import org.shearline.engine.uncertainty.Interval;

/** The tables that sum up the cases of a study. */
final class Summaries {
    private Summaries() {}

    /** One row for each kind of diagnostic; selecting it shows the first case that has it. */
    static Listing diagnostics(List<Entry> entries, int cases) {
        List<Field> fields =
                List.of(
                        Field.of("Code", row -> entries.get(row).first().code()),
                        Field.of("Where", row -> entries.get(row).where(cases)),
                        Field.of(
                                "Message of the first case",
                                row -> entries.get(row).first().message()));
        return new Listing(
                "Diagnostics",
                entries.size(),
                fields,
                row -> List.of(entries.get(row).first()),
                (choices, row) ->
                        Listing.Pick.CASE.apply(
                                choices, entries.get(row).caseNumbers().get(0).intValue() - 1));
    }

    static Listing agreement(List<Agreement> rows) {
        return Listing.plain(
                "Against measurement",
                rows.size(),
                List.of(
                        Field.of("Output", row -> rows.get(row).output().quantity().label()),
                        Field.of("Tests", row -> rows.get(row).count()),
                        Field.of("Bias", Units.PERCENT, row -> rows.get(row).bias()),
                        Field.of("Mean error", Units.PERCENT, row -> rows.get(row).meanError()),
                        Field.of("Worst error", Units.PERCENT, row -> rows.get(row).worstError())));
    }

    /** One row for each uncertain output of each case. */
    static Listing intervals(ResultSet results) {
        record Row(int index, CaseResult result, Quantity output, Interval interval) {}
        List<Row> rows = new ArrayList<>();
        for (int i = 0; i < results.cases().size(); i++) {
            CaseResult result = results.cases().get(i);
            for (Output output : results.descriptor().outputs()) {
                Interval interval = result.intervals().get(output.key());
                if (interval != null && interval.hasWidth()) {
                    rows.add(new Row(i, result, output.quantity(), interval));
                }
            }
        }
        List<Field> fields =
                List.of(
                        Field.of("Case", row -> rows.get(row).index() + 1),
                        Field.of("Output", row -> rows.get(row).output().label()),
                        Field.of(
                                "Value",
                                row -> amount(rows.get(row).result(), rows.get(row).output())),
                        Field.of(
                                "2.5 %",
                                row ->
                                        new Amount(
                                                rows.get(row).interval().low(),
                                                rows.get(row).output().unit())),
                        Field.of(
                                "97.5 %",
                                row ->
                                        new Amount(
                                                rows.get(row).interval().high(),
                                                rows.get(row).output().unit())),
                        Field.of(
                                "Unresolved",
                                Units.PERCENT,
                                row -> 100 * rows.get(row).interval().unresolved()),
                        Field.of(
                                "Share of the scatter",
                                row -> ranking(results, rows.get(row).interval())));
        return new Listing(
                "Intervals",
                rows.size(),
                fields,
                row -> List.of(),
                (choices, row) ->
                        Listing.Pick.CASE
                                .apply(choices, rows.get(row).index())
                                .with(Choices.Y, rows.get(row).output().key()));
    }

    /** The outputs of the only case, one to a row, which reads better than one long row. */
    static Listing outputs(ResultSet results) {
        CaseResult result = results.cases().get(0);
        List<Quantity> rows =
                results.outputs().stream()
                        .sorted(Comparator.comparing(output -> !output.isMain()))
                        .map(Output::quantity)
                        .toList();
        List<Field> fields = new ArrayList<>();
        fields.add(Field.of("Output", row -> rows.get(row).label()));
        fields.add(Field.of("Symbol", row -> rows.get(row).symbol()));
        fields.add(Field.of("Value", row -> amount(result, rows.get(row))));
        if (!result.intervals().isEmpty()) {
            fields.add(Field.of("2.5 %", row -> end(result, rows.get(row), Interval::low)));
            fields.add(Field.of("97.5 %", row -> end(result, rows.get(row), Interval::high)));
        }
        fields.add(Field.of("Meaning", row -> rows.get(row).meaning()));
        return Listing.plain("Outputs", rows.size(), fields);
    }

    private static Amount end(CaseResult result, Quantity output, ToDoubleFunction<Interval> end) {
        return result.interval(output.key())
                .filter(Interval::hasWidth)
                .map(it -> new Amount(end.applyAsDouble(it), output.unit()))
                .orElse(null);
    }

    private static Amount amount(CaseResult result, Quantity output) {
        return Amount.of(result.output(output.key()), output);
    }

    private static String ranking(ResultSet results, Interval interval) {
        return interval.ranking().stream()
                .map(
                        input ->
                                results.quantity(input.key())
                                                .map(Quantity::label)
                                                .orElse(input.key())
                                        + " "
                                        + Math.round(100 * input.share())
                                        + " %")
                .collect(Collectors.joining("; "));
    }
}
