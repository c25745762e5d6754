package org.shearline.engine;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.shearline.api.Diagnostic;
import org.shearline.api.Input;
import org.shearline.api.InputException;
import org.shearline.api.Quantity;
import org.shearline.api.SolverDescriptor;
import org.shearline.api.unit.Numbers;
import org.shearline.api.unit.ValueException;

/**
 * What one tool, material, regime or row of a table adds to a case. Fill it, then hand it to a
 * {@link Plan.Builder} and leave it alone.
 */
public final class Layer {
    final Map<String, Object> values = new LinkedHashMap<>();
    final Map<String, Spread> spreads = new LinkedHashMap<>(0);
    final Map<String, Object> carried = new LinkedHashMap<>(0);
    final List<Diagnostic> problems = new ArrayList<>(0);
    Layer material;
    String place = "";

    private final SolverDescriptor solver;

    public Layer(SolverDescriptor solver) {
        this.solver = solver;
    }

    /** Takes those of the values that the solver knows, and leaves the others. */
    public Layer take(Map<String, ?> offered) {
        offered.forEach(
                (key, value) -> solver.input(key).ifPresent(input -> put(input.quantity(), value)));
        return this;
    }

    /** As {@link #take}, but what the solver does not know is carried through to the results. */
    public Layer takeOrCarry(Map<String, ?> offered) {
        offered.forEach(
                (key, value) -> {
                    Optional<Input> input = solver.input(key);
                    if (input.isPresent()) {
                        put(input.get().quantity(), value);
                    } else {
                        carry(key, value);
                    }
                });
        return this;
    }

    /** A {@link Double} or {@link String} that goes to the results under this heading. */
    public Layer carry(String heading, Object value) {
        carried.put(heading, value);
        return this;
    }

    /** Replaces an earlier layer's material whole, so that two materials' constants never mix. */
    public Layer material(String name, Map<String, ?> constants) {
        return constants(constants).carry(Case.MATERIAL, name);
    }

    /** As {@link #material}, where the name is already carried under some heading. */
    public Layer constants(Map<String, ?> constants) {
        material = new Layer(solver).take(constants);
        return this;
    }

    /** The uncertainty of one of its values. */
    public Layer spread(String key, Spread spread) {
        spreads.put(key, spread);
        return this;
    }

    /** Where the user finds it, such as {@code tests.csv:12}. */
    public Layer place(String where) {
        place = where;
        return this;
    }

    /** An error fails every case that has this layer, and no other. */
    public Layer problem(Diagnostic problem) {
        problems.add(problem);
        return this;
    }

    private void put(Quantity quantity, Object value) {
        if (value instanceof String text) {
            putText(quantity, text);
        } else if (value instanceof Double number && !quantity.isNumber()) {
            values.put(quantity.key(), Numbers.exact(number));
        } else {
            values.put(quantity.key(), value);
        }
    }

    private void putText(Quantity quantity, String text) {
        try {
            Setting setting = Setting.parse(quantity, text);
            if (setting.values().size() != 1) {
                throw new ValueException("one value is needed here, not '" + text + "'");
            }
            values.put(quantity.key(), setting.values().get(0));
            setting.spread().ifPresent(spread -> spreads.put(quantity.key(), spread));
        } catch (ValueException e) {
            problem(Diagnostic.error(InputException.INVALID, quantity + ": " + e.getMessage()));
        }
    }
}
