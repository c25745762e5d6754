package org.shearline.tables;

import java.util.Optional;
import org.shearline.api.unit.Unit;

/**
 * All that the top of a table says about one column.
 *
 * @param text as written, made unique in its table
 * @param original as written
 * @param unitBelow the column's cell in the units row, or empty
 * @param unitAbove the unit of a heading that spans this column and its neighbours
 */
record ColumnHeading(
        int index, String text, String original, String unitBelow, Optional<Unit> unitAbove) {

    String describe() {
        return TableColumn.describe(index, text);
    }
}
