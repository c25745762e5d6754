package org.shearline.tables;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.shearline.api.Quantity;
import org.shearline.tables.Vocabulary.Strength;
import org.shearline.tables.input.Heading;

/** Applies the user's own assignments of columns. */
record ChosenColumns(List<ColumnGuess> columns, Vocabulary vocabulary, ColumnQuestions questions) {

    void apply(String reference, String target) {
        Optional<ColumnGuess> column = find(reference.strip());
        if (column.isEmpty()) {
            String headings =
                    columns.stream()
                            .map(each -> "'" + each.heading().text() + "'")
                            .collect(Collectors.joining(", "));
            questions
                    .findings()
                    .ask(
                            questions.headerLine(),
                            "there is no column '" + reference + "'; the columns are " + headings,
                            "");
        } else if (TableOptions.CARRY.equals(target.strip())) {
            column.get().take(List.of(), Strength.CHOSEN);
        } else if (target.strip().startsWith(TableOptions.REVERSE)) {
            column.get().reverse();
            assign(column.get(), target.strip().substring(1).strip());
        } else {
            assign(column.get(), target.strip());
        }
    }

    private void assign(ColumnGuess column, String target) {
        Heading parts =
                vocabulary.lookUpWhole(target).found()
                        ? new Heading(target, "")
                        : Heading.of(target);
        List<Quantity> named = vocabulary.lookUpWhole(parts.name()).quantities();
        if (named.size() != 1) {
            questions.ask(
                    column,
                    "cannot be '" + parts.name() + "', which is not a key here",
                    "The keys are " + String.join(", ", vocabulary.keys()));
            column.take(List.of(), Strength.CHOSEN);
            return;
        }
        column.take(named, Strength.CHOSEN);
        if (!parts.unitText().isEmpty()) {
            column.useUnit(parts.unitText());
        }
    }

    private Optional<ColumnGuess> find(String reference) {
        List<Predicate<ColumnGuess>> ways =
                List.of(
                        column -> Integer.toString(column.heading().index() + 1).equals(reference),
                        column -> column.heading().text().equals(reference),
                        column -> column.name().equals(reference),
                        column -> column.heading().text().equalsIgnoreCase(reference),
                        column -> column.isNamed(reference));
        return ways.stream().flatMap(way -> columns.stream().filter(way)).findFirst();
    }
}
