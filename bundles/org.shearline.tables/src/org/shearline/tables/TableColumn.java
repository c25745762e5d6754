package org.shearline.tables;

import java.util.Optional;
import org.shearline.api.Quantity;
import org.shearline.api.unit.Unit;

/**
 * A column of a table, and what it was taken for.
 *
 * @param index its place in the file, from 0
 * @param heading as written; no two columns of a table have the same
 * @param quantity empty if the column is only carried through
 * @param unit of its numbers as they are written
 * @param inverse whether it holds one over the quantity
 * @param doubt why the user has yet to say what it is
 */
public record TableColumn(
        int index,
        String heading,
        Optional<Quantity> quantity,
        Unit unit,
        boolean inverse,
        Optional<String> doubt) {

    public boolean doubtful() {
        return doubt.isPresent();
    }

    /** For messages: {@code column 6 (Pz, kN)}. */
    public String describe() {
        return describe(index, heading);
    }

    static String describe(int index, String heading) {
        return "column " + (index + 1) + " (" + heading + ")";
    }
}
