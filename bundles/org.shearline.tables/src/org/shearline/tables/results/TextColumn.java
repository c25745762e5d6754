package org.shearline.tables.results;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.shearline.api.unit.Numbers;
import org.shearline.engine.CaseResult;
import org.shearline.engine.columns.Column;

/** A column of results as text: a heading of several lines, a unit, and cells with like digits. */
record TextColumn(List<String> heading, String unit, List<String> cells, boolean numeric) {
    static final String ABSENT = "-";

    private static final int INPUT_DIGITS = 6;
    private static final int NARROWEST_HEADING = 9;

    static TextColumn of(Column column, List<CaseResult> cases) {
        List<Object> values = new ArrayList<>();
        cases.forEach(result -> values.add(column.value(result)));
        values.replaceAll(value -> "".equals(value) ? null : value);
        boolean numeric = values.stream().noneMatch(String.class::isInstance);
        DoubleFunction<String> digits = digits(column, values);
        List<String> cells = new ArrayList<>();
        for (Object value : values) {
            if (value instanceof Double number) {
                cells.add(digits.apply(number));
            } else {
                cells.add(value != null ? value.toString() : numeric ? ABSENT : "");
            }
        }
        int width = Math.max(NARROWEST_HEADING, widest(cells.stream()));
        String unit = column.unit().symbol();
        String symbol = column.symbol();
        return new TextColumn(
                TextTable.wrap(column.label(), width),
                symbol + (symbol.isEmpty() || unit.isEmpty() ? "" : ", ") + unit,
                cells,
                numeric);
    }

    static TextColumn caseNumbers(List<CaseResult> cases) {
        List<String> cells =
                cases.stream().map(result -> Long.toString(result.source().index() + 1)).toList();
        return new TextColumn(List.of("Case"), "", cells, true);
    }

    /** One value outside a table. */
    static String text(Column column, Object value) {
        return value instanceof Double number
                ? digits(column, List.of()).apply(number)
                : String.valueOf(value);
    }

    /** With the gap before it. */
    int width() {
        return TextTable.GAP
                + widest(Stream.of(heading, List.of(unit), cells).flatMap(List::stream));
    }

    private static int widest(Stream<String> texts) {
        return texts.mapToInt(TextTable::width).max().orElse(0);
    }

    private static DoubleFunction<String> digits(Column column, List<Object> values) {
        if (column.isGiven()) {
            return value -> Numbers.brief(value, INPUT_DIGITS);
        }
        if (column.role() == Column.Role.ERROR) {
            return TextColumn::signed;
        }
        OptionalInt decimals =
                column.decimals(
                        values.stream()
                                .filter(Double.class::isInstance)
                                .mapToDouble(Double.class::cast));
        return decimals.isEmpty() ? Numbers::brief : value -> fixed(value, decimals.getAsInt());
    }

    /** A percentage with its sign. */
    static String signed(double value) {
        return (value > 0 ? "+" : "") + fixed(value, 1);
    }

    static String fixed(double value, int decimals) {
        return new BigDecimal(value).setScale(decimals, RoundingMode.HALF_EVEN).toPlainString();
    }
}
