package org.shearline.tables.internal.grid;

import java.util.ArrayList;
import java.util.List;

/** A row that is not empty. Its cells share one string, so a large table fits a small heap. */
public final class GridRow {
    private static final char END = '\0';
    private static final char TYPED = '\1';

    private final int line;
    private final String packed;

    GridRow(int line, List<Cell> cells) {
        this.line = line;
        StringBuilder joined = new StringBuilder();
        for (Cell cell : cells) {
            if (cell.typed()) {
                joined.append(TYPED);
            }
            joined.append(cell.text()).append(END);
        }
        packed = joined.toString();
    }

    /** The line of the file or the row of the sheet, from 1. */
    public int line() {
        return line;
    }

    /** The cells up to the last one that is not empty. */
    public List<Cell> cells() {
        List<Cell> cells = new ArrayList<>();
        int start = 0;
        while (start < packed.length()) {
            int end = packed.indexOf(END, start);
            boolean typed = packed.charAt(start) == TYPED;
            cells.add(new Cell(packed.substring(typed ? start + 1 : start, end), typed));
            start = end + 1;
        }
        return cells;
    }

    /** The cell at this index, which is empty past the end of the row. */
    public static Cell at(List<Cell> cells, int index) {
        return index < cells.size() ? cells.get(index) : Cell.EMPTY;
    }

    public boolean hasSameCells(GridRow other) {
        return packed.equals(other.packed);
    }

    int length() {
        return packed.length();
    }
}
