package org.shearline.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.shearline.api.unit.Unit;
import org.shearline.tables.input.Heading;
import org.shearline.tables.input.NumberText;
import org.shearline.tables.input.ReadException;
import org.shearline.tables.input.ReadProblem;
import org.shearline.tables.internal.grid.Cell;
import org.shearline.tables.internal.grid.GridRow;

/** Tells the header and the data from the titles, units and totals around them. */
record TableLayout(int headerLine, List<ColumnHeading> headings, List<GridRow> body) {
    static final int HEADER_SEARCH_ROWS = 100;

    private static final int SEVERAL_COLUMNS = 3;
    private static final Pattern SUMMARY =
            Pattern.compile(
                    "(?iu)(totals?|sum|mean|average|avg|median|std|st\\.? ?dev|итого|всего|сумма"
                            + "|среднее|summe|mittelwert)[.:]?");

    static TableLayout of(TableSource source, Vocabulary vocabulary, Findings findings)
            throws ReadException {
        List<GridRow> rows = source.grid().rows();
        int at = headerIndex(source, vocabulary);
        GridRow header = rows.get(at);
        List<Cell> above = List.of();
        if (at > 0 && rows.get(at - 1).line() == header.line() - 1) {
            above = rows.get(at - 1).cells();
        }
        List<Cell> units = List.of();
        if (at + 1 < rows.size() && isUnitsRow(rows.get(at + 1).cells())) {
            units = rows.get(at + 1).cells();
        }
        List<GridRow> top = rows.subList(at, at + (units.isEmpty() ? 1 : 2));
        List<GridRow> body = data(rows.subList(at + top.size(), rows.size()), top, findings);
        if (body.isEmpty()) {
            throw new ReadException(
                    ReadProblem.place(source.name(), header.line()),
                    "the table has a header but no rows under it");
        }
        noteNumbersAbove(rows.subList(0, at), findings);
        BitSet filled = filledColumns(body);
        if (source.isCommaSeparated()) {
            // A cell past the header is more likely the end of a number that a comma has split.
            filled.clear(header.cells().size(), Integer.MAX_VALUE);
        }
        return new TableLayout(header.line(), headings(above, header.cells(), units, filled), body);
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

    /** The first row that names the most known columns, or else the widest row of words. */
    private static int headerIndex(TableSource source, Vocabulary vocabulary) throws ReadException {
        List<GridRow> rows = source.grid().rows();
        if (rows.isEmpty()) {
            throw new ReadException(source.name(), "it is empty");
        }
        int best = -1;
        long bestScore = 0;
        boolean inData = false;
        for (int i = 0; i < Math.min(rows.size(), HEADER_SEARCH_ROWS); i++) {
            List<Cell> cells = rows.get(i).cells();
            long numbers = countNumbers(cells);
            long words = cells.stream().filter(cell -> !cell.isEmpty()).count() - numbers;
            long known =
                    isUnitsRow(cells) && best == i - 1 && i > 0 ? 0 : vocabulary.countKnown(cells);
            inData |= numbers > 0 && best >= 0 && cells.size() > 2;
            long score = known * 10_000 + (known == 0 && inData ? 0 : words);
            if (words > numbers && score > bestScore) {
                best = i;
                bestScore = score;
            }
        }
        if (best < 0) {
            throw new ReadException(
                    ReadProblem.place(source.name(), rows.get(0).line()),
                    "the table has no header; add a row that names its columns");
        }
        return best;
    }

    private static long countNumbers(List<Cell> cells) {
        return cells.stream().filter(cell -> NumberText.isBare(cell.text())).count();
    }

    /** A row with no number, of which at least half is units. */
    private static boolean isUnitsRow(List<Cell> cells) {
        int units = 0;
        int others = 0;
        for (Cell cell : cells) {
            Optional<Unit> unit = Heading.findUnit(cell.text());
            if (unit.filter(Heading::isDimension).isPresent()) {
                units++;
            } else if (unit.isEmpty() && NumberText.isBare(cell.text())) {
                return false;
            } else if (unit.isEmpty()) {
                others++;
            }
        }
        long ones = cells.stream().filter(cell -> "1".equals(cell.text())).count();
        boolean dashes = cells.stream().allMatch(cell -> cell.text().matches("-?|\\[-]"));
        return units >= others && units > ones || dashes;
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

    /** A value above the header, such as "Rake; 5", may be meant for every row. */
    private static void noteNumbersAbove(List<GridRow> rows, Findings findings) {
        List<String> lines =
                rows.stream()
                        .filter(row -> countNumbers(row.cells()) > 0)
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

    private static List<ColumnHeading> headings(
            List<Cell> above, List<Cell> header, List<Cell> units, BitSet filled) {
        List<ColumnHeading> headings = new ArrayList<>();
        Set<String> taken = new HashSet<>();
        Optional<Unit> groupUnit = Optional.empty();
        for (int i = 0; i < Math.max(header.size(), filled.length()); i++) {
            String group = GridRow.at(above, i).text();
            if (!group.isEmpty()) {
                groupUnit = Heading.of(group).unit();
            }
            String text = GridRow.at(header, i).text();
            if (text.isEmpty() && !filled.get(i)) {
                continue;
            }
            if (text.isEmpty()) {
                // A heading merged over two rows has its text in the upper one.
                text = group.isEmpty() ? "column " + (i + 1) : group;
                groupUnit = Optional.empty();
            }
            String original = text.replaceAll("\\s+", " ");
            String unique = original;
            for (int copy = 2; !taken.add(unique); copy++) {
                unique = original + " #" + copy;
            }
            headings.add(
                    new ColumnHeading(
                            i,
                            unique,
                            original,
                            Heading.clean(GridRow.at(units, i).text()),
                            groupUnit));
        }
        return headings;
    }
}
