package org.shearline.report.plots;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.shearline.engine.Case;

/**
 * Cases whose curves are laid over each other: those that differ from one case in one respect only.
 *
 * @param column that respect
 * @param cases their indices
 */
record Comparison(Column column, List<Integer> cases) {

    private static final int MOST_NAMES = 7;
    private static final int MOST_STEPS = 5;

    /** Along the chosen series, or else the tools, or else x; empty if nothing else compares. */
    static Optional<Comparison> around(Subject subject, int index) {
        CaseTable table = subject.table();
        String chosen = subject.options().seriesBy();
        if (FigureOptions.ONE_SERIES.equals(chosen)) {
            return Optional.empty();
        }
        return table.column(chosen)
                .or(() -> table.column(Case.TOOL))
                .or(subject::x)
                .map(column -> new Comparison(column, peers(table, column, index)))
                .filter(comparison -> comparison.cases.size() > 1);
    }

    private static List<Integer> peers(CaseTable table, Column column, int index) {
        List<Column> others = new ArrayList<>(table.factors());
        others.addAll(table.conditions());
        others.remove(column);
        int[] nearest = new int[column.levelCount()];
        int[] differences = new int[column.levelCount()];
        Arrays.fill(differences, Integer.MAX_VALUE);
        for (int i = 0; i < table.size(); i++) {
            int count = i == index ? -1 : differences(others, i, index);
            if (count < differences[column.level(i)] && !table.get(i).isFailed()) {
                differences[column.level(i)] = count;
                nearest[column.level(i)] = i;
            }
        }
        List<Integer> peers = new ArrayList<>();
        for (int level = 0; level < nearest.length; level++) {
            if (differences[level] <= 0) {
                peers.add(nearest[level]);
            }
        }
        return Grouping.spread(peers, column.isNumeric() ? MOST_STEPS : MOST_NAMES);
    }

    private static int differences(List<Column> columns, int one, int other) {
        int count = 0;
        for (Column column : columns) {
            count += column.level(one) == column.level(other) ? 0 : 1;
        }
        return count;
    }
}
