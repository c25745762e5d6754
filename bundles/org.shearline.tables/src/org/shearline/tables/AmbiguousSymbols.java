package org.shearline.tables;

import static org.shearline.api.Quantities.CHIP_COMPRESSION;
import static org.shearline.api.Quantities.DEPTH;
import static org.shearline.api.Quantities.INSERT_DIAMETER;
import static org.shearline.api.Quantities.WORKPIECE_DIAMETER;

import java.util.List;
import java.util.stream.Stream;
import org.shearline.api.Quantity;
import org.shearline.tables.TableOptions.ChipRatio;
import org.shearline.tables.Vocabulary.Strength;

/** Asks about the headings that mean different things in different schools. */
record AmbiguousSymbols(
        List<ColumnGuess> columns, Vocabulary vocabulary, ColumnQuestions questions) {
    private static final String[] CHIP_RATIO = {
        "r",
        "rc",
        "chip ratio",
        "chip thickness ratio",
        "cutting ratio",
        "chip ratio r",
        "chip ratio rc",
        "chip thickness ratio r",
        "chip thickness ratio rc"
    };

    void resolve(ChipRatio chipRatio) {
        for (ColumnGuess column : columns) {
            if (!column.isChosen()) {
                resolveDepth(column);
                resolveDiameter(column);
            }
            resolveChipRatio(column, chipRatio);
        }
    }

    private void resolveDepth(ColumnGuess column) {
        if (!column.is(DEPTH) || !column.isNamed("t") || !column.unitText().isEmpty()) {
            return;
        }
        if (isElsewhere(DEPTH, column)) {
            column.carry();
        } else {
            questions.askWhich(
                    column, "has no unit, and may be the depth of cut or a time", List.of(DEPTH));
        }
    }

    /** A small d is the depth of cut in American texts, and either diameter elsewhere. */
    private void resolveDiameter(ColumnGuess column) {
        if (!"d".equals(column.name()) || column.candidates().isEmpty()) {
            return;
        }
        List<Quantity> open =
                Stream.of(DEPTH, WORKPIECE_DIAMETER, INSERT_DIAMETER)
                        .filter(
                                quantity ->
                                        vocabulary.wants(quantity)
                                                && !isElsewhere(quantity, column))
                        .toList();
        if (open.size() > 1) {
            questions.askWhich(column, "may be a diameter or the depth of cut", open);
        } else {
            column.take(
                    open.stream().flatMap(each -> vocabulary.find(each.key()).stream()).toList(),
                    Strength.SYMBOL);
        }
    }

    private void resolveChipRatio(ColumnGuess column, ChipRatio stated) {
        boolean open =
                !column.isChosen()
                        && column.unit().isEmpty()
                        && vocabulary.wants(CHIP_COMPRESSION)
                        && !isElsewhere(CHIP_COMPRESSION, column);
        boolean inverseByName = column.isNamed("1/K", "1/Kl", "1/Ka");
        boolean eitherWay = column.isNamed(CHIP_RATIO);
        if (open && (inverseByName || eitherWay)) {
            column.take(vocabulary.find(CHIP_COMPRESSION.key()).stream().toList(), Strength.SYMBOL);
        }
        if (!column.is(CHIP_COMPRESSION)) {
            return;
        }
        if (stated == ChipRatio.INVERSE || stated == null && inverseByName) {
            column.invert();
        } else if (stated == null && eitherWay) {
            questions.ask(
                    column,
                    "may be the chip ratio K (chip thickness over uncut thickness, mostly above 1)"
                            + " or its inverse 1/K",
                    "Say which with --chip-ratio K or --chip-ratio 1/K, or "
                            + ColumnQuestions.carryRemedy(column));
        }
    }

    private boolean isElsewhere(Quantity quantity, ColumnGuess column) {
        return columns.stream().anyMatch(other -> !other.equals(column) && other.is(quantity));
    }
}
