package org.shearline.tables;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.shearline.tables.input.Delimiter;
import org.shearline.tables.input.Encoding;
import org.shearline.tables.input.Limit;
import org.shearline.tables.input.ReadException;
import org.shearline.tables.internal.grid.DecodedText;
import org.shearline.tables.internal.grid.DelimitedText;
import org.shearline.tables.internal.grid.Grid;
import org.shearline.tables.internal.grid.Workbook;

/** The cells of a table, and where they came from. */
record TableSource(String name, List<String> sheets, Grid grid) {

    static TableSource of(String text, String name, TableOptions options) throws ReadException {
        Limit.TABLE_TEXT.check(text.length(), name);
        return new TableSource(
                name, List.of(), DelimitedText.read(text, options.delimiter(), name));
    }

    static TableSource open(
            Path file, TableOptions options, Vocabulary vocabulary, Findings findings)
            throws ReadException {
        String name = file.toString();
        try {
            byte[] bytes = bytes(file, name);
            if (Encoding.startsWith(bytes, 0xD0, 0xCF, 0x11, 0xE0)) {
                throw new ReadException(
                        name,
                        "it is an old XLS workbook, or has a password;"
                                + " save it as XLSX with no password, or as CSV");
            }
            if (Workbook.isZip(bytes)) {
                try (Workbook book = Workbook.open(file, name)) {
                    String sheet =
                            options.sheet() == null
                                    ? likeliestSheet(book, name, vocabulary, findings)
                                    : namedSheet(book.sheets(), name, options.sheet());
                    return new TableSource(name, book.sheets(), book.read(sheet));
                }
            }
            DecodedText decoded = DecodedText.of(bytes, options.encoding(), name);
            decoded.doubt().ifPresent(findings::note);
            return of(decoded.text(), name, options);
        } catch (IOException e) {
            throw ReadException.of(name, e);
        }
    }

    boolean isSeparatedBy(Delimiter delimiter) {
        return grid.delimiter().filter(delimiter::equals).isPresent();
    }

    /** Whether its delimiter is one that people also type inside a cell. */
    boolean maySplitCells() {
        return isSeparatedBy(Delimiter.COMMA) || isSeparatedBy(Delimiter.SPACE);
    }

    private static byte[] bytes(Path file, String name) throws IOException {
        Limit.TABLE_BYTES.check(Files.size(file), name);
        // A pipe has no size, so the reading is capped as well.
        try (InputStream content = Files.newInputStream(file)) {
            byte[] bytes = content.readNBytes((int) Limit.TABLE_BYTES.most() + 1);
            Limit.TABLE_BYTES.check(bytes.length, name);
            return bytes;
        }
    }

    private static String namedSheet(List<String> sheets, String name, String wanted)
            throws ReadException {
        for (String sheet : sheets) {
            if (sheet.equalsIgnoreCase(wanted)) {
                return sheet;
            }
        }
        for (int i = 0; i < sheets.size(); i++) {
            if (Integer.toString(i + 1).equals(wanted)) {
                return sheets.get(i);
            }
        }
        throw new ReadException(
                name,
                "it has no sheet '" + wanted + "'; its sheets are " + String.join(", ", sheets));
    }

    /** The first sheet that has the most known columns. */
    private static String likeliestSheet(
            Workbook book, String name, Vocabulary vocabulary, Findings findings)
            throws ReadException {
        if (book.sheets().isEmpty()) {
            throw new ReadException(name, "the workbook has no visible sheet");
        }
        String best = book.sheets().get(0);
        long most = 0;
        List<String> withTables = new ArrayList<>();
        for (String sheet : book.sheets()) {
            long known =
                    book.readStart(sheet, HeaderRows.SEARCHED).rows().stream()
                            .mapToLong(row -> vocabulary.countKnown(row.cells()))
                            .max()
                            .orElse(0);
            if (known > 1) {
                withTables.add(sheet);
            }
            if (known > most) {
                most = known;
                best = sheet;
            }
        }
        withTables.remove(best);
        if (!withTables.isEmpty()) {
            findings.note(
                    "Only the sheet '"
                            + best
                            + "' was read. Others have tables too (--sheet): "
                            + String.join(", ", withTables));
        }
        return best;
    }
}
