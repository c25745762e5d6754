package org.shearline.api;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.shearline.api.unit.Numbers;
import org.shearline.api.unit.Unit;
import org.shearline.api.unit.Units;
import org.shearline.api.unit.ValueException;

/**
 * Something that has a value: its public key, and how people name, measure and limit it. Immutable;
 * the {@code with} methods return a changed copy. Take one of {@link Quantities} where it fits.
 */
public final class Quantity {
    private static final Pattern KEY = Pattern.compile("[a-z][a-z0-9_]*");

    /** A number's value is a {@link Double}; the others' is a {@link String}. */
    public enum Kind {
        NUMBER,
        CHOICE,
        TEXT
    }

    private final String key;
    private final Kind kind;
    private final Names names;
    private final Unit unit;
    private final Range limits;
    private final List<String> choices;

    private Quantity(
            String key, Kind kind, Names names, Unit unit, Range limits, List<String> choices) {
        this.key = requireKey(key);
        this.kind = kind;
        this.names = names;
        this.unit = Objects.requireNonNull(unit, "unit");
        this.limits = Objects.requireNonNull(limits, "limits");
        this.choices = List.copyOf(choices);
    }

    /**
     * A number, at first with no limits.
     *
     * @param key lower-case letters, digits and underscores, such as {@code uncut_thickness}
     * @param symbol as in a formula; may be empty
     * @param label as at the start of a sentence, such as "Uncut chip thickness"
     */
    public static Quantity number(String key, String symbol, String label, Unit unit) {
        return new Quantity(key, Kind.NUMBER, Names.of(symbol, label), unit, Range.ANY, List.of());
    }

    /** One of a few words. */
    public static Quantity choice(String key, String label, List<String> choices) {
        return new Quantity(key, Kind.CHOICE, Names.of("", label), Units.NONE, Range.ANY, choices);
    }

    /** Free text, such as a catalogue code. */
    public static Quantity text(String key, String label) {
        return new Quantity(key, Kind.TEXT, Names.of("", label), Units.NONE, Range.ANY, List.of());
    }

    /** What is physically possible. A value outside fails the case before the solver sees it. */
    public Quantity withLimits(Range possible) {
        return new Quantity(key, kind, names, unit, possible, choices);
    }

    /** Makes this a choice among the given words. */
    public Quantity withChoices(List<String> words) {
        return new Quantity(key, Kind.CHOICE, names, unit, limits, words);
    }

    /** One sentence, shown beside the field and in the help. */
    public Quantity withMeaning(String meaning) {
        return named(new Names(names.symbol, names.label, meaning, names.aliases));
    }

    /** Other names and symbols under which a table's column is recognised. */
    public Quantity withAliases(String... aliases) {
        return named(new Names(names.symbol, names.label, names.meaning, List.of(aliases)));
    }

    private Quantity named(Names changed) {
        return new Quantity(key, kind, changed, unit, limits, choices);
    }

    public String key() {
        return key;
    }

    public Kind kind() {
        return kind;
    }

    public boolean isNumber() {
        return kind == Kind.NUMBER;
    }

    public String symbol() {
        return names.symbol;
    }

    public String label() {
        return names.label;
    }

    public String meaning() {
        return names.meaning;
    }

    public List<String> aliases() {
        return names.aliases;
    }

    /** The unit of every value of this quantity, and of a number typed with no unit. */
    public Unit unit() {
        return unit;
    }

    public Range limits() {
        return limits;
    }

    /** Empty unless this is a choice. */
    public List<String> choices() {
        return choices;
    }

    /**
     * Reads one typed value: a number with an optional unit, or a word. Limits are not checked.
     *
     * @return a {@link Double} in this quantity's unit, or a {@link String}
     * @throws ValueException if a number cannot be read
     */
    public Object parse(String text) {
        if (isNumber()) {
            return Numbers.parse(text, unit);
        }
        String word = text.strip();
        String lower = word.toLowerCase(Locale.ROOT);
        return choices.contains(lower) ? lower : word;
    }

    /** Why the value is impossible, naming the key, the value and the limit; else empty. */
    public Optional<String> problemWith(Object value) {
        if (isNumber()) {
            if (!(value instanceof Double number)) {
                return Optional.of(key + " = '" + value + "', but it must be a number");
            }
            return limits.contains(number)
                    ? Optional.empty()
                    : Optional.of(state(number) + ", but it must be " + limits.describe(unit));
        }
        if (kind == Kind.CHOICE && !choices.contains(value)) {
            return Optional.of(
                    key
                            + " = '"
                            + value
                            + "', but it must be one of "
                            + String.join(", ", choices));
        }
        return value instanceof String
                ? Optional.empty()
                : Optional.of(key + " = " + value + ", but it must be text");
    }

    /** The key with a value, for messages: {@code feed = 0.2 mm/rev}. */
    public String state(double value) {
        return key + " = " + unit.append(Numbers.brief(value, 8));
    }

    static String requireKey(String key) {
        if (!KEY.matcher(key).matches()) {
            throw new IllegalArgumentException(
                    "'" + key + "' is no key: use lower-case letters, digits and underscores");
        }
        return key;
    }

    @Override
    public String toString() {
        return key;
    }

    private record Names(String symbol, String label, String meaning, List<String> aliases) {
        Names {
            Objects.requireNonNull(symbol, "symbol");
            Objects.requireNonNull(label, "label");
            Objects.requireNonNull(meaning, "meaning");
        }

        static Names of(String symbol, String label) {
            return new Names(symbol, label, "", List.of());
        }
    }
}
