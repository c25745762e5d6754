package org.shearline.tables;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.shearline.api.unit.Unit;
import org.shearline.tables.input.Heading;
import org.shearline.tables.input.NumberText;
import org.shearline.tables.input.ReadException;
import org.shearline.tables.input.ReadProblem;
import org.shearline.tables.internal.grid.Cell;
import org.shearline.tables.internal.grid.GridRow;

/** Recognises the kinds of row that head a table. */
final class HeaderRows {
    static final int SEARCHED = 100;
    private static final int SEVERAL = 3;
    private static final long KNOWN_WEIGHT = 10_000;

    private HeaderRows() {}

    /** The first row that names the most known columns, or else the widest row of words. */
    static int findHeader(TableSource source, Vocabulary vocabulary) throws ReadException {
        List<GridRow> rows = source.grid().rows();
        if (rows.isEmpty()) {
            throw new ReadException(source.name(), "it is empty");
        }
        int best = -1;
        long bestScore = 0;
        boolean inData = false;
        for (int i = 0; i < Math.min(rows.size(), SEARCHED); i++) {
            List<Cell> cells = rows.get(i).cells();
            long numbers = countNumbers(cells);
            long words = cells.stream().filter(cell -> !cell.isEmpty()).count() - numbers;
            long known =
                    isUnitsRow(cells) && best == i - 1 && i > 0 ? 0 : vocabulary.countKnown(cells);
            inData |= numbers > 0 && best >= 0 && cells.size() > 2;
            long score = known * KNOWN_WEIGHT + (known == 0 && inData ? 0 : words);
            if (words > numbers && score > bestScore) {
                best = i;
                bestScore = score;
            }
        }
        if (bestScore < 2 * KNOWN_WEIGHT) {
            refuseIfTransposed(source, vocabulary);
        }
        if (best < 0) {
            throw new ReadException(
                    ReadProblem.place(source.name(), rows.get(0).line()),
                    "the table has no header; add a row that names its columns");
        }
        return best;
    }

    static long countNumbers(List<Cell> cells) {
        return cells.stream().filter(cell -> NumberText.isBare(cell.text())).count();
    }

    /** A row with no number, of which at least half is units. */
    static boolean isUnitsRow(List<Cell> cells) {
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

    /** Symbols under the names, or the parts of a heading that spans several columns. */
    static boolean isSubheading(List<Cell> cells, List<Cell> header, Vocabulary vocabulary) {
        if (cells.stream().anyMatch(HeaderRows::startsWithNumber) || isUnitsRow(cells)) {
            return false;
        }
        int[] filled =
                IntStream.range(0, cells.size())
                        .filter(i -> !NumberText.isMissing(cells.get(i).text()))
                        .toArray();
        boolean spanned =
                IntStream.of(filled).skip(1).anyMatch(i -> GridRow.at(header, i).isEmpty());
        return spanned || vocabulary.countKnown(cells) >= SEVERAL;
    }

    /** The columns numbered 1, 2, 3 and on, as Russian reports have them under the header. */
    static boolean isNumbering(List<Cell> cells) {
        return cells.size() > SEVERAL
                && IntStream.range(0, cells.size())
                        .allMatch(i -> cells.get(i).text().equals(Integer.toString(i + 1)));
    }

    /** Whether a row among the data names columns or their units. */
    static boolean headsAnother(List<Cell> cells, Vocabulary vocabulary) {
        if (cells.stream().anyMatch(cell -> startsWithNumber(cell) && !"1".equals(cell.text()))) {
            return false;
        }
        long filled = cells.stream().filter(cell -> !NumberText.isMissing(cell.text())).count();
        return filled > 1 && isUnitsRow(cells) || vocabulary.countKnown(cells) >= SEVERAL;
    }

    private static boolean startsWithNumber(Cell cell) {
        return !cell.isEmpty() && Character.isDigit(cell.text().charAt(0))
                || NumberText.of(cell.text()).isPresent();
    }

    private static void refuseIfTransposed(TableSource source, Vocabulary vocabulary)
            throws ReadException {
        List<GridRow> rows = source.grid().rows();
        // With no header to go by, the lines may not have been split into cells.
        List<Cell> names =
                rows.stream()
                        .limit(SEARCHED)
                        .map(row -> Cell.ofText(row.cells().get(0).text().split("[,;]", 2)[0]))
                        .distinct()
                        .toList();
        if (vocabulary.countKnown(names) >= SEVERAL) {
            throw new ReadException(
                    source.name(),
                    "the quantities run down its first column, but each row must be one test",
                    "Transpose the table in a spreadsheet");
        }
    }
}
