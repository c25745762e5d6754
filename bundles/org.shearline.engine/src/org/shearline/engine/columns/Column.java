package org.shearline.engine.columns;

import java.util.function.Function;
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

    /** Whether it describes the case, not what came of it. */
    public boolean isGiven() {
        return role.compareTo(Role.OUTPUT) < 0;
    }
}
