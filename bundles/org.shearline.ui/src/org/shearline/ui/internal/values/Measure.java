package org.shearline.ui.internal.values;

import java.util.Objects;
import java.util.Optional;
import org.shearline.api.Quantities;
import org.shearline.api.Quantity;
import org.shearline.api.Range;
import org.shearline.api.unit.Numbers;
import org.shearline.api.unit.Unit;
import org.shearline.api.unit.ValueException;
import org.shearline.model.content.Values;
import org.shearline.ui.session.DisplayUnits;

/**
 * A quantity in the unit that the user sees and types.
 *
 * @param unit the unit shown; the model keeps the quantity's own
 */
public record Measure(Quantity quantity, Unit unit) {
    private static final int OWN_DIGITS = 10;
    private static final int CONVERTED_DIGITS = 5;

    /** A solver's limit this far out only guards its arithmetic, and would be noise in a hint. */
    private static final double FAR = 1000;

    /** The quantity in the units that the user prefers. */
    public static Measure of(Quantity quantity) {
        return new Measure(quantity, DisplayUnits.of(quantity));
    }

    /** The label, and the symbol unless the label ends with it. */
    public String title() {
        return quantity.label().endsWith(" " + quantity.symbol())
                ? quantity.label()
                : (quantity.label() + "  " + quantity.symbol()).strip();
    }

    /** The meaning and the possible range. */
    public String hint() {
        Range limits = quantity.limits();
        return hint(
                limits.max() < FAR
                        ? limits
                        : Quantities.find(quantity.key()).map(Quantity::limits).orElse(limits));
    }

    /** The meaning and a range. */
    public String hint(Range range) {
        return (quantity.meaning() + "  " + inequality(range)).strip();
    }

    /** Such as "0 ≤ γ ≤ 20°", in the unit shown and never broken across lines. */
    public String inequality(Range range) {
        Range shown = range.convert(quantity.unit(), unit);

        boolean hasMin = Double.isFinite(shown.min());
        String symbol = quantity.symbol().isEmpty() ? "value" : quantity.symbol();
        String text = "";
        if (Double.isFinite(shown.max())) {
            String from = hasMin ? Numbers.brief(shown.min()) + less(shown.minIncluded()) : "";
            text = from + symbol + less(shown.maxIncluded()) + unit.format(shown.max());
        } else if (hasMin) {
            text = symbol + (shown.minIncluded() ? " ≥ " : " > ") + unit.format(shown.min());
        }
        return text.replace(' ', '\u00a0');
    }

    /** A stored value without its unit; empty for null. */
    public String show(Object value) {
        if (value instanceof Double number) {
            return digits(quantity.unit().convert(number, unit));
        }
        return Objects.toString(value, "");
    }

    /** A stored number to four digits, without its unit. */
    public String brief(double value) {
        return Numbers.brief(quantity.unit().convert(value, unit));
    }

    /** A stored uncertainty without its unit. */
    public String showDifference(double difference) {
        return digits(quantity.unit().convertDifference(difference, unit));
    }

    /**
     * The value to store for typed text: null for none, else a Double or a String.
     *
     * @throws ValueException if it cannot be read or is impossible
     */
    public Object read(String text) {
        if (text.isBlank()) {
            return null;
        }
        Object value =
                quantity.isNumber()
                        ? (Object) Numbers.parse(text, unit, quantity.unit())
                        : quantity.parse(text);
        return possible(value);
    }

    /** The value itself, or a {@link ValueException} that says why it is impossible. */
    Object possible(Object value) {
        Optional<String> problem = problemWith(value);
        if (problem.isPresent()) {
            throw new ValueException(problem.get());
        }
        return value;
    }

    /** Why a stored value is impossible, in the unit shown. */
    public Optional<String> problemWith(Object value) {
        if (value instanceof Double number && quantity.isNumber()) {
            return quantity.limits().contains(number)
                    ? Optional.empty()
                    : Optional.of(
                            unit.append(show(number))
                                    + " is impossible: it must be "
                                    + quantity.limits()
                                            .convert(quantity.unit(), unit)
                                            .describe(unit));
        }
        return value == null ? Optional.empty() : quantity.problemWith(Values.text(value));
    }

    private static String less(boolean orEqual) {
        return orEqual ? " ≤ " : " < ";
    }

    private String digits(double shown) {
        return Numbers.brief(shown, unit.equals(quantity.unit()) ? OWN_DIGITS : CONVERTED_DIGITS);
    }
}
