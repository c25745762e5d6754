package org.shearline.solvers.section;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.shearline.api.Diagnostic;
import org.shearline.api.InputException;
import org.shearline.api.Inputs;
import org.shearline.api.Quantities;
import org.shearline.api.Quantity;
import org.shearline.mechanics.insert.Insert;
import org.shearline.mechanics.insert.InsertCode;
import org.shearline.mechanics.insert.InsertCodeException;

/** Fills the keys of the edge from an ISO 1832 code. A key that is given keeps its value. */
final class InsertKeys {
    /** The keys that a code may fill, so that no shape can demand them beforehand. */
    static final Set<String> FILLED =
            Set.of(
                    Quantities.INSERT_DIAMETER.key(),
                    Quantities.NOSE_RADIUS.key(),
                    Quantities.INCLUDED_ANGLE.key(),
                    Quantities.CUTTING_EDGE_ANGLE.key());

    /** The cutting edge angle of the commonest holder, by included angle. */
    private static final Map<Double, Double> USUAL_HOLDER =
            Map.of(80.0, 95.0, 75.0, 93.0, 60.0, 93.0, 55.0, 93.0, 35.0, 93.0, 90.0, 75.0);

    /** Catalogues round sizes differently: 1/32 inch is sold as 0.8 mm. */
    private static final double SAME = 0.01;

    private final Consumer<Diagnostic> notes;
    private final String code;
    private final List<String> filled = new ArrayList<>();
    private Inputs inputs;

    private InsertKeys(Inputs inputs, Consumer<Diagnostic> notes) {
        this.inputs = inputs;
        this.notes = notes;
        this.code = inputs.text(Quantities.INSERT);
    }

    static Inputs fill(Inputs inputs, Consumer<Diagnostic> notes) {
        return inputs.has(Quantities.INSERT) ? new InsertKeys(inputs, notes).fill() : inputs;
    }

    private Inputs fill() {
        Insert insert = parse();
        if (insert instanceof Insert.Round round) {
            choose("convex", "cylindrical");
            fix(Quantities.INSERT_DIAMETER, round.diameter());
        } else if (insert instanceof Insert.Cornered cornered) {
            choose("nose");
            fix(Quantities.NOSE_RADIUS, cornered.noseRadius());
            fix(Quantities.INCLUDED_ANGLE, cornered.includedAngle());
            offer(Quantities.EDGE_LENGTH, cornered.edgeLength());
            assumeHolder(cornered.includedAngle());
        }
        // A negative rake comes from tilting the insert, which adds to its own clearance.
        double tilt = Math.max(0, -inputs.number(Quantities.RAKE));
        insert.clearance().ifPresent(own -> offer(Quantities.CLEARANCE, own + tilt));
        if (!filled.isEmpty()) {
            notes.accept(
                    Diagnostic.info("insert-code", code + " gives " + String.join(", ", filled)));
        }
        return inputs;
    }

    private Insert parse() {
        try {
            return InsertCode.parse(code);
        } catch (InsertCodeException e) {
            throw new InputException(
                    InputException.INVALID, "insert = '" + code + "', but " + e.getMessage());
        }
    }

    private void choose(String... shapes) {
        String given = inputs.optionalText(Quantities.EDGE).orElse(null);
        if (given == null) {
            inputs = inputs.with(Quantities.EDGE, shapes[0]);
            filled.add("edge = " + shapes[0]);
        } else if (!List.of(shapes).contains(given)) {
            overridden("edge = " + given, String.join(" or ", shapes));
        }
    }

    private void fix(Quantity quantity, double value) {
        offer(quantity, value);
        double used = inputs.number(quantity);
        if (Math.abs(used - value) > SAME * value) {
            overridden(quantity.state(used), quantity.unit().format(value));
        }
    }

    private void offer(Quantity quantity, double value) {
        if (!inputs.has(quantity)) {
            inputs = inputs.with(quantity, value);
            filled.add(quantity.state(value));
        }
    }

    private void overridden(String used, String coded) {
        notes.accept(
                Diagnostic.warning(
                        "insert-overridden", used + " is used, though " + code + " says " + coded));
    }

    private void assumeHolder(double includedAngle) {
        Double usual = USUAL_HOLDER.get(includedAngle);
        if (usual != null && !inputs.has(Quantities.CUTTING_EDGE_ANGLE)) {
            inputs = inputs.with(Quantities.CUTTING_EDGE_ANGLE, usual);
            notes.accept(
                    Diagnostic.warning(
                            "holder-assumed",
                            "An insert code does not tell the holder's angle. "
                                    + Quantities.CUTTING_EDGE_ANGLE.state(usual)
                                    + " is assumed, as is usual for this shape"));
        }
    }
}
