package org.shearline.engine.columns;

import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.shearline.api.unit.Unit;
import org.shearline.engine.CaseResult;

/**
 * One column of a table of results.
 *
 * @param key its name for programs, such as {@code cutting_force_error}
 * @param subject the key of the input or output that it is about
 * @param cell gives a Double in the unit, a String, or null for an empty cell
 */
public record Column(
        Role role,
        String key,
        String subject,
        String label,
        String symbol,
        Unit unit,
        Function<CaseResult, Object> cell) {

    private static final int MOST_DECIMALS = 5;
    private static final double LARGEST_ALIGNED = 1e7;

    /** What a column holds. */
    public enum Role {
        CARRIED,
        INPUT,
        /** The standard uncertainty of an input. */
        SPREAD,
        OUTPUT,
        /** An output's error against its measured value. */
        ERROR,
        /** One statistic of an output's interval. */
        INTERVAL
    }

    /** A Double, a String, or null. */
    public Object value(CaseResult result) {
        return cell.apply(result);
    }

    /** The key with the unit, as a table that is read back would have it: {@code feed [mm/rev]}. */
    public String heading() {
        String symbol = unit.symbol();
        return symbol.isEmpty() ? key : key + " [" + ("°".equals(symbol) ? "deg" : symbol) + "]";
    }

    /**
     * How many decimals line up these values of it: four digits of the largest and at least three
     * of the smallest. Empty where each value is better off with its own.
     */
    public OptionalInt decimals(DoubleStream values) {
        if (role == Role.ERROR) {
            return OptionalInt.of(1);
        }
        var sizes = values.map(Math::abs).filter(size -> size > 0).summaryStatistics();
        if (isGiven() || sizes.getCount() == 0 || sizes.getMax() >= LARGEST_ALIGNED) {
            return OptionalInt.empty();
        }
        double places =
                Math.max(
                        3 - Math.floor(Math.log10(sizes.getMax())),
                        2 - Math.floor(Math.log10(sizes.getMin())));
        return places > MOST_DECIMALS
                ? OptionalInt.empty()
                : OptionalInt.of((int) Math.max(0, places));
    }

    /** Whether it describes the case, not what came of it. */
    public boolean isGiven() {
        return role.compareTo(Role.OUTPUT) < 0;
    }
}
