package org.shearline.ui.views.analysis;

import java.util.DoubleSummaryStatistics;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.shearline.api.Quantity;
import org.shearline.api.unit.Numbers;
import org.shearline.api.unit.Unit;
import org.shearline.api.unit.Units;

/**
 * One column of a listing.
 *
 * @param name short, for the header
 * @param meaning in full, for the header's tooltip
 * @param cell gives, for a row, a number in the unit, an {@link Amount}, a text, or null
 */
public record Field(String name, String meaning, Unit unit, Kind kind, IntFunction<Object> cell) {
    private static final int GIVEN_DIGITS = 5;
    private static final int MOST_DECIMALS = 5;

    /** What the numbers of a column are, which decides their digits and their conversion. */
    public enum Kind {
        GIVEN,
        /** An uncertainty, to which the zero of a scale does not matter. */
        SPREAD,
        COMPUTED,
        PERCENTAGE
    }

    /** A column of texts, counts or amounts. */
    static Field of(String name, IntFunction<Object> cell) {
        return of(name, Units.NONE, cell);
    }

    static Field of(String name, Unit unit, IntFunction<Object> cell) {
        return new Field(
                name,
                name,
                unit,
                unit.equals(Units.PERCENT) ? Kind.PERCENTAGE : Kind.COMPUTED,
                cell);
    }

    /** A column that is headed by the quantity's symbol, where it has one. */
    static Field of(Quantity quantity, IntFunction<OptionalDouble> number) {
        String name = quantity.symbol().isEmpty() ? quantity.label() : quantity.symbol();
        return new Field(
                name,
                quantity.label(),
                quantity.unit(),
                Kind.COMPUTED,
                row -> number.apply(row).stream().boxed().findAny().orElse(null));
    }

    Field as(Kind other) {
        return new Field(name, meaning, unit, other, cell);
    }

    Field inInches() {
        Unit target = Units.inInchSystem(unit);
        return new Field(name, meaning, target, kind, row -> converted(row, target));
    }

    private Object converted(int row, Unit target) {
        Object value = cell.apply(row);
        if (value instanceof Double number && !target.equals(unit)) {
            return kind == Kind.SPREAD
                    ? unit.convertDifference(number, target)
                    : unit.convert(number, target);
        }
        return value instanceof Amount amount ? amount.inInches() : value;
    }

    /** The name with the unit. */
    public String heading() {
        return unit.symbol().isEmpty() ? name : name + " (" + unit.symbol() + ")";
    }

    /** The text of each row, with digits that suit some sample rows, and a dash for no value. */
    public IntFunction<String> texts(int... samples) {
        DoubleFunction<String> digits =
                switch (kind) {
                    case GIVEN, SPREAD -> value -> Numbers.brief(value, GIVEN_DIGITS);
                    case PERCENTAGE -> value -> String.format(Locale.ROOT, "%.1f", value);
                    case COMPUTED -> aligned(samples);
                };
        return row -> {
            Object value = cell.apply(row);
            if (value instanceof Double number) {
                return digits.apply(number);
            }
            return value == null ? "–" : value.toString().replaceAll("\\R", " ");
        };
    }

    /** The same decimals all down the column: four digits of its largest value. */
    private DoubleFunction<String> aligned(int... samples) {
        DoubleSummaryStatistics sizes =
                IntStream.of(samples)
                        .mapToObj(cell)
                        .filter(Double.class::isInstance)
                        .mapToDouble(value -> Math.abs((Double) value))
                        .summaryStatistics();
        double decimals = Math.max(0, 3 - Math.floor(Math.log10(sizes.getMax())));
        if (!(decimals <= MOST_DECIMALS) || sizes.getMax() > 1e9) {
            return Numbers::brief;
        }
        String pattern = "%." + (int) decimals + "f";
        double leastWithTwoDigits = Math.pow(10, 1 - decimals);
        return value ->
                Math.abs(value) < leastWithTwoDigits
                        ? Numbers.brief(value, 2)
                        : String.format(Locale.ROOT, pattern, value);
    }
}
