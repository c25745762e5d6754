package org.shearline.tables;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.shearline.api.unit.Unit;
import org.shearline.tables.input.Heading;
import org.shearline.tables.internal.grid.Cell;
import org.shearline.tables.internal.grid.GridRow;

/** The rows that name a table's columns: up to two of headings, their units and their numbers. */
final class TableHead {
    /** Fewer units than this above the header are those of groups of columns. */
    private static final int UNITS_OF_OWN_COLUMNS = 3;

    private final Vocabulary vocabulary;
    private final List<GridRow> rows = new ArrayList<>();
    private final boolean subdivided;
    private List<Cell> upper = List.of();
    private List<Cell> lower;
    private List<Cell> units = List.of();

    /** From the header, which is at this index, and the rows around it. */
    TableHead(List<GridRow> all, int header, Vocabulary vocabulary, Findings findings) {
        this.vocabulary = vocabulary;
        rows.add(all.get(header));
        lower = all.get(header).cells();
        if (header > 0 && all.get(header - 1).line() == line() - 1) {
            upper = all.get(header - 1).cells();
        }
        int next = header + 1;
        subdivided =
                next < all.size()
                        && !all.get(next).hasSameCells(all.get(header))
                        && HeaderRows.isSubheading(all.get(next).cells(), lower, vocabulary);
        if (subdivided) {
            upper = lower;
            lower = take(all.get(next++));
        }
        if (next < all.size() && HeaderRows.isUnitsRow(all.get(next).cells())) {
            units = take(all.get(next++));
        } else if (upper.stream().filter(cell -> !cell.isEmpty()).count() >= UNITS_OF_OWN_COLUMNS
                && HeaderRows.isUnitsRow(upper)) {
            units = upper;
            upper = List.of();
        }
        if (next + 1 < all.size() && HeaderRows.isNumbering(all.get(next).cells())) {
            take(all.get(next));
            findings.note("Left out as the numbers of the columns: line " + all.get(next).line());
        }
    }

    private List<Cell> take(GridRow row) {
        rows.add(row);
        return row.cells();
    }

    int line() {
        return rows.get(0).line();
    }

    /** The header, and those under it that are no data. */
    List<GridRow> rows() {
        return List.copyOf(rows);
    }

    /** The cells up to the last heading. */
    int width() {
        return Math.max(lower.size(), subdivided ? upper.size() : 0);
    }

    /** One for each column that has a heading or is among the filled ones. */
    List<ColumnHeading> headings(BitSet filled) {
        List<ColumnHeading> headings = new ArrayList<>();
        Set<String> taken = new HashSet<>();
        String group = "";
        for (int i = 0; i < Math.max(width(), filled.length()); i++) {
            String above = GridRow.at(upper, i).text();
            String own = GridRow.at(lower, i).text();
            group = above.isEmpty() ? group : above;
            if (own.isEmpty() && !filled.get(i) && (above.isEmpty() || !subdivided)) {
                continue;
            }
            if (own.isEmpty()) {
                // A heading merged over two rows has its text in the upper one.
                own = above.isEmpty() ? "column " + (i + 1) : above;
                group = "";
            }
            String original = under(group, own).replaceAll("\\s+", " ");
            String unique = original;
            for (int copy = 2; !taken.add(unique); copy++) {
                unique = original + " #" + copy;
            }
            String unit = Heading.clean(GridRow.at(units, i).text());
            headings.add(new ColumnHeading(i, unique, original, unit, unitOf(group)));
        }
        return headings;
    }

    /** Under "Cutting force", "mean" is that force, and "run 1" is something of its own. */
    private String under(String group, String own) {
        if (!vocabulary.knows(group) || vocabulary.knows(own)) {
            return own;
        }
        if (Synonyms.isMean(Vocabulary.folded(own))) {
            return group;
        }
        return subdivided ? group + " " + own : own;
    }

    private Optional<Unit> unitOf(String group) {
        return group.length() > 1 && HeaderRows.isUnitsRow(upper)
                ? Heading.findUnit(group)
                : Heading.of(group).unit();
    }
}
