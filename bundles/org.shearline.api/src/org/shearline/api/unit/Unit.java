package org.shearline.api.unit;

import java.util.Objects;

/** A unit of measurement. The usual ones are in {@link Units}. */
public final class Unit {
    static final String LENGTH = "length";
    static final String FEED = "feed per revolution";

    private final String symbol;
    private final String kind;
    private final double scale;
    private final double offset;

    /** A value v in this unit is (v + offset) · scale in the base unit of its kind. */
    Unit(String symbol, String kind, double scale, double offset) {
        this.symbol = Objects.requireNonNull(symbol);
        this.kind = kind;
        this.scale = scale;
        this.offset = offset;
    }

    /** The known unit with this symbol, or else a new one that converts to no other. */
    public static Unit of(String symbol) {
        return Units.exactly(symbol).orElseGet(() -> new Unit(symbol, symbol, 1, 0));
    }

    /** As printed, such as {@code mm/rev}; empty for a pure number. */
    public String symbol() {
        return symbol;
    }

    /** What it measures, in words, such as {@code force}. */
    public String kind() {
        return kind;
    }

    /** A length converts to a feed, because people leave out "per revolution"; not the reverse. */
    public boolean convertsTo(Unit target) {
        return kind.equals(target.kind) || LENGTH.equals(kind) && FEED.equals(target.kind);
    }

    /**
     * Converts a value, rounded to 15 digits so that 42.3 µm is 0.0423 mm with no binary noise.
     *
     * @throws ValueException if the units measure different things
     */
    public double convert(double value, Unit target) {
        if (equals(target)) {
            return value;
        }
        requireConvertible(target);
        return Numbers.tidy((value + offset) * scale / target.scale - target.offset);
    }

    /** Converts a difference or an uncertainty, to which the zero of a scale does not matter. */
    public double convertDifference(double difference, Unit target) {
        if (equals(target)) {
            return difference;
        }
        requireConvertible(target);
        return Numbers.tidy(difference * scale / target.scale);
    }

    /** The value to four significant digits with this unit, such as {@code 0.58 mm}. */
    public String format(double value) {
        return append(Numbers.brief(value));
    }

    /** Puts the symbol after a number that is already text. */
    public String append(String number) {
        return symbol.isEmpty() || "°".equals(symbol) ? number + symbol : number + " " + symbol;
    }

    private void requireConvertible(Unit target) {
        if (!convertsTo(target)) {
            throw new ValueException(
                    (symbol.isEmpty() ? "a pure number" : symbol + " is a unit of " + kind)
                            + ", but "
                            + (target.symbol.isEmpty()
                                    ? "a number with no unit"
                                    : "a unit such as " + target.symbol)
                            + " is needed");
        }
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Unit unit && symbol.equals(unit.symbol) && kind.equals(unit.kind);
    }

    @Override
    public int hashCode() {
        return symbol.hashCode();
    }

    @Override
    public String toString() {
        return symbol;
    }
}
