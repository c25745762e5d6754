package org.shearline.tables.internal.grid;

import java.util.List;
import java.util.Optional;
import org.shearline.tables.input.Delimiter;

/**
 * The rows of a text file or of one sheet, less comments and empty rows.
 *
 * @param sheet empty for a text file
 * @param delimiter empty for a sheet
 */
public record Grid(String sheet, Optional<Delimiter> delimiter, List<GridRow> rows) {
    /** Copies the rows. */
    public Grid {
        rows = List.copyOf(rows);
    }
}
