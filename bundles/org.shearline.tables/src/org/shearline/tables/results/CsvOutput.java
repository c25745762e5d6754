package org.shearline.tables.results;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** Writes CSV rows: UTF-8, commas, LF, numbers at full precision, and text that stays text. */
public final class CsvOutput {
    private static final int BUFFER_BYTES = 1 << 16;

    private final OutputStream out;
    private final CsvLine line = new CsvLine();

    public CsvOutput(OutputStream out) {
        this.out = new BufferedOutputStream(out, BUFFER_BYTES);
    }

    /** Each cell is a Number, a String, or null for an empty one. */
    public void row(List<?> cells) throws IOException {
        formatted(line.format(cells.toArray()));
    }

    void formatted(byte[] row) throws IOException {
        out.write(row);
    }

    /** Must follow the last row. */
    public void flush() throws IOException {
        out.flush();
    }
}
