package org.shearline.tables;

import java.util.Optional;
import org.shearline.api.Quantity;
import org.shearline.api.unit.Unit;

/**
 * A column of a table, and what it was taken for.
 *
 * @param index its place in the file, from 0
 * @param heading as written, with the unit under it if it is carried; no two are the same
 * @param quantity empty if the column is only carried through
 * @param unit of its numbers as they are written
 * @param inverse whether it holds one over the quantity
 * @param reversed whether it holds the quantity with the other sign
 * @param doubt why the user has yet to say what it is
 */
public record TableColumn(
        int index,
        String heading,
        Optional<Quantity> quantity,
        Unit unit,
        boolean inverse,
        boolean reversed,
        Optional<String> doubt) {

    public boolean doubtful() {
        return doubt.isPresent();
    }

    /** What to put before the name of its quantity, to show that it holds 1/K or -F. */
    public String prefix() {
        return (reversed ? "-" : "") + (inverse ? "1 / " : "");
    }

    double signed(double value) {
        return (reversed ? -value : value) + 0.0; // no -0
    }

    /** For messages: {@code column 6 (Pz, kN)}. */
    public String describe() {
        return describe(index, heading);
    }

    static String describe(int index, String heading) {
        return "column " + (index + 1) + " (" + heading + ")";
    }
}
