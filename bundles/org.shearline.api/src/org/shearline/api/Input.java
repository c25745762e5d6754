package org.shearline.api;

import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** A quantity as one solver takes it. Immutable; the fluent methods return a changed copy. */
public final class Input {
    private final Quantity quantity;
    private final boolean required;
    private final Object defaultValue;
    private final Range validity;
    private final Condition condition;

    /** Holds when the choice with this key has one of these values. */
    public record Condition(String key, List<String> choices) {
        /** Copies the choices. */
        public Condition {
            choices = List.copyOf(choices);
        }
    }

    private Input(
            Quantity quantity,
            boolean required,
            Object defaultValue,
            Range validity,
            Condition condition) {
        this.quantity = Objects.requireNonNull(quantity, "quantity");
        this.required = required;
        this.defaultValue = defaultValue;
        this.validity = Objects.requireNonNull(validity, "validity");
        this.condition = condition;
    }

    /** A case without it fails before the solver sees it. */
    public static Input required(Quantity quantity) {
        return new Input(quantity, true, null, Range.ANY, null);
    }

    /** The solver asks {@link Inputs#has} before it reads it. */
    public static Input optional(Quantity quantity) {
        return new Input(quantity, false, null, Range.ANY, null);
    }

    /** For a setting of the method, never for a physical fact. Results list the value used. */
    public static Input withDefault(Quantity quantity, double value) {
        return defaulting(quantity, value);
    }

    /** A choice that has this value unless another is given. */
    public static Input withDefault(Quantity quantity, String value) {
        return defaulting(quantity, value);
    }

    private static Input defaulting(Quantity quantity, Object value) {
        Optional<String> problem = quantity.problemWith(value);
        if (problem.isPresent()) {
            throw new IllegalArgumentException("Impossible default: " + problem.get());
        }
        return new Input(quantity, false, value, Range.ANY, null);
    }

    /** Where the method is known to hold. A value outside is computed, with a warning. */
    public Input validIn(Range range) {
        return new Input(quantity, required, defaultValue, range, condition);
    }

    /** It matters only for these values of a choice; otherwise it is not required or shown. */
    public Input onlyWhen(String choiceKey, List<String> choices) {
        return new Input(
                quantity, required, defaultValue, validity, new Condition(choiceKey, choices));
    }

    public Quantity quantity() {
        return quantity;
    }

    public String key() {
        return quantity.key();
    }

    public boolean isRequired() {
        return required;
    }

    /** A {@link Double} or a {@link String}. */
    public Optional<Object> defaultValue() {
        return Optional.ofNullable(defaultValue);
    }

    public Range validity() {
        return validity;
    }

    public Optional<Condition> condition() {
        return Optional.ofNullable(condition);
    }

    /** Whether it has no condition, or these values meet it. */
    public boolean appliesTo(Inputs inputs) {
        return condition == null
                || inputs.value(condition.key()).filter(condition.choices()::contains).isPresent();
    }

    /**
     * Whether these values make another choice than its condition names. With no choice made it is
     * not ruled out, since the solver may infer one, as the edge from an insert code.
     */
    public boolean isRuledOutBy(Inputs inputs) {
        return condition != null && inputs.value(condition.key()).isPresent() && !appliesTo(inputs);
    }

    @Override
    public String toString() {
        return key();
    }
}
