package org.shearline.tables;

import java.util.List;
import org.shearline.api.Quantities;
import org.shearline.tables.Vocabulary.Strength;

/** Keeps a calculated force, in results that are read back, from passing for a measured one. */
record CalculatedColumns(List<ColumnGuess> columns, Findings findings) {
    /** Every table of results has the column {@code diagnostics}. */
    void carryOwnResults() {
        if (columns.stream().noneMatch(column -> "diagnostics".equals(column.name()))) {
            return;
        }
        List<ColumnGuess> results =
                columns.stream().filter(CalculatedColumns::hasResultKey).toList();
        // As if the user had said so, which keeps the later rules off them.
        results.forEach(column -> column.take(List.of(), Strength.CHOSEN));
        if (!results.isEmpty()) {
            ColumnGuess first = results.get(0);
            findings.note(
                    "The table holds results, so its calculated forces are not read as measured. To read one so, add "
                            + ColumnQuestions.option(first, "measured_" + first.name()));
        }
    }

    /** A user may have written the key, or may have cut the column out of results. */
    void noteOthers() {
        for (ColumnGuess column : columns) {
            if (hasResultKey(column) && column.quantity().isPresent()) {
                findings.note(
                        "A measured force was read from "
                                + column.heading().describe()
                                + ". If it is calculated, "
                                + ColumnQuestions.carryRemedy(column));
            }
        }
    }

    private static boolean hasResultKey(ColumnGuess column) {
        return !column.isChosen()
                && column.name().endsWith("_force")
                && Quantities.find("measured_" + column.name()).isPresent();
    }
}
