package org.shearline.engine.columns;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.shearline.api.Diagnostic;
import org.shearline.api.Input;
import org.shearline.api.Output;
import org.shearline.api.Quantities;
import org.shearline.api.Quantity;
import org.shearline.api.unit.Unit;
import org.shearline.api.unit.Units;
import org.shearline.engine.CaseResult;
import org.shearline.engine.Plan;
import org.shearline.engine.ResultSet;
import org.shearline.engine.Spread;
import org.shearline.engine.columns.Column.Role;
import org.shearline.engine.uncertainty.Interval;

/** Lists the columns of results: what is carried, the inputs, then the outputs. */
public final class Columns {
    private Columns() {}

    /** Every column that a case of the plan could fill, so they are known before it runs. */
    public static List<Column> of(Plan plan) {
        List<Column> columns = new ArrayList<>();
        plan.headings().forEach(heading -> columns.add(carried(heading)));
        for (Input input : plan.inputs()) {
            columns.add(input(input.quantity()));
            if (plan.uncertainKeys().contains(input.key())) {
                columns.add(spread(input.quantity()));
            }
        }
        List<String> given = plan.inputs().stream().map(Input::key).toList();
        for (Output output : plan.descriptor().outputs()) {
            columns.add(output(output.quantity(), plan.descriptor().outputIndex(output.key())));
            if (output.measuredKey().filter(given::contains).isPresent()) {
                columns.add(error(output));
            }
            if (plan.isUncertain()) {
                columns.addAll(interval(output.quantity()));
            }
        }
        return columns;
    }

    /** Only what tells something: no empty column, unused input or interval of a certain output. */
    public static List<Column> filled(ResultSet results) {
        return of(results.plan()).stream()
                .filter(column -> results.cases().stream().anyMatch(c -> tells(column, c)))
                .filter(column -> column.role() != Role.INPUT || isUsed(column, results))
                .toList();
    }

    /** A case's diagnostics in one cell, each as {@code severity code: message}. */
    public static String diagnostics(CaseResult result) {
        StringJoiner text = new StringJoiner(" | ");
        for (Diagnostic it : result.diagnostics()) {
            text.add(it.severity().word() + " " + it.code() + ": " + it.message());
        }
        return text.toString();
    }

    private static boolean isUsed(Column column, ResultSet results) {
        Input input = results.descriptor().input(column.key()).orElseThrow();
        return !results.cases().stream().allMatch(result -> input.isRuledOutBy(result.inputs()));
    }

    private static boolean tells(Column column, CaseResult result) {
        if (column.role() == Role.INTERVAL) {
            return result.interval(column.subject()).filter(Interval::hasWidth).isPresent();
        }
        return column.value(result) != null;
    }

    private static Column carried(String heading) {
        Optional<Quantity> known = Quantities.find(heading);
        return new Column(
                Role.CARRIED,
                heading,
                heading,
                known.map(Quantity::label).orElseGet(() -> words(heading)),
                known.map(Quantity::symbol).orElse(""),
                known.map(Quantity::unit).orElse(Units.NONE),
                result -> result.source().carried().get(heading));
    }

    /** A key as a label; a heading that is no key stays as the user wrote it. */
    private static String words(String heading) {
        return heading.matches("[a-z][a-z0-9_]*")
                ? heading.substring(0, 1).toUpperCase(Locale.ROOT)
                        + heading.substring(1).replace('_', ' ')
                : heading;
    }

    private static Column input(Quantity quantity) {
        return plain(Role.INPUT, quantity, c -> c.inputs().value(quantity.key()).orElse(null));
    }

    private static Column output(Quantity quantity, int index) {
        return plain(Role.OUTPUT, quantity, result -> boxed(result.output(index)));
    }

    private static Column plain(Role role, Quantity quantity, Function<CaseResult, Object> cell) {
        String key = quantity.key();
        return new Column(
                role, key, key, quantity.label(), quantity.symbol(), quantity.unit(), cell);
    }

    private static Column spread(Quantity quantity) {
        return about(
                Role.SPREAD,
                quantity,
                "uncertainty",
                "uncertainty",
                quantity.unit(),
                result -> {
                    Spread spread = result.source().spreads().get(quantity.key());
                    return spread == null ? null : spread.of(result.inputs().number(quantity));
                });
    }

    private static Column error(Output output) {
        return about(
                Role.ERROR,
                output.quantity(),
                "error",
                "error",
                Units.PERCENT,
                result -> boxed(result.error(output)));
    }

    private static List<Column> interval(Quantity quantity) {
        return List.of(
                statistic(quantity, "low", "2.5 %", quantity.unit(), Interval::low),
                statistic(quantity, "high", "97.5 %", quantity.unit(), Interval::high),
                statistic(
                        quantity,
                        "unresolved",
                        "unresolved draws",
                        Units.PERCENT,
                        interval -> 100 * interval.unresolved()));
    }

    private static Column statistic(
            Quantity quantity,
            String suffix,
            String words,
            Unit unit,
            ToDoubleFunction<Interval> statistic) {
        return about(
                Role.INTERVAL,
                quantity,
                suffix,
                words,
                unit,
                result ->
                        result.interval(quantity.key()).map(statistic::applyAsDouble).orElse(null));
    }

    private static Column about(
            Role role,
            Quantity subject,
            String suffix,
            String words,
            Unit unit,
            Function<CaseResult, Object> cell) {
        String key = subject.key();
        return new Column(
                role, key + "_" + suffix, key, subject.label() + ", " + words, "", unit, cell);
    }

    private static Double boxed(OptionalDouble value) {
        return value.isPresent() ? Double.valueOf(value.getAsDouble()) : null;
    }
}
