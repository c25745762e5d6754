package org.shearline.ui.views.analysis;

import java.util.OptionalDouble;
import org.shearline.api.Quantity;
import org.shearline.api.unit.Unit;
import org.shearline.api.unit.Units;

/** A cell that brings its own unit, for a column whose rows measure different things. */
record Amount(double value, Unit unit) {
    /** Null, which is an empty cell, if there is no value. */
    static Amount of(OptionalDouble value, Quantity quantity) {
        return value.isPresent() ? new Amount(value.getAsDouble(), quantity.unit()) : null;
    }

    Amount inInches() {
        Unit target = Units.inInchSystem(unit);
        return new Amount(unit.convert(value, target), target);
    }

    @Override
    public String toString() {
        return unit.format(value);
    }
}
