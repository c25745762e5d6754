package org.shearline.tables;

import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.shearline.api.Quantity;
import org.shearline.tables.input.DecimalMark;
import org.shearline.tables.input.NumberText;
import org.shearline.tables.input.PlainNumber;
import org.shearline.tables.internal.grid.Cell;
import org.shearline.tables.internal.grid.GridRow;

/** Finds from a table's other numbers what 1,234 or 1.234 means in it, or asks. */
final class DecimalMarkGuess {
    private final Set<DecimalMark> proven = EnumSet.noneOf(DecimalMark.class);

    /** The columns with a number such as 950, beside which 1.234 is likely to be 1234. */
    private final BitSet hundreds = new BitSet();

    private boolean grouped;
    private Doubt withComma;
    private Doubt withPoint;

    private record Doubt(int line, TableColumn column, NumberText number) {}

    private DecimalMarkGuess() {}

    /** Semicolons between the cells are a hint of a country where a point separates thousands. */
    static DecimalMark of(
            List<TableColumn> columns, List<GridRow> body, boolean semicolons, Findings findings) {
        DecimalMarkGuess guess = new DecimalMarkGuess();
        List<TableColumn> numeric =
                columns.stream()
                        .filter(column -> column.quantity().filter(Quantity::isNumber).isPresent())
                        .toList();
        for (GridRow row : body) {
            List<Cell> cells = row.cells();
            for (TableColumn column : numeric) {
                guess.observe(GridRow.at(cells, column.index()), row.line(), column);
            }
        }
        return guess.decide(semicolons, findings);
    }

    private void observe(Cell cell, int line, TableColumn column) {
        if (cell.typed() || cell.text().indexOf('.') < 0 && cell.text().indexOf(',') < 0) {
            if (cell.text().length() == 3 && cell.text().chars().allMatch(Character::isDigit)) {
                hundreds.set(column.index());
            }
            return;
        }
        Optional<NumberText> found =
                tellsNothingNew(cell.text()) ? Optional.empty() : NumberText.of(cell.text());
        if (found.isEmpty()) {
            return;
        }
        NumberText number = found.get();
        number.provenMark().ifPresent(proven::add);
        grouped |= number.groupsThousands();
        if (number.isAmbiguous()) {
            boolean comma = number.digits().contains(",");
            if (comma && withComma == null) {
                withComma = new Doubt(line, column, number);
            } else if (!comma && withPoint == null) {
                withPoint = new Doubt(line, column, number);
            }
        }
    }

    /** Spares the patterns for the bulk of a long table: plain numbers with a proven mark. */
    private boolean tellsNothingNew(String text) {
        DecimalMark mark = text.indexOf(',') >= 0 ? DecimalMark.COMMA : DecimalMark.POINT;
        boolean doubted = (mark == DecimalMark.COMMA ? withComma : withPoint) != null;
        boolean threeDigits =
                text.indexOf(mark.character()) == text.length() - 4 && text.charAt(0) != '0';
        return proven.contains(mark)
                && (doubted || !threeDigits)
                && !Double.isNaN(PlainNumber.parse(text, 0, text.length(), mark));
    }

    /** A mark is read as grouping only where another number shows that the writer groups. */
    private DecimalMark decide(boolean semicolons, Findings findings) {
        boolean commas = proven.contains(DecimalMark.COMMA);
        boolean points = proven.contains(DecimalMark.POINT);
        boolean consistent = grouped && commas != points;
        if (withComma != null && !consistent && (points || !commas)) {
            ask(withComma, findings);
        } else if (withPoint != null
                && !consistent
                && (commas
                        || !points && (semicolons || hundreds.get(withPoint.column().index())))) {
            ask(withPoint, findings);
        }
        return commas && !points ? DecimalMark.COMMA : DecimalMark.POINT;
    }

    private static void ask(Doubt doubt, Findings findings) {
        NumberText number = doubt.number();
        findings.ask(
                doubt.line(),
                doubt.column().describe()
                        + ": '"
                        + number.sign()
                        + number.digits()
                        + "' is ambiguous: it is "
                        + number.canonical(DecimalMark.COMMA)
                        + " if the decimal mark is a comma, and "
                        + number.canonical(DecimalMark.POINT)
                        + " if it is a point",
                "Say which with --decimal comma or --decimal point");
    }
}
