package org.shearline.tables.internal.grid;

import java.util.ArrayList;
import java.util.List;
import org.shearline.tables.input.Limit;
import org.shearline.tables.input.ReadException;
import org.shearline.tables.input.ReadProblem;

/** Gathers the rows that hold something, within the limits. */
final class RowCollector {
    /** Titles and headers do not count against the limit on rows. */
    private static final int HEADER_ALLOWANCE = 100;

    private final String source;
    private final List<GridRow> rows = new ArrayList<>();
    private long characters;

    RowCollector(String source) {
        this.source = source;
    }

    void add(int line, List<Cell> cells) throws ReadException {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isEmpty()) {
            width--;
        }
        // A spreadsheet keeps a comment line as a cell, and quotes it when it saves CSV.
        if (width == 0 || cells.get(0).text().startsWith("# ")) {
            return;
        }
        String place = ReadProblem.place(source, line);
        Limit.COLUMNS.check(width, place);
        for (Cell cell : cells) {
            Limit.CELL_LENGTH.check(cell.text().length(), place);
        }
        GridRow row = new GridRow(line, cells.subList(0, width));
        rows.add(row);
        characters += row.length();
        Limit.ROWS.check(rows.size() - HEADER_ALLOWANCE, source);
        Limit.TABLE_TEXT.check(characters, source);
    }

    List<GridRow> rows() {
        return rows;
    }
}
