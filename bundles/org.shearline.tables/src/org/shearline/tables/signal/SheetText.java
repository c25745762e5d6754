package org.shearline.tables.signal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.shearline.tables.input.Limit;
import org.shearline.tables.input.ReadException;
import org.shearline.tables.internal.grid.Cell;
import org.shearline.tables.internal.grid.GridRow;
import org.shearline.tables.internal.grid.Workbook;

/** The record in a workbook as tab-separated text, each row on the line of its number. */
final class SheetText {
    /** A sheet with fewer rows holds remarks or a summary. */
    private static final int FEWEST_ROWS = 50;

    private SheetText() {}

    static String of(Path file, String source) throws IOException {
        try (Workbook book = Workbook.open(file, source)) {
            StringBuilder text = new StringBuilder();
            int line = 1;
            for (GridRow row : book.read(recordSheet(book, source)).rows()) {
                Limit.TABLE_TEXT.check((long) text.length() + row.line() - line, source);
                text.append("\n".repeat(Math.max(0, row.line() - line)));
                for (Cell cell : row.cells()) {
                    text.append(cell.text().replace('\n', ' ').replace("\"", "")).append('\t');
                }
                text.append('\n');
                line = row.line() + 1;
            }
            return text.toString();
        }
    }

    private static String recordSheet(Workbook book, String source) throws ReadException {
        if (book.sheets().size() == 1) {
            return book.sheets().get(0);
        }
        List<String> longSheets = new ArrayList<>();
        for (String sheet : book.sheets()) {
            if (book.readStart(sheet, FEWEST_ROWS).rows().size() == FEWEST_ROWS) {
                longSheets.add(sheet);
            }
        }
        if (longSheets.size() != 1) {
            throw new ReadException(
                    source,
                    "any of its sheets may be the record: "
                            + String.join(", ", longSheets.isEmpty() ? book.sheets() : longSheets),
                    "Save the one that is wanted as a file of its own");
        }
        return longSheets.get(0);
    }
}
