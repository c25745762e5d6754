package org.shearline.tables.results;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.shearline.engine.columns.Column;

/** Names the columns of a table of results. */
final class Headings {
    private Headings() {}

    /**
     * One for each column. A key that is both an input and an output has the same heading twice,
     * and so one place in the table. A carried column gives way to a computed or reserved name.
     */
    static List<String> of(List<Column> columns, Collection<String> reserved) {
        Set<String> taken = new HashSet<>(reserved);
        columns.stream()
                .filter(column -> !isCarried(column))
                .forEach(column -> taken.add(column.heading()));
        return columns.stream()
                .map(
                        column ->
                                (isCarried(column) && taken.contains(column.heading())
                                                ? "given_"
                                                : "")
                                        + column.heading())
                .toList();
    }

    private static boolean isCarried(Column column) {
        return column.role() == Column.Role.CARRIED;
    }
}
