package org.shearline.tables.input;

import java.util.Locale;

/** The sizes past which input is refused. The manual states the same figures. */
public enum Limit {
    TABLE_BYTES(50_000_000, "bytes in a table file"),
    UNPACKED_BYTES(200_000_000, "bytes in a workbook once it is unpacked"),
    WORKBOOK_PARTS(10_000, "parts in a workbook"),
    SHEET_CELLS(50_000_000, "cells in a sheet, the empty ones between them included"),
    ROWS(500_000, "rows in a table"),
    COLUMNS(1_000, "columns in a table"),
    CELL_LENGTH(32_767, "characters in a cell"),
    TABLE_TEXT(50_000_000, "characters in all the cells of a table"),
    IMPORTED_CELLS(500_000, "cells (rows times columns) in one import"),
    RECORD_BYTES(8_000_000_000L, "bytes in a dynamometer record"),
    RECORD_LINE_LENGTH(65_000, "characters in a line of a dynamometer record"),
    CHANNELS(64, "channels in a dynamometer record");

    private final long most;
    private final String counted;

    Limit(long most, String counted) {
        this.most = most;
        this.counted = counted;
    }

    public long most() {
        return most;
    }

    /** Refuses a count past this limit. */
    public void check(long count, String place) throws ReadException {
        if (count > most) {
            throw new ReadException(
                    place,
                    String.format(Locale.ROOT, "too large: the limit is %,d %s", most, counted));
        }
    }
}
