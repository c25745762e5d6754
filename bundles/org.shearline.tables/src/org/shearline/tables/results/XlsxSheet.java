package org.shearline.tables.results;

import java.io.IOException;
import java.util.List;
import org.dhatim.fastexcel.Worksheet;
import org.shearline.tables.input.Limit;

/** One sheet under a frozen header, written out as it grows. */
final class XlsxSheet {
    private static final int ROWS_IN_MEMORY = 1000;
    private static final int NARROWEST = 12;
    private static final int WIDEST = 40;

    private final Worksheet sheet;
    private int row;

    XlsxSheet(Worksheet sheet, List<String> headings) {
        this.sheet = sheet;
        sheet.freezePane(0, 1);
        for (int column = 0; column < headings.size(); column++) {
            String heading = headings.get(column);
            text(column, heading);
            sheet.style(0, column).bold().set();
            sheet.width(column, Math.max(NARROWEST, Math.min(WIDEST, heading.length() + 3)));
        }
    }

    boolean isFull() {
        return row + 1 >= Worksheet.MAX_ROWS;
    }

    /** Adds a row of numbers, strings and nulls. */
    void add(List<Object> cells) throws IOException {
        row++;
        for (int column = 0; column < cells.size(); column++) {
            Object value = cells.get(column);
            if (value instanceof Double number) {
                sheet.value(row, column, number);
            } else if (value != null && !value.toString().isEmpty()) {
                text(column, value.toString());
            }
        }
        if (row % ROWS_IN_MEMORY == 0) {
            sheet.flush();
        }
    }

    void finish() throws IOException {
        sheet.finish();
    }

    /** A string cell is never calculated; the text format keeps it so when the user edits it. */
    private void text(int column, String text) {
        int length = (int) Math.min(text.length(), Limit.CELL_LENGTH.most());
        sheet.inlineString(row, column, text.substring(0, length));
        if (length > 0 && "=+-@".indexOf(text.charAt(0)) >= 0) {
            sheet.style(row, column).format("@").set();
        }
    }
}
