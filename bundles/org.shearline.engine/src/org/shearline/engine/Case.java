package org.shearline.engine;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.shearline.api.Diagnostic;
import org.shearline.api.Inputs;

/** One set of inputs for a solver, with what tells it from the others. Immutable. */
public final class Case {
    /** The heading under which a case carries its material's name. */
    public static final String MATERIAL = "material";

    /** The heading under which a case carries its tool's name. */
    public static final String TOOL = "tool";

    private final long index;
    private final Inputs inputs;
    private final Map<String, Spread> spreads;
    private final Map<String, Object> carried;
    private final String place;
    private final List<Diagnostic> problems;

    Case(long index, Inputs inputs, Layer merged) {
        this.index = index;
        this.inputs = inputs;
        spreads = frozen(merged.spreads);
        carried = frozen(merged.carried);
        place = merged.place;
        problems = List.copyOf(merged.problems);
    }

    private static <V> Map<String, V> frozen(Map<String, V> map) {
        return map.isEmpty() ? Map.of() : Collections.unmodifiableMap(map);
    }

    /** Its position in the plan, from 0. */
    public long index() {
        return index;
    }

    /** With the solver's defaults filled in. */
    public Inputs inputs() {
        return inputs;
    }

    /** The uncertainties of the inputs that have one, by key. */
    public Map<String, Spread> spreads() {
        return Collections.unmodifiableMap(spreads);
    }

    /** Names and columns that are no inputs, by heading; each a Double or a String. */
    public Map<String, Object> carried() {
        return Collections.unmodifiableMap(carried);
    }

    /** The input with this key, or else what is carried under it. */
    public Optional<Object> value(String key) {
        return inputs.value(key).or(() -> Optional.ofNullable(carried.get(key)));
    }

    /** Where its row is, such as {@code tests.csv:12}, or else {@code case 3}. */
    public String place() {
        return place.isEmpty() ? "case " + (index + 1) : place;
    }

    /** What was wrong with its row or its settings before any solver saw it. */
    public List<Diagnostic> problems() {
        return problems;
    }
}
