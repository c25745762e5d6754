package org.shearline.tables;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.shearline.api.Quantity;
import org.shearline.api.unit.Unit;
import org.shearline.tables.Vocabulary.Strength;
import org.shearline.tables.input.Heading;

/** Decides which quantity each column holds and in what unit, or asks. */
final class ColumnMatcher {
    private final Vocabulary vocabulary;
    private final TableOptions options;
    private final ColumnQuestions questions;

    ColumnMatcher(Vocabulary vocabulary, TableOptions options, int headerLine, Findings findings) {
        this.vocabulary = vocabulary;
        this.options = options;
        this.questions = new ColumnQuestions(headerLine, findings);
    }

    List<TableColumn> match(List<ColumnHeading> headings) {
        List<ColumnGuess> columns =
                headings.stream().map(heading -> new ColumnGuess(heading, vocabulary)).toList();
        options.columns().forEach(new ChosenColumns(columns, vocabulary, questions)::apply);
        columns.forEach(this::ruleOutByUnit);
        CalculatedColumns calculated = new CalculatedColumns(columns, questions.findings());
        calculated.carryOwnResults();
        new ForceColumns(columns, vocabulary, questions).resolve();
        new AmbiguousSymbols(columns, vocabulary, questions).resolve(options.chipRatio());
        columns.forEach(this::askIfSeveral);
        columns.forEach(column -> yieldToSurer(column, columns));
        columns.forEach(this::settleUnit);
        askAboutStrayUnits(columns);
        calculated.noteOthers();
        return columns.stream().map(ColumnGuess::toColumn).toList();
    }

    /** A symbol has many meanings, and its unit tells them apart: t [s] is no depth. */
    private void ruleOutByUnit(ColumnGuess column) {
        Optional<Unit> unit = column.unit();
        if (unit.isPresent() && column.strength().compareTo(Strength.SYMBOL) >= 0) {
            column.take(
                    column.candidates().stream()
                            .filter(quantity -> unit.get().convertsTo(quantity.unit()))
                            .toList(),
                    column.strength());
        }
    }

    private void askIfSeveral(ColumnGuess column) {
        if (column.candidates().size() > 1) {
            String keys =
                    column.candidates().stream()
                            .map(Quantity::key)
                            .collect(Collectors.joining(" or "));
            questions.askWhich(column, "may be " + keys, column.candidates());
        }
    }

    private void yieldToSurer(ColumnGuess column, List<ColumnGuess> columns) {
        Optional<Quantity> quantity = column.quantity();
        if (quantity.isEmpty()) {
            return;
        }
        ColumnGuess surest =
                columns.stream()
                        .filter(other -> other.is(quantity.get()))
                        .min(Comparator.comparing(ColumnGuess::strength))
                        .orElse(column);
        if (surest.equals(column)) {
            return;
        }
        if (surest.strength() == column.strength()) {
            questions.ask(
                    column,
                    "and " + surest.heading().describe() + " both give " + quantity.get().key(),
                    "Remove one, or " + ColumnQuestions.carryRemedy(column));
        }
        column.carry();
    }

    private void settleUnit(ColumnGuess column) {
        Optional<Quantity> number = column.quantity().filter(Quantity::isNumber);
        if (number.isEmpty() || column.unitText().equals(number.get().unit().symbol())) {
            askIfUnitsDiffer(column);
            return;
        }
        Quantity quantity = number.get();
        Unit own = quantity.unit();
        String remedy =
                "Give its unit as in "
                        + ColumnQuestions.option(
                                column,
                                quantity.key() + "[" + (own.symbol().isEmpty() ? "-" : own) + "]")
                        + ", or "
                        + ColumnQuestions.carryRemedy(column);
        if (column.hasUnknownUnit()) {
            questions.ask(column, "has the unknown unit '" + column.unitText() + "'", remedy);
        } else if (column.unit().isEmpty()) {
            takeUnitFromAbove(column, own);
        } else if (!column.unit().get().convertsTo(own)) {
            Unit unit = column.unit().get();
            questions.ask(
                    column,
                    "is in "
                            + unit
                            + ", a unit of "
                            + unit.kind()
                            + ", which "
                            + quantity.key()
                            + " is not",
                    remedy);
        } else {
            askIfUnitsDiffer(column);
        }
    }

    private void takeUnitFromAbove(ColumnGuess column, Unit own) {
        Optional<Unit> above =
                column.heading()
                        .unitAbove()
                        .filter(unit -> unit.kind().equals(own.kind()) && !unit.equals(own));
        if (above.isPresent()) {
            column.useUnit(above.get().symbol());
            questions
                    .findings()
                    .note(
                            "The unit of "
                                    + column.heading().describe()
                                    + " was taken from the row above it: "
                                    + above.get());
        }
    }

    private void askIfUnitsDiffer(ColumnGuess column) {
        Optional<Unit> below =
                Heading.findUnit(column.heading().unitBelow()).filter(Heading::isDimension);
        if (column.quantity().isPresent()
                && !column.isChosen()
                && below.isPresent()
                && !below.equals(column.unit())) {
            String setting = column.quantity().get().key() + "[" + below.get() + "]";
            questions.ask(
                    column,
                    "has the unit " + below.get() + " in the row below it",
                    "Say which holds, as in " + ColumnQuestions.option(column, setting));
        }
    }

    /** An unquoted "Pz, kN" in a comma-separated header moves every heading after it. */
    private void askAboutStrayUnits(List<ColumnGuess> columns) {
        for (int i = 1; i < columns.size(); i++) {
            ColumnGuess column = columns.get(i);
            ColumnGuess before = columns.get(i - 1);
            Optional<Unit> unit = Heading.findUnit(column.heading().original());
            boolean stray =
                    !column.isChosen()
                            && column.candidates().isEmpty()
                            && before.unitText().isEmpty()
                            && column.heading().original().length() > 1
                            && unit.filter(Heading::isDimension).isPresent()
                            && before.quantity()
                                    .filter(q -> unit.get().convertsTo(q.unit()))
                                    .isPresent();
            if (stray) {
                questions.ask(
                        column,
                        "looks like the unit of the column before it, split off by a comma",
                        "Write the unit in brackets, or " + ColumnQuestions.carryRemedy(column));
            }
        }
    }
}
