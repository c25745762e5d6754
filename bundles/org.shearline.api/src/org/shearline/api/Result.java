package org.shearline.api;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;

/** What a solver found for one case. Immutable, and every value in it is finite. */
public final class Result {
    private final Map<String, Double> values;
    private final List<Curve> curves;
    private final List<Diagnostic> diagnostics;

    private Result(Builder builder) {
        values = Collections.unmodifiableMap(builder.values);
        curves = List.copyOf(builder.curves);
        diagnostics = List.copyOf(builder.diagnostics);
    }

    public static Builder builder() {
        return new Builder();
    }

    /** By output key. An output that does not apply or cannot be resolved is absent. */
    public Map<String, Double> values() {
        return values;
    }

    public OptionalDouble value(String key) {
        Double value = values.get(key);
        return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    public List<Curve> curves() {
        return curves;
    }

    public Optional<Curve> curve(String key) {
        return curves.stream().filter(curve -> curve.spec().key().equals(key)).findFirst();
    }

    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }

    /** Collects a result. For one thread. */
    public static final class Builder {
        private Map<String, Double> values = new LinkedHashMap<>(64);
        private final List<Curve> curves = new ArrayList<>();
        private final List<Diagnostic> diagnostics = new ArrayList<>();
        private boolean valuesShared;

        private Builder() {}

        /**
         * NaN or an infinity is not stored: it fails the case with the error {@code not-finite}.
         */
        public Builder set(Quantity output, double value) {
            if (!Double.isFinite(value)) {
                return error(
                        "not-finite",
                        "The solver found no finite value of "
                                + output.key()
                                + " for these inputs");
            }
            if (valuesShared) {
                values = new LinkedHashMap<>(values);
                valuesShared = false;
            }
            values.put(output.key(), value + 0.0); // turns -0 into 0
            return this;
        }

        /** Sets the output if there is a value. */
        public Builder set(Quantity output, OptionalDouble value) {
            return value.isPresent() ? set(output, value.getAsDouble()) : this;
        }

        public Builder curve(CurveSpec spec, double[] x, double[] y) {
            curves.add(new Curve(spec, x, y));
            return this;
        }

        public Builder add(Diagnostic diagnostic) {
            diagnostics.add(Objects.requireNonNull(diagnostic, "diagnostic"));
            return this;
        }

        public Builder info(String code, String message) {
            return add(Diagnostic.info(code, message));
        }

        public Builder warning(String code, String message) {
            return add(Diagnostic.warning(code, message));
        }

        /** Fails the case. */
        public Builder error(String code, String message) {
            return add(Diagnostic.error(code, message));
        }

        public Result build() {
            valuesShared = true;
            return new Result(this);
        }
    }
}
