package org.shearline.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.shearline.api.Quantity;
import org.shearline.api.unit.Numbers;
import org.shearline.api.unit.Unit;
import org.shearline.api.unit.Units;
import org.shearline.api.unit.ValueException;

/** What is asked of one input: one value, a list or a sweep, and perhaps an uncertainty. */
public final class Setting {
    private static final Pattern PLUS_MINUS = Pattern.compile("\\+/?-|±");
    private static final Pattern COUNT = Pattern.compile("\\d{1,30}");

    private final Quantity quantity;
    private final List<Object> values;
    private final Spread spread;

    private Setting(Quantity quantity, List<Object> values, Spread spread) {
        this.quantity = quantity;
        this.values = values;
        this.spread = spread;
    }

    /**
     * Reads {@code 0,2}, {@code 0.008in/rev}, {@code 0.1..0.5:9}, {@code 10;20;45}, {@code
     * 1.98+-0.05}, {@code 1.98+-2%} or {@code +-2%}. Limits are checked later, case by case.
     *
     * @throws ValueException with the cause; the caller adds the key and the place
     */
    public static Setting parse(Quantity quantity, String text) {
        return parse(quantity, text, quantity.unit());
    }

    /** As {@link #parse(Quantity, String)}, with bare numbers in the assumed unit. */
    public static Setting parse(Quantity quantity, String text, Unit assumed) {
        if (text.isBlank()) {
            throw new ValueException("a value is needed");
        }
        if (!quantity.isNumber()) {
            List<Object> words = new ArrayList<>();
            for (String word : text.split(";", -1)) {
                words.add(quantity.parse(word));
            }
            return of(quantity, words);
        }
        Matcher plusMinus = PLUS_MINUS.matcher(text);
        if (!plusMinus.find()) {
            return numbers(quantity, text, assumed);
        }
        return uncertain(
                quantity,
                text.substring(0, plusMinus.start()),
                text.substring(plusMinus.end()).strip(),
                assumed);
    }

    /** Each value is a {@link Double} in the quantity's unit, or a {@link String}. */
    public static Setting of(Quantity quantity, List<?> values) {
        return new Setting(quantity, List.copyOf(values), null);
    }

    /**
     * That many even steps, both ends included.
     *
     * @throws ValueException if the count is under 2 or past the limit on cases
     */
    public static Setting sweep(Quantity quantity, double from, double to, long count) {
        if (count > Plan.MOST_CASES) {
            throw new ValueException("the sweep has too many steps: " + Plan.LIMIT_ON_CASES);
        }
        if (count < 1 || count == 1 && Double.compare(from, to) != 0) {
            throw new ValueException("a sweep needs at least 2 steps, not " + count);
        }
        return new Setting(quantity, new EvenSteps(from, to, (int) count), null);
    }

    private static Setting uncertain(Quantity quantity, String value, String doubt, Unit assumed) {
        if (doubt.isEmpty()) {
            throw new ValueException("the uncertainty is missing after +-");
        }
        boolean relative = doubt.endsWith("%") && !quantity.unit().equals(Units.PERCENT);
        // In 1.98+-0.05kN and in 1.98kN+-0.05 the one unit holds for both numbers.
        Unit valueUnit = relative ? assumed : Numbers.unitOf(doubt, assumed);
        List<Object> values = List.of();
        Unit doubtUnit = assumed;
        if (!value.isBlank()) {
            values = numbers(quantity, value, valueUnit).values;
            doubtUnit = sharedUnit(value, assumed);
        }
        double amount =
                relative
                        ? Numbers.parse(doubt, Units.PERCENT) / 100
                        : Numbers.parseDifference(doubt, doubtUnit, quantity.unit());
        if (amount < 0) {
            throw new ValueException("an uncertainty cannot be negative");
        }
        return new Setting(quantity, values, new Spread(amount, relative));
    }

    private static Setting numbers(Quantity quantity, String text, Unit assumed) {
        Unit unit = sharedUnit(text, assumed);
        List<Object> values = new ArrayList<>();
        for (String part : parts(text)) {
            values.add(Numbers.parse(part, unit, quantity.unit()));
        }
        if (!text.contains("..")) {
            return of(quantity, values);
        }
        String count = text.substring(text.lastIndexOf(':') + 1).strip();
        if (!COUNT.matcher(count).matches()) {
            throw new ValueException("'" + count + "' is not a whole number of steps");
        }
        long steps = (long) Double.parseDouble(count);
        return sweep(quantity, (Double) values.get(0), (Double) values.get(1), steps);
    }

    /** The unit of the last number, which holds for those before it that name none. */
    private static Unit sharedUnit(String text, Unit assumed) {
        String[] parts = parts(text);
        Unit unit = assumed;
        for (String part : parts) {
            unit = Numbers.unitOf(part, unit);
        }
        return unit;
    }

    private static String[] parts(String text) {
        int dots = text.indexOf("..");
        if (dots < 0) {
            return text.split(";", -1);
        }
        int colon = text.lastIndexOf(':');
        if (colon < dots || text.contains("...")) {
            throw new ValueException("write a sweep as FROM..TO:STEPS, such as 0.1..0.5:9");
        }
        return new String[] {text.substring(0, dots), text.substring(dots + 2, colon)};
    }

    public Quantity quantity() {
        return quantity;
    }

    /** Unmodifiable, and empty where only an uncertainty is given. */
    public List<Object> values() {
        return Collections.unmodifiableList(values);
    }

    public Optional<Spread> spread() {
        return Optional.ofNullable(spread);
    }
}
