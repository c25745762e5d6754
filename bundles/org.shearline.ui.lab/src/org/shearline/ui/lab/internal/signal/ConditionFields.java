package org.shearline.ui.lab.internal.signal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.shearline.api.Quantities;
import org.shearline.api.Quantity;
import org.shearline.api.unit.Numbers;
import org.shearline.api.unit.Unit;
import org.shearline.api.unit.ValueException;
import org.shearline.ui.lab.internal.common.Controls;
import org.shearline.ui.session.DisplayUnits;

/** The usual conditions of a cut, each optional; the series' grid takes any others. */
final class ConditionFields {
    private static final List<Quantity> CONDITIONS =
            List.of(
                    Quantities.SPEED,
                    Quantities.FEED,
                    Quantities.DEPTH,
                    Quantities.RAKE,
                    Quantities.UNCUT_THICKNESS,
                    Quantities.WIDTH);

    private final List<Field> fields;

    private record Field(Quantity quantity, Unit unit, Text text) {}

    ConditionFields(Composite parent, Runnable changed) {
        Composite row = Controls.row(parent, 2 * CONDITIONS.size() + 1);
        Controls.label(row, "Conditions: ");
        fields = CONDITIONS.stream().map(quantity -> field(row, quantity, changed)).toList();
    }

    private static Field field(Composite row, Quantity quantity, Runnable changed) {
        Unit unit = DisplayUnits.of(quantity);
        Text text = Controls.field(row, quantity.symbol() + ", " + unit, changed);
        text.setToolTipText(quantity.label() + " (optional). " + quantity.meaning());
        return new Field(quantity, unit, text);
    }

    /**
     * The values that were typed, by key.
     *
     * @throws ValueException if one is half typed or impossible
     */
    Map<String, Object> values() {
        Map<String, Object> values = new LinkedHashMap<>();
        for (Field field : fields) {
            if (!field.text.getText().isBlank()) {
                values.put(field.quantity.key(), value(field));
            }
        }
        return values;
    }

    private static double value(Field field) {
        double value;
        try {
            value = Numbers.parse(field.text.getText(), field.unit, field.quantity.unit());
        } catch (ValueException e) {
            throw new ValueException(field.quantity.label() + ": " + e.getMessage());
        }
        field.quantity
                .problemWith(value)
                .ifPresent(
                        problem -> {
                            throw new ValueException(problem);
                        });
        return value;
    }
}
