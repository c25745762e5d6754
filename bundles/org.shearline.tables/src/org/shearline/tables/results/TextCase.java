package org.shearline.tables.results;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.shearline.api.Output;
import org.shearline.api.Quantity;
import org.shearline.api.unit.Numbers;
import org.shearline.engine.CaseResult;
import org.shearline.engine.Spread;
import org.shearline.engine.columns.Column;
import org.shearline.engine.uncertainty.Interval;

/** The values of one case as lists, one value to a line. */
final class TextCase {
    private static final int MOST_INPUTS_RANKED = 3;
    private static final double LEAST_SHARE_NAMED = 0.01;

    private TextCase() {}

    /** The given columns' values, each with its uncertainty if it has one. */
    static String inputs(List<Column> columns, CaseResult result) {
        TextTable table = new TextTable("lll");
        for (Column column : columns) {
            Object value = column.value(result);
            String text = TextColumn.text(column, value);
            Spread spread = result.source().spreads().get(column.key());
            if (spread != null && value instanceof Double number) {
                text += " ± " + Numbers.brief(spread.of(number));
            }
            table.row(column.label(), column.symbol(), column.unit().append(text));
        }
        return table.toString();
    }

    static String outputs(List<Output> outputs, CaseResult result) {
        TextTable table = new TextTable("llrll");
        for (Output output : outputs) {
            Quantity quantity = output.quantity();
            OptionalDouble value = result.output(output.key());
            table.row(
                    quantity.label(),
                    quantity.symbol(),
                    value.isPresent() ? Numbers.brief(value.getAsDouble()) : TextColumn.ABSENT,
                    quantity.unit().symbol(),
                    comparison(output, result));
        }
        return table.toString();
    }

    /** Empty if no output is uncertain. */
    static String intervals(List<Output> outputs, CaseResult result) {
        TextTable table = new TextTable("lrrlrl");
        table.row("", "2.5 %", "97.5 %", "", "Unresolved", "Scatter comes from").rule();
        boolean any = false;
        for (Output output : outputs) {
            Optional<Interval> found = result.interval(output.key()).filter(Interval::hasWidth);
            if (found.isPresent()) {
                any = true;
                Interval interval = found.get();
                table.row(
                        output.quantity().label(),
                        Numbers.brief(interval.low()),
                        Numbers.brief(interval.high()),
                        output.quantity().unit().symbol(),
                        interval.unresolved() > 0 ? percent(interval.unresolved()) : "",
                        ranking(interval));
            }
        }
        return any ? table.toString() : "";
    }

    private static String comparison(Output output, CaseResult result) {
        OptionalDouble error = result.error(output);
        if (error.isEmpty()) {
            return "";
        }
        double measured = result.given(output.measuredKey().orElseThrow()).orElseThrow();
        return TextColumn.signed(error.getAsDouble())
                + " % against the measured "
                + output.quantity().unit().format(measured);
    }

    private static String ranking(Interval interval) {
        return interval.ranking().stream()
                .filter(input -> input.share() >= LEAST_SHARE_NAMED)
                .limit(MOST_INPUTS_RANKED)
                .map(input -> input.key() + " " + percent(input.share()))
                .collect(Collectors.joining(", "));
    }

    private static String percent(double share) {
        return Numbers.brief(100 * share, 2) + " %";
    }
}
