package org.shearline.api;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;

/** All that a solver says about itself. Immutable; lists keep the order of declaration. */
public final class SolverDescriptor {
    private static final Pattern ID = Pattern.compile("[a-z][a-z0-9]*(?:[-._][a-z0-9]+)*");

    private final String id;
    private final String version;
    private final String name;
    private final String summary;
    private final String validity;
    private final List<String> sources;
    private final List<Input> inputs;
    private final List<Input> defaulted;
    private final List<Output> outputs;
    private final List<CurveSpec> curves;
    private final Map<String, Integer> inputIndex;
    private final Map<String, Integer> outputIndex;

    private SolverDescriptor(Builder builder) {
        id = builder.id;
        version = builder.version;
        name = builder.name;
        summary = builder.summary;
        validity = builder.validity;
        sources = List.copyOf(builder.sources);
        inputs = List.copyOf(builder.inputs);
        defaulted = inputs.stream().filter(input -> input.defaultValue().isPresent()).toList();
        outputs = List.copyOf(builder.outputs);
        curves = List.copyOf(builder.curves);
        inputIndex = index(inputs, Input::key, "input");
        outputIndex = index(outputs, Output::key, "output");
        index(curves, CurveSpec::key, "curve");
    }

    /**
     * Starts a declaration.
     *
     * @param id as typed on the command line and stored in projects, such as {@code chip-flow}
     * @param version recorded in exports; raise it when results change
     */
    public static Builder builder(String id, String version, String name) {
        if (!ID.matcher(id).matches()) {
            throw new IllegalArgumentException(
                    "'" + id + "' is no solver id: use lower-case words joined by hyphens");
        }
        return new Builder(id, version, name);
    }

    public String id() {
        return id;
    }

    public String version() {
        return version;
    }

    public String name() {
        return name;
    }

    /** The method in a few sentences. */
    public String summary() {
        return summary;
    }

    /** Where the method holds and how well, in a few sentences. */
    public String validity() {
        return validity;
    }

    /** Citations. */
    public List<String> sources() {
        return sources;
    }

    public List<Input> inputs() {
        return inputs;
    }

    public List<Output> outputs() {
        return outputs;
    }

    public List<CurveSpec> curves() {
        return curves;
    }

    public Optional<Input> input(String key) {
        return Optional.ofNullable(inputIndex.get(key)).map(inputs::get);
    }

    public Optional<Output> output(String key) {
        return Optional.ofNullable(outputIndex.get(key)).map(outputs::get);
    }

    /** The position in {@link #outputs}, or -1. */
    public int outputIndex(String key) {
        return outputIndex.getOrDefault(key, -1);
    }

    /** The given values, and the declared defaults of those that are absent. */
    public Inputs withDefaults(Inputs given) {
        return InputCheck.withDefaults(defaulted, given);
    }

    /** An error for each missing or impossible value, a warning for each outside its validity. */
    public List<Diagnostic> check(Inputs values) {
        return InputCheck.check(inputs, values);
    }

    private <T> Map<String, Integer> index(List<T> items, Function<T, String> key, String what) {
        Map<String, Integer> index = new HashMap<>();
        for (T item : items) {
            if (index.put(key.apply(item), index.size()) != null) {
                throw new IllegalArgumentException(
                        "Solver "
                                + id
                                + " declares the "
                                + what
                                + " "
                                + key.apply(item)
                                + " twice");
            }
        }
        return index;
    }

    @Override
    public String toString() {
        return id + " " + version;
    }

    /** Collects a declaration. */
    public static final class Builder {
        private final String id;
        private final String version;
        private final String name;
        private String summary = "";
        private String validity = "";
        private final List<String> sources = new ArrayList<>();
        private final List<Input> inputs = new ArrayList<>();
        private final List<Output> outputs = new ArrayList<>();
        private final List<CurveSpec> curves = new ArrayList<>();

        private Builder(String id, String version, String name) {
            this.id = id;
            this.version = Objects.requireNonNull(version, "version");
            this.name = Objects.requireNonNull(name, "name");
        }

        public Builder summary(String text) {
            summary = Objects.requireNonNull(text, "summary");
            return this;
        }

        public Builder validity(String text) {
            validity = Objects.requireNonNull(text, "validity");
            return this;
        }

        /** Adds one citation. */
        public Builder source(String citation) {
            sources.add(citation);
            return this;
        }

        /** Declare a choice before the inputs that depend on it. */
        public Builder inputs(Input... added) {
            return inputs(List.of(added));
        }

        public Builder inputs(List<Input> added) {
            inputs.addAll(added);
            return this;
        }

        public Builder outputs(Output... added) {
            return outputs(List.of(added));
        }

        public Builder outputs(List<Output> added) {
            outputs.addAll(added);
            return this;
        }

        public Builder curves(CurveSpec... added) {
            curves.addAll(List.of(added));
            return this;
        }

        /** Refuses a key that is declared twice. */
        public SolverDescriptor build() {
            return new SolverDescriptor(this);
        }
    }
}
