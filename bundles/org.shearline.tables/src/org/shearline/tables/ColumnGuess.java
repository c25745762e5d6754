package org.shearline.tables;

import java.util.List;
import java.util.Optional;
import org.shearline.api.Quantity;
import org.shearline.api.unit.Unit;
import org.shearline.api.unit.Units;
import org.shearline.tables.Vocabulary.Match;
import org.shearline.tables.Vocabulary.Strength;
import org.shearline.tables.input.Heading;

/** What a column is taken for, while the rules of {@link ColumnMatcher} work on it. */
final class ColumnGuess {
    private final ColumnHeading heading;
    private final String name;
    private String unitText;
    private Match match;
    private boolean inverse;
    private boolean reversed;
    private String doubt;

    ColumnGuess(ColumnHeading heading, Vocabulary vocabulary) {
        this.heading = heading;
        Heading parts = split(heading.original(), vocabulary);
        name = parts.name();
        unitText = parts.unitText().isEmpty() ? heading.unitBelow() : parts.unitText();
        match = vocabulary.lookUp(name);
    }

    /** The end of "Feed S" or "Feed (f)" is a symbol, though it looks like a unit. */
    private static Heading split(String text, Vocabulary vocabulary) {
        return vocabulary.lookUp(text).found() ? new Heading(text, "") : Heading.of(text);
    }

    ColumnHeading heading() {
        return heading;
    }

    String name() {
        return name;
    }

    /** Whether its name is one of these, whatever the case and the alphabet. */
    boolean isNamed(String... names) {
        String folded = Vocabulary.folded(name);
        return List.of(names).stream().map(Vocabulary::folded).anyMatch(folded::equals);
    }

    String unitText() {
        return unitText;
    }

    /** The unit that the table states; empty if it states none, a dash or an unknown one. */
    Optional<Unit> unit() {
        return Heading.findUnit(unitText).filter(Heading::isDimension);
    }

    boolean hasUnknownUnit() {
        return Heading.findUnit(unitText).isEmpty();
    }

    List<Quantity> candidates() {
        return match.quantities();
    }

    Optional<Quantity> quantity() {
        return candidates().size() == 1 ? Optional.of(candidates().get(0)) : Optional.empty();
    }

    boolean is(Quantity quantity) {
        return quantity().filter(own -> own.key().equals(quantity.key())).isPresent();
    }

    Strength strength() {
        return match.strength();
    }

    boolean isChosen() {
        return strength() == Strength.CHOSEN;
    }

    void take(List<Quantity> quantities, Strength strength) {
        match = new Match(quantities, strength);
    }

    void carry() {
        take(List.of(), strength());
    }

    void useUnit(String text) {
        unitText = text;
    }

    void invert() {
        inverse = true;
    }

    void reverse() {
        reversed = true;
    }

    void doubt(String cause) {
        doubt = cause;
    }

    TableColumn toColumn() {
        Unit own = quantity().map(Quantity::unit).orElse(Units.NONE);
        Unit written =
                unit().filter(unit -> quantity().isEmpty() || unit.convertsTo(own)).orElse(own);
        return new TableColumn(
                heading.index(),
                quantity().isPresent() ? heading.text() : carriedHeading(),
                quantity(),
                written,
                inverse,
                reversed,
                Optional.ofNullable(doubt));
    }

    /** Its numbers are not converted, so their unit must go wherever they go. */
    private String carriedHeading() {
        String below = heading.unitBelow().replaceAll("^\\[|]$|^in (?=.)", "");
        boolean stated = Heading.findUnit(below).map(Heading::isDimension).orElse(true);
        return stated && Heading.of(heading.original()).unit().isEmpty()
                ? heading.text() + " [" + below + "]"
                : heading.text();
    }
}
