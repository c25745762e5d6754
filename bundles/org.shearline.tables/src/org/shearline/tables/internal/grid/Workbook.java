package org.shearline.tables.internal.grid;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.shearline.tables.input.Encoding;
import org.shearline.tables.input.Limit;
import org.shearline.tables.input.ReadException;

/** An open XLSX file. */
public final class Workbook implements Closeable {
    private final ReadableWorkbook book;
    private final Path file;
    private final String source;

    private Workbook(ReadableWorkbook book, Path file, String source) {
        this.file = file;
        this.book = book;
        this.source = source;
    }

    /** Whether a file that starts with these bytes is an archive, as a workbook is. */
    public static boolean isZip(byte[] start) {
        return Encoding.startsWith(start, 'P', 'K', 3, 4);
    }

    /** Opens the file once it has passed the limits on its unpacked size. */
    public static Workbook open(Path file, String source) throws ReadException {
        try {
            ZipGuard.check(file, source);
            ReadingOptions withFormats = new ReadingOptions(true, true);
            return new Workbook(new ReadableWorkbook(file.toFile(), withFormats), file, source);
        } catch (IOException | RuntimeException e) {
            throw damaged(source, e);
        }
    }

    /** The names of the sheets that are not hidden. */
    public List<String> sheets() {
        return book.getSheets()
                .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                .map(Sheet::getName)
                .toList();
    }

    /** Reads a sheet. A cell that is merged down several rows of numbers is in each of them. */
    public Grid read(String sheet) throws ReadException {
        MergedCells merged;
        try {
            merged = MergedCells.of(file, book.findSheet(sheet).orElseThrow().getId());
        } catch (IOException | XMLStreamException | RuntimeException e) {
            throw damaged(source, e);
        }
        return collect(sheet, Integer.MAX_VALUE, merged);
    }

    /** Reads up to that many rows of a sheet, to see what it holds. */
    public Grid readStart(String sheet, int mostRows) throws ReadException {
        return collect(sheet, mostRows, new MergedCells());
    }

    private Grid collect(String sheet, int mostRows, MergedCells merged) throws ReadException {
        RowCollector collected = new RowCollector(source);
        try (Stream<Row> rows = book.findSheet(sheet).orElseThrow().openStream()) {
            Iterator<Row> each = rows.iterator();
            long cells = 0;
            while (collected.rows().size() < mostRows && each.hasNext()) {
                Row row = each.next();
                cells += row.getCellCount();
                Limit.SHEET_CELLS.check(cells, source);
                List<Cell> own = row.stream().map(WorkbookCells::convert).toList();
                collected.add(row.getRowNum(), merged.fill(row.getRowNum() - 1, own));
            }
        } catch (IOException | RuntimeException e) {
            throw damaged(source, e);
        }
        return new Grid(sheet, Optional.empty(), collected.rows());
    }

    /** The library answers broken content with many kinds of unchecked exception. */
    private static ReadException damaged(String source, Exception failure) {
        if (failure instanceof ReadException worded) {
            return worded;
        }
        return new ReadException(
                        source,
                        "it is a damaged workbook, or an archive of another kind;"
                                + " save it again as XLSX or CSV")
                .causedBy(failure);
    }

    @Override
    public void close() throws IOException {
        book.close();
    }
}
