package org.shearline.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import org.shearline.tables.input.ReadException;
import org.shearline.tables.input.ReadProblem;
import org.shearline.tables.internal.grid.Cell;
import org.shearline.tables.internal.grid.GridRow;

/** Tells the header and the data from the titles, units and totals around them. */
record TableLayout(int headerLine, List<ColumnHeading> headings, List<GridRow> body) {

    private static final int SEVERAL_COLUMNS = 3;
    private static final Pattern SUMMARY =
            Pattern.compile(
                    "(?iu)(totals?|sum|mean( value)?|average|avg|median|minimum|maximum|min|max"
                            + "|sd|std|std?\\.? ?dev|standard deviation|итого|всего|сумма|среднее( значение)?"
                            + "|ско|summe|mittel(wert)?|durchschnitt|standardabweichung)[.:]?");

    static TableLayout of(TableSource source, Vocabulary vocabulary, Findings findings)
            throws ReadException {
        List<GridRow> rows = source.grid().rows();
        int at = HeaderRows.findHeader(source, vocabulary);
        TableHead head = new TableHead(rows, at, vocabulary, findings);
        List<GridRow> top = head.rows();
        List<GridRow> body = data(rows.subList(at + top.size(), rows.size()), top, findings);
        if (body.isEmpty()) {
            throw new ReadException(
                    ReadProblem.place(source.name(), head.line()),
                    "the table has a header but no rows under it");
        }
        noteNumbersAbove(rows.subList(0, at), findings);
        BitSet filled = filledColumns(body);
        askAboutSecondTable(body, vocabulary, findings);
        if (source.maySplitCells()) {
            // A cell past the header is more likely the end of one that the delimiter has split.

            filled.clear(head.width(), Integer.MAX_VALUE);
        }
        return new TableLayout(head.line(), head.headings(filled), body);
    }

    /**
     * The rows that hold a value. Under several known columns, a row that fills none of them is a
     * subtitle or a remark.
     */
    List<GridRow> bodyUnder(List<TableColumn> columns, Findings findings) {
        int[] known =
                columns.stream()
                        .filter(column -> column.quantity().isPresent())
                        .mapToInt(TableColumn::index)
                        .toArray();
        List<GridRow> kept = new ArrayList<>();
        List<String> leftOut = new ArrayList<>();
        for (GridRow row : body) {
            List<Cell> cells = row.cells();
            if (Arrays.stream(known).allMatch(index -> GridRow.at(cells, index).isEmpty())) {
                leftOut.add(Integer.toString(row.line()));
            } else {
                kept.add(row);
            }
        }
        if (known.length < SEVERAL_COLUMNS || kept.isEmpty()) {
            return body;
        }
        findings.noteLines("Left out for having no value in any known column", leftOut);
        return kept;
    }

    private static List<GridRow> data(List<GridRow> rows, List<GridRow> top, Findings findings) {
        List<GridRow> body = new ArrayList<>();
        List<String> leftOut = new ArrayList<>();
        for (GridRow row : rows) {
            if (top.stream().anyMatch(row::hasSameCells)) {
                continue;
            }
            String first =
                    row.cells().stream()
                            .filter(cell -> !cell.isEmpty())
                            .findFirst()
                            .orElseThrow()
                            .text();
            if (SUMMARY.matcher(first).matches()) {
                leftOut.add(row.line() + " (" + first + ")");
            } else {
                body.add(row);
            }
        }
        findings.noteLines("Left out as a summary of other rows", leftOut);
        return body;
    }

    /** Rows under other headings or units would be read as those of the first table. */
    private static void askAboutSecondTable(
            List<GridRow> body, Vocabulary vocabulary, Findings findings) {
        for (int i = 0; i + 1 < body.size(); i++) {
            if (HeaderRows.headsAnother(body.get(i).cells(), vocabulary)
                    && HeaderRows.countNumbers(body.get(i + 1).cells()) > 1) {
                findings.ask(
                        body.get(i).line(),
                        "this row gives other headings or units than the header, as if a second table began",
                        "Put each table into a file or a sheet of its own");
                return;
            }
        }
    }

    /** A value above the header, such as "Rake; 5", may be meant for every row. */
    private static void noteNumbersAbove(List<GridRow> rows, Findings findings) {
        List<String> lines =
                rows.stream()
                        .filter(row -> HeaderRows.countNumbers(row.cells()) > 0)
                        .map(row -> Integer.toString(row.line()))
                        .toList();
        findings.noteLines("The numbers above the header were not read", lines);
    }

    private static BitSet filledColumns(List<GridRow> body) {
        BitSet filled = new BitSet();
        for (GridRow row : body) {
            List<Cell> cells = row.cells();
            for (int i = 0; i < cells.size(); i++) {
                if (!cells.get(i).isEmpty()) {
                    filled.set(i);
                }
            }
        }
        return filled;
    }
}
