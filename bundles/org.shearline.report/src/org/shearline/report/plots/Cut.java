package org.shearline.report.plots;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.shearline.api.Inputs;
import org.shearline.api.Output;
import org.shearline.api.Quantities;
import org.shearline.api.Quantity;
import org.shearline.api.unit.Unit;
import org.shearline.api.unit.Units;
import org.shearline.engine.CaseResult;
import org.shearline.engine.ResultSet;

/** The numbers of one orthogonal cut, by key, for the drawings. */
record Cut(Subject subject, int index) {

    private static final List<Quantity> GEOMETRY =
            List.of(Quantities.UNCUT_THICKNESS, Quantities.RAKE, Quantities.SHEAR_ANGLE);

    /** A solver may declare a standard key in a unit of its own, which would break the scale. */
    static boolean hasUsualUnits(ResultSet results) {
        return GEOMETRY.stream().allMatch(usual -> isIn(results, usual.key(), usual.unit()))
                && Stream.of("contact_length", "plastic_length")
                        .allMatch(key -> isIn(results, key, Units.MM))
                && Stream.of("cutting_force", "thrust_force")
                        .allMatch(key -> isIn(results, key, Units.NEWTON));
    }

    private static boolean isIn(ResultSet results, String key, Unit unit) {
        return results.quantity(key).map(Quantity::unit).orElse(unit).equals(unit);
    }

    /** Whether a case has what a drawing needs, and a shear plane that leaves room for a chip. */
    static boolean isDrawable(CaseResult result) {
        if (result.isFailed()
                || !GEOMETRY.stream().allMatch(q -> result.number(q.key()).isPresent())) {
            return false;
        }
        double shear = result.number(Quantities.SHEAR_ANGLE.key()).getAsDouble();
        double rake = result.number(Quantities.RAKE.key()).getAsDouble();
        double thickness = result.number(Quantities.UNCUT_THICKNESS.key()).getAsDouble();
        return shear > 0.01 && Math.abs(shear - rake) < 90 && thickness > 1e-12 && thickness < 1e12;
    }

    /** Whether the shear angle comes from a chip that the solver was given. */
    boolean hasMeasuredChip() {
        Inputs inputs = subject.table().get(index).inputs();
        boolean onlyCompared =
                subject.table()
                        .output(Quantities.CHIP_THICKNESS.key())
                        .flatMap(Output::measuredKey)
                        .isPresent();
        return !onlyCompared
                && (inputs.has(Quantities.CHIP_COMPRESSION)
                        || inputs.has(Quantities.CHIP_THICKNESS));
    }

    boolean has(String key) {
        return Double.isFinite(get(key));
    }

    /** The output, or else the input, in its own unit; NaN if there is neither. */
    double get(String key) {
        return subject.table().get(index).number(key).orElse(Double.NaN);
    }

    double get(Quantity quantity) {
        return get(quantity.key());
    }

    /** Such as "C = 1.02 mm", with the solver's symbol; empty if the case has no such value. */
    String state(String key) {
        Optional<Quantity> quantity = subject.table().results().quantity(key);
        return quantity.filter(q -> has(key))
                .map(q -> state(q.symbol().isEmpty() ? q.label() : q.symbol(), q.unit(), get(key)))
                .orElse("");
    }

    String state(String symbol, Unit unit, double value) {
        return subject.display().state(symbol, unit, value);
    }
}
