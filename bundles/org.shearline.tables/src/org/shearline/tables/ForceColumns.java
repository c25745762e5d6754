package org.shearline.tables;

import static org.shearline.api.Quantities.MEASURED_CUTTING_FORCE;
import static org.shearline.api.Quantities.MEASURED_FEED_FORCE;
import static org.shearline.api.Quantities.MEASURED_PASSIVE_FORCE;
import static org.shearline.api.Quantities.MEASURED_THRUST_FORCE;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.shearline.api.Quantities;
import org.shearline.api.Quantity;
import org.shearline.api.unit.Units;
import org.shearline.tables.Vocabulary.Strength;

/** Settles the force columns, whose symbols mean one thing in turning and another in planing. */
record ForceColumns(List<ColumnGuess> columns, Vocabulary vocabulary, ColumnQuestions questions) {
    private static final Vocabulary LATERAL =
            new Vocabulary(
                    List.of(MEASURED_THRUST_FORCE, MEASURED_FEED_FORCE, MEASURED_PASSIVE_FORCE));

    void resolve() {
        List<ColumnGuess> lateral = columns.stream().filter(ForceColumns::isLateral).toList();
        boolean thrustGiven = columns.stream().anyMatch(ForceColumns::isPlainlyThrust);
        List<ColumnGuess> open = lateral.stream().filter(each -> !isPlainlyThrust(each)).toList();
        if (!thrustGiven && isOrthogonal(lateral.size())) {
            takeAsThrust(open);
        } else {
            open.forEach(this::keepTurningMeaning);
        }
        askAboutTangential();
        askAboutAxes();
    }

    private static boolean isLateral(ColumnGuess column) {
        return !column.isChosen()
                && isForce(column)
                && LATERAL.lookUp(column.name()).quantities().stream().anyMatch(Quantity::isNumber);
    }

    private static boolean isForce(ColumnGuess column) {
        return column.unit().map(unit -> unit.convertsTo(Units.NEWTON)).orElse(true);
    }

    private static boolean isPlainlyThrust(ColumnGuess column) {
        return column.is(MEASURED_THRUST_FORCE)
                && (column.isChosen() || LATERAL.lookUp(column.name()).quantities().size() == 1);
    }

    /** By the inputs that are wanted or, where both kinds are, by the table's other columns. */
    private boolean isOrthogonal(int lateralForces) {
        if (!vocabulary.wants(MEASURED_THRUST_FORCE)) {
            return false;
        }
        if (!vocabulary.wants(MEASURED_PASSIVE_FORCE) && !vocabulary.wants(MEASURED_FEED_FORCE)) {
            return true;
        }
        return lateralForces == 1
                && !has(Quantities.DEPTH)
                && !has(Quantities.INCLINATION)
                && !has(MEASURED_FEED_FORCE, Strength.KEY)
                && !has(MEASURED_PASSIVE_FORCE, Strength.KEY);
    }

    private void takeAsThrust(List<ColumnGuess> open) {
        // A full key says exactly what the column is, so it never stands for another force.
        List<ColumnGuess> loose =
                open.stream()
                        .filter(each -> LATERAL.lookUp(each.name()).strength() != Strength.KEY)
                        .toList();
        List<Quantity> thrust = vocabulary.find(MEASURED_THRUST_FORCE.key()).stream().toList();
        if (loose.size() == 1) {
            ColumnGuess column = loose.get(0);
            if (!column.candidates().containsAll(thrust)) {
                questions
                        .findings()
                        .note("The thrust force was read from " + column.heading().describe());
            }
            column.take(thrust, Strength.SYMBOL);
        } else if (!loose.isEmpty()) {
            ColumnGuess first = loose.get(0);
            questions.askAbout(
                    loose,
                    first.heading().describe()
                            + " or "
                            + loose.get(1).heading().describe()
                            + " may be the thrust force",
                    "Say which, as in "
                            + ColumnQuestions.option(first, MEASURED_THRUST_FORCE.key()));
            loose.forEach(ColumnGuess::carry);
        }
    }

    private void keepTurningMeaning(ColumnGuess column) {
        column.take(
                column.candidates().stream()
                        .filter(quantity -> !quantity.key().equals(MEASURED_THRUST_FORCE.key()))
                        .toList(),
                column.strength());
    }

    /** Ft is the thrust force beside Fc, but the tangential force in many turning papers. */
    private void askAboutTangential() {
        if (has(MEASURED_CUTTING_FORCE) || !vocabulary.wants(MEASURED_CUTTING_FORCE)) {
            return;
        }
        for (ColumnGuess column : columns) {
            if (!column.isChosen()
                    && column.isNamed("Ft", "Ft mean", "mean Ft", "Ft avg")
                    && isForce(column)) {
                questions.askWhich(
                        column,
                        "may be the tangential (cutting) force or the thrust force",
                        wanted(MEASURED_CUTTING_FORCE, MEASURED_THRUST_FORCE));
            }
        }
    }

    /** Which axis of a dynamometer takes the cutting force depends on how it is mounted. */
    private void askAboutAxes() {
        List<ColumnGuess> axes =
                columns.stream().filter(column -> isForce(column) && isAxis(column)).toList();
        if (axes.isEmpty()
                || axes.stream().anyMatch(ColumnGuess::isChosen)
                || has(MEASURED_CUTTING_FORCE)
                || !vocabulary.wants(MEASURED_CUTTING_FORCE)) {
            return;
        }
        // For the example only: most often it is Fz.
        List<ColumnGuess> sorted =
                axes.stream().sorted(Comparator.comparing(ColumnGuess::name)).toList();
        ColumnGuess last = sorted.get(sorted.size() - 1);
        Optional<Quantity> lateral =
                wanted(MEASURED_THRUST_FORCE, MEASURED_FEED_FORCE).stream().findFirst();
        String example = ColumnQuestions.option(last, MEASURED_CUTTING_FORCE.key());
        if (axes.size() > 1 && lateral.isPresent()) {
            example += " " + ColumnQuestions.option(sorted.get(0), lateral.get().key());
        }
        questions.askAbout(
                axes,
                "which of the dynamometer's axes ("
                        + String.join(", ", axes.stream().map(ColumnGuess::name).toList())
                        + ") is the cutting force differs between laboratories",
                "Say which force each is, as in " + example);
    }

    private static boolean isAxis(ColumnGuess column) {
        return Vocabulary.folded(column.name()).matches("(force|mean|avg)?f[xyz](mean|avg)?");
    }

    private List<Quantity> wanted(Quantity... quantities) {
        return Stream.of(quantities).filter(vocabulary::wants).toList();
    }

    private boolean has(Quantity quantity) {
        return columns.stream().anyMatch(column -> column.is(quantity));
    }

    private boolean has(Quantity quantity, Strength strength) {
        return columns.stream().anyMatch(each -> each.is(quantity) && each.strength() == strength);
    }
}
