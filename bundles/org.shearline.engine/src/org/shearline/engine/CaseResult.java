package org.shearline.engine;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.shearline.api.Curve;
import org.shearline.api.Diagnostic;
import org.shearline.api.Inputs;
import org.shearline.api.Output;
import org.shearline.engine.uncertainty.Interval;

/** A case and what came of it. Immutable. A failed case has an error and no values. */
public final class CaseResult {
    private final Case source;
    private final Evaluation evaluation;
    private final Map<String, Interval> intervals;

    CaseResult(Case source, Evaluation evaluation, Map<String, Interval> intervals) {
        this.source = source;
        this.evaluation = evaluation;
        this.intervals = intervals;
    }

    public Case source() {
        return source;
    }

    public Inputs inputs() {
        return source.inputs();
    }

    /** The output with this key; empty if it does not apply or could not be resolved. */
    public OptionalDouble output(String key) {
        return evaluation.output(key);
    }

    /** The output at this position in the solver's declaration. */
    public OptionalDouble output(int index) {
        return evaluation.output(index);
    }

    /** The number that an input or a carried column has under this key. */
    public OptionalDouble given(String key) {
        return source.value(key).orElse(null) instanceof Double number
                ? OptionalDouble.of(number)
                : OptionalDouble.empty();
    }

    /** The output with this key, or else the input or carried number. */
    public OptionalDouble number(String key) {
        OptionalDouble output = output(key);
        return output.isPresent() ? output : given(key);
    }

    /** (calculated − measured) / |measured| in percent, where the case has both. */
    public OptionalDouble error(Output output) {
        OptionalDouble calculated = output(output.key());
        OptionalDouble measured =
                output.measuredKey().map(this::given).orElse(OptionalDouble.empty());
        if (calculated.isEmpty() || measured.isEmpty()) {
            return OptionalDouble.empty();
        }
        double truth = measured.getAsDouble();
        double error = 100 * (calculated.getAsDouble() - truth) / Math.abs(truth);
        return Double.isFinite(error) ? OptionalDouble.of(error) : OptionalDouble.empty();
    }

    /** Empty unless the run asked for curves. */
    public List<Curve> curves() {
        return evaluation.curves();
    }

    public Optional<Curve> curve(String key) {
        return curves().stream().filter(curve -> curve.spec().key().equals(key)).findFirst();
    }

    public List<Diagnostic> diagnostics() {
        return evaluation.diagnostics();
    }

    public boolean isFailed() {
        return evaluation.isFailed();
    }

    /** By output key; empty unless an input is uncertain. An unresolved output may have one. */
    public Map<String, Interval> intervals() {
        return Collections.unmodifiableMap(intervals);
    }

    public Optional<Interval> interval(String outputKey) {
        return Optional.ofNullable(intervals.get(outputKey));
    }
}
