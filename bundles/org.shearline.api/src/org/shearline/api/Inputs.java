package org.shearline.api;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;

/** The values of one case by key, each in its quantity's unit. Immutable. */
public final class Inputs {
    public static final Inputs EMPTY = new Inputs(Map.of(), false);

    private final Map<String, Object> values;
    private final boolean curves;

    /** Takes over the map, which nobody may change afterwards. */
    Inputs(Map<String, Object> values, boolean curves) {
        this.values = values;
        this.curves = curves;
    }

    /** Each value is a {@link Number} or a {@link String}. */
    public static Inputs of(Map<String, ?> values) {
        Map<String, Object> copy = new LinkedHashMap<>(values);
        copy.replaceAll(Inputs::normal);
        return new Inputs(copy, false);
    }

    private static Object normal(String key, Object value) {
        if (value instanceof Double || value instanceof String) {
            return value;
        }
        if (value instanceof Number number) {
            return number.doubleValue();
        }
        throw new IllegalArgumentException(key + " is neither a number nor text: " + value);
    }

    public Inputs with(String key, double value) {
        return withValue(key, value);
    }

    public Inputs with(String key, String value) {
        return withValue(key, Objects.requireNonNull(value, key));
    }

    public Inputs with(Quantity quantity, double value) {
        return with(quantity.key(), value);
    }

    public Inputs with(Quantity quantity, String value) {
        return with(quantity.key(), value);
    }

    private Inputs withValue(String key, Object value) {
        Map<String, Object> copy = new LinkedHashMap<>(values);
        copy.put(key, value);
        return new Inputs(copy, curves);
    }

    /** The same values, asking for curves or not. */
    public Inputs withCurves(boolean wanted) {
        return wanted == curves ? this : new Inputs(values, wanted);
    }

    /** False in long sweeps, where a solver should not spend time on curves. */
    public boolean wantsCurves() {
        return curves;
    }

    public boolean has(Quantity quantity) {
        return values.containsKey(quantity.key());
    }

    /**
     * The value in the quantity's unit.
     *
     * @throws InputException if the case has none
     */
    public double number(Quantity quantity) {
        if (values.get(quantity.key()) instanceof Double number) {
            return number;
        }
        throw missing(quantity);
    }

    public OptionalDouble optionalNumber(Quantity quantity) {
        return values.get(quantity.key()) instanceof Double number
                ? OptionalDouble.of(number)
                : OptionalDouble.empty();
    }

    /**
     * The value of a choice or a text.
     *
     * @throws InputException if the case has none
     */
    public String text(Quantity quantity) {
        return optionalText(quantity).orElseThrow(() -> missing(quantity));
    }

    public Optional<String> optionalText(Quantity quantity) {
        return values.get(quantity.key()) instanceof String text
                ? Optional.of(text)
                : Optional.empty();
    }

    /** A {@link Double} or a {@link String}. */
    public Optional<Object> value(String key) {
        return Optional.ofNullable(values.get(key));
    }

    /** An unmodifiable view; each value is a {@link Double} or a {@link String}. */
    public Map<String, Object> asMap() {
        return Collections.unmodifiableMap(values);
    }

    private static InputException missing(Quantity quantity) {
        return InputException.missing(InputCheck.missing(quantity));
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Inputs inputs
                && curves == inputs.curves
                && values.equals(inputs.values);
    }

    @Override
    public int hashCode() {
        return values.hashCode();
    }

    @Override
    public String toString() {
        return values.toString();
    }
}
