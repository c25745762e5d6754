package org.shearline.tables.results;

import static org.shearline.tables.results.JsonOutput.object;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.Map;
import org.shearline.api.Curve;
import org.shearline.api.CurveSpec;
import org.shearline.api.Input;
import org.shearline.api.Inputs;
import org.shearline.api.Output;
import org.shearline.api.SolverDescriptor;
import org.shearline.engine.CaseResult;
import org.shearline.engine.Plan;
import org.shearline.engine.uncertainty.Interval;

/** An array of cases, or an array of studies that each hold one. */
public final class JsonResults implements ResultWriter {
    private final JsonGenerator json;
    private final boolean byStudy;
    private SolverDescriptor solver;

    private JsonResults(OutputStream out, boolean byStudy) throws IOException {
        this.byStudy = byStudy;
        json = JsonOutput.open(out);
        json.writeStartArray();
    }

    public static JsonResults ofCases(OutputStream out) throws IOException {
        return new JsonResults(out, false);
    }

    public static JsonResults ofStudies(OutputStream out) throws IOException {
        return new JsonResults(out, true);
    }

    /** The solver's id and version. */
    public static Map<String, Object> identity(SolverDescriptor solver) {
        return object("id", solver.id(), "version", solver.version());
    }

    /** The values by key, in the order of declaration. */
    public static Map<String, Object> inputs(SolverDescriptor solver, Inputs inputs) {
        Map<String, Object> values = new LinkedHashMap<>();
        for (Input input : solver.inputs()) {
            inputs.value(input.key()).ifPresent(value -> values.put(input.key(), value));
        }
        return values;
    }

    @Override
    public void begin(Plan plan) throws IOException {
        endStudy();
        solver = plan.descriptor();
        if (byStudy) {
            json.writeStartObject();
            json.writeStringField("study", plan.title());
            json.writeFieldName("solver");
            JsonOutput.value(json, identity(solver));
            json.writeArrayFieldStart("cases");
        }
    }

    @Override
    public void write(CaseResult result) throws IOException {
        Map<String, Object> outputs = new LinkedHashMap<>();
        Map<String, Object> errors = new LinkedHashMap<>();
        for (Output output : solver.outputs()) {
            result.output(output.key()).ifPresent(value -> outputs.put(output.key(), value));
            result.error(output).ifPresent(error -> errors.put(output.key(), error));
        }
        Map<String, Object> document =
                object("inputs", inputs(solver, result.inputs()), "outputs", outputs);
        putIfAny(document, "carried", result.source().carried());
        putIfAny(document, "percent_errors", errors);
        putIfAny(document, "input_uncertainty", spreads(result));
        putIfAny(document, "uncertainty", intervals(result));
        putIfAny(document, "curves", curves(result));
        document.put("diagnostics", result.diagnostics());
        document.put("solver", identity(solver));
        JsonOutput.value(json, document);
    }

    @Override
    public void finish() throws IOException {
        endStudy();
        json.writeEndArray();
        JsonOutput.finish(json);
    }

    private void endStudy() throws IOException {
        if (byStudy && solver != null) {
            json.writeEndArray();
            json.writeEndObject();
        }
    }

    private static void putIfAny(Map<String, Object> document, String name, Map<String, ?> part) {
        if (!part.isEmpty()) {
            document.put(name, part);
        }
    }

    private static Map<String, Object> spreads(CaseResult result) {
        Map<String, Object> spreads = new LinkedHashMap<>();
        result.source()
                .spreads()
                .forEach(
                        (key, spread) ->
                                spreads.put(key, spread.of(result.given(key).orElseThrow())));
        return spreads;
    }

    private static Map<String, Object> intervals(CaseResult result) {
        Map<String, Object> intervals = new LinkedHashMap<>();
        result.intervals().forEach((key, interval) -> intervals.put(key, interval(interval)));
        return intervals;
    }

    private static Map<String, Object> interval(Interval interval) {
        return object(
                "low", interval.low(),
                "median", interval.median(),
                "high", interval.high(),
                "mean", interval.mean(),
                "std", interval.deviation(),
                "unresolved", interval.unresolved(),
                "ranking",
                        interval.ranking().stream()
                                .map(input -> object("input", input.key(), "share", input.share()))
                                .toList());
    }

    private static Map<String, Object> curves(CaseResult result) {
        Map<String, Object> curves = new LinkedHashMap<>();
        for (Curve curve : result.curves()) {
            CurveSpec spec = curve.spec();
            curves.put(
                    spec.key(),
                    object(
                            "x_key", spec.x().key(),
                            "x_unit", spec.x().unit(),
                            "y_key", spec.y().key(),
                            "y_unit", spec.y().unit(),
                            "x", curve.x(),
                            "y", curve.y()));
        }
        return curves;
    }
}
