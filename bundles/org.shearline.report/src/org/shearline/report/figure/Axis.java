package org.shearline.report.figure;

import java.util.List;
import java.util.Optional;

/**
 * One axis of a figure.
 *
 * @param label what the axis measures
 * @param symbol as in a formula, or empty
 * @param unit the symbol of its unit, or empty
 * @param isLog whether the scale is logarithmic
 * @param categories the names at positions 0, 1, 2 and so on, or empty for a numeric axis; on a
 *     vertical axis the first is at the top
 * @param includesZero whether the range reaches to zero whatever the data
 * @param fixedRange the exact range to show, in place of one fitted to the data
 */
public record Axis(
        String label,
        String symbol,
        String unit,
        boolean isLog,
        List<String> categories,
        boolean includesZero,
        Optional<Interval> fixedRange) {

    /** Copies the categories. */
    public Axis {
        categories = List.copyOf(categories);
    }

    /** A linear axis fitted to the data. */
    public static Axis of(String label, String unit) {
        return new Axis(label, "", unit, false, List.of(), false, Optional.empty());
    }

    /** An axis of names; marks address them by index. */
    public static Axis ofCategories(String label, List<String> names) {
        return new Axis(label, "", "", false, names, false, Optional.empty());
    }

    /** This axis with a symbol after its label. */
    public Axis withSymbol(String text) {
        return new Axis(label, text, unit, isLog, categories, includesZero, fixedRange);
    }

    /** This axis on a logarithmic scale. */
    public Axis log() {
        return new Axis(
                label, symbol, unit, true, categories, false, fixedRange.filter(r -> r.min() > 0));
    }

    Axis linear() {
        return new Axis(label, symbol, unit, false, categories, includesZero, fixedRange);
    }

    /** This axis with zero in its range. */
    public Axis withZero() {
        return new Axis(label, symbol, unit, isLog, categories, !isLog, fixedRange);
    }

    /** This axis showing exactly a range; one with no width leaves the axis fitted to the data. */
    public Axis withRange(double min, double max) {
        boolean usable = min < max && Double.isFinite(max - min) && (!isLog || min > 0);
        Optional<Interval> range = usable ? Optional.of(new Interval(min, max)) : Optional.empty();
        return new Axis(label, symbol, unit, isLog, categories, includesZero, range);
    }

    /** Whether the axis shows names, not numbers. */
    public boolean isCategorical() {
        return !categories.isEmpty();
    }

    /** The label, symbol and unit, as they are written along the axis. */
    public String title() {
        return label
                + (symbol.isEmpty() ? "" : " " + symbol)
                + (unit.isEmpty() ? "" : " (" + unit + ")");
    }

    /** The name of the category nearest to a position, or empty off the ends. */
    public String categoryAt(double position) {
        long index = Math.round(position);
        return index >= 0 && index < categories.size() ? categories.get((int) index) : "";
    }
}
