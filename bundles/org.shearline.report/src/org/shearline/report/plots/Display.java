package org.shearline.report.plots;

import org.shearline.api.Quantity;
import org.shearline.api.unit.Unit;
import org.shearline.api.unit.Units;
import org.shearline.report.draw.Digits;
import org.shearline.report.figure.Axis;

/**
 * Shows values in the unit system that the user reads.
 *
 * @param inch whether that is the inch system
 */
public record Display(boolean inch) {

    private static final int DIGITS = 3;
    private static final int TYPED_DIGITS = 6;

    /** The unit shown in place of a metric one. */
    public Unit unit(Unit metric) {
        return inch ? Units.inInchSystem(metric) : metric;
    }

    /** A value of the metric unit in the unit shown. */
    public double value(Unit metric, double value) {
        return inch ? metric.convert(value, unit(metric)) : value;
    }

    /** An input's value as text: whole as it was typed, but rounded once it is converted. */
    public String given(Unit metric, double value) {
        return Digits.of(
                value(metric, value), unit(metric).equals(metric) ? TYPED_DIGITS : DIGITS + 1);
    }

    /** A value of the metric unit as text with the unit shown, to four digits. */
    public String format(Unit metric, double value) {
        return Digits.withUnit(value(metric, value), DIGITS + 1, unit(metric).symbol());
    }

    /** An axis with the quantity's label, symbol and unit. */
    public Axis axis(Quantity quantity) {
        String label = quantity.label();
        String ending = " " + quantity.symbol();
        String bare =
                label.endsWith(ending)
                        ? label.substring(0, label.length() - ending.length())
                        : label;
        return axis(bare, quantity.unit()).withSymbol(quantity.symbol());
    }

    Axis axis(String label, Unit metric) {
        return Axis.of(label, unit(metric).symbol());
    }

    /** Such as "C = 1.02 mm". */
    String state(String symbol, Unit metric, double value) {
        return symbol
                + " = "
                + Digits.withUnit(value(metric, value), DIGITS, unit(metric).symbol());
    }
}
