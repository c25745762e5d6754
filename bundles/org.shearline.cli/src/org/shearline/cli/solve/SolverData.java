package org.shearline.cli.solve;

import static org.shearline.tables.results.JsonOutput.object;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.shearline.api.CurveSpec;
import org.shearline.api.Input;
import org.shearline.api.Output;
import org.shearline.api.Quantity;
import org.shearline.api.Range;
import org.shearline.api.SolverDescriptor;

/** A solver's declaration for programs. */
final class SolverData {
    private static final List<String> CSV_COLUMNS =
            List.of("role", "key", "symbol", "label", "unit", "required", "default", "meaning");

    private SolverData() {}

    static Map<String, Object> json(SolverDescriptor solver) {
        return object(
                "id", solver.id(),
                "version", solver.version(),
                "name", solver.name(),
                "summary", solver.summary(),
                "validity", solver.validity(),
                "sources", solver.sources(),
                "inputs", solver.inputs().stream().map(SolverData::input).toList(),
                "outputs", solver.outputs().stream().map(SolverData::output).toList(),
                "curves", solver.curves().stream().map(SolverData::curve).toList());
    }

    static List<List<?>> rows(SolverDescriptor solver) {
        List<List<?>> rows = new ArrayList<>();
        rows.add(CSV_COLUMNS);
        solver.inputs().forEach(input -> rows.add(row("input", input(input))));
        solver.outputs().forEach(output -> rows.add(row("output", output(output))));
        return rows;
    }

    private static List<Object> row(String role, Map<String, Object> fields) {
        fields.put("role", role);
        return CSV_COLUMNS.stream().map(fields::get).toList();
    }

    private static Map<String, Object> input(Input input) {
        Quantity quantity = input.quantity();
        Map<String, Object> fields = quantity(quantity);
        fields.put("kind", quantity.kind().name().toLowerCase(Locale.ROOT));
        fields.put("required", input.isRequired());
        input.defaultValue().ifPresent(value -> fields.put("default", value));
        if (quantity.isNumber()) {
            fields.put("limits", range(quantity.limits()));
            fields.put("validity", range(input.validity()));
        } else {
            fields.put("choices", quantity.choices());
        }
        input.condition()
                .ifPresent(
                        it ->
                                fields.put(
                                        "only_when",
                                        object("key", it.key(), "choices", it.choices())));
        return fields;
    }

    private static Map<String, Object> output(Output output) {
        Map<String, Object> fields = quantity(output.quantity());
        fields.put("main", output.isMain());
        fields.put("source", output.source());
        output.measuredKey().ifPresent(key -> fields.put("measured_by", key));
        return fields;
    }

    private static Map<String, Object> curve(CurveSpec it) {
        return object(
                "key", it.key(), "label", it.label(), "x", quantity(it.x()), "y", quantity(it.y()));
    }

    private static Map<String, Object> quantity(Quantity quantity) {
        return object(
                "key", quantity.key(),
                "symbol", quantity.symbol(),
                "label", quantity.label(),
                "unit", quantity.unit().symbol(),
                "meaning", quantity.meaning());
    }

    private static Map<String, Object> range(Range range) {
        return object(
                "min", range.min(),
                "min_included", range.minIncluded(),
                "max", range.max(),
                "max_included", range.maxIncluded());
    }
}
