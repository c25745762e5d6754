package org.shearline.report.html;

import java.util.List;
import java.util.OptionalInt;
import org.shearline.api.unit.Unit;
import org.shearline.engine.CaseResult;
import org.shearline.engine.columns.Column;
import org.shearline.engine.columns.Column.Role;
import org.shearline.engine.uncertainty.Interval;
import org.shearline.report.draw.Digits;
import org.shearline.report.plots.Display;

/** Writes the cells of one column, with as many decimals in each so that the digits line up. */
final class Cells {

    private static final int DIGITS = 4;

    private final Column column;
    private final Display display;
    private final Unit unit;
    private final OptionalInt decimals;
    private final boolean isText;
    private final boolean isMain;

    Cells(Column column, boolean isMain, List<CaseResult> cases, Display display) {
        this.isMain = isMain;
        this.column = column;
        this.display = display;
        unit = display.unit(column.unit());
        isText = cases.stream().anyMatch(result -> column.value(result) instanceof String);
        decimals =
                column.decimals(
                        cases.stream()
                                .map(column::value)
                                .filter(Double.class::isInstance)
                                .mapToDouble(value -> shown((Double) value)));
    }

    Column column() {
        return column;
    }

    /** Whether it is a headline output, or the error of one. */
    boolean isMain() {
        return isMain;
    }

    /** A carried number of no known unit cannot be converted, and must not pass for inches. */
    String unit() {
        boolean unknown = column.role() == Role.CARRIED && !isText && unit.symbol().isEmpty();
        return unknown && display.inch() ? "as given" : unit.symbol();
    }

    String style() {
        return isText ? "text" : "";
    }

    void write(Html html, CaseResult result) {
        Object value = column.value(result);
        html.open("td", "class", style());
        html.text(
                value instanceof Double number
                        ? number(number)
                        : value == null ? "–" : value.toString());
        if (column.role() == Role.OUTPUT) {
            result.interval(column.subject())
                    .filter(Interval::hasWidth)
                    .ifPresent(interval -> interval(html, interval));
        }
        html.close();
    }

    private void interval(Html html, Interval interval) {
        html.element(
                "small",
                Digits.of(shown(interval.low()), 3)
                        + " to "
                        + Digits.of(shown(interval.high()), 3));
        if (interval.unresolved() > 0) {
            html.element("small", Digits.of(100 * interval.unresolved(), 2) + " % unresolved");
        }
    }

    private String number(double value) {
        if (column.isGiven() && column.role() != Role.SPREAD) {
            return display.given(column.unit(), value);
        }
        return decimals.isEmpty()
                ? Digits.of(shown(value), DIGITS)
                : Digits.fixed(shown(value), decimals.getAsInt());
    }

    private double shown(double value) {
        return column.role() == Role.SPREAD
                ? column.unit().convertDifference(value, unit)
                : column.unit().convert(value, unit);
    }
}
