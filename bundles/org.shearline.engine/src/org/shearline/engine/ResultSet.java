package org.shearline.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.shearline.api.Input;
import org.shearline.api.Output;
import org.shearline.api.Quantities;
import org.shearline.api.Quantity;
import org.shearline.api.SolverDescriptor;

/** The results of a plan, in its order. Immutable. */
public record ResultSet(Plan plan, List<CaseResult> cases) {
    /** Copies the list. */
    public ResultSet {
        cases = List.copyOf(cases);
    }

    public String title() {
        return plan.title();
    }

    public SolverDescriptor descriptor() {
        return plan.descriptor();
    }

    /** The inputs that at least one case has, in the order of declaration. */
    public List<Input> inputs() {
        return plan.inputs().stream()
                .filter(input -> cases.stream().anyMatch(c -> c.inputs().has(input.quantity())))
                .toList();
    }

    /** The outputs that at least one case has a value or an interval of. */
    public List<Output> outputs() {
        return descriptor().outputs().stream()
                .filter(output -> cases.stream().anyMatch(c -> has(c, output.key())))
                .toList();
    }

    private static boolean has(CaseResult result, String key) {
        return result.output(key).isPresent() || result.interval(key).isPresent();
    }

    /** Whether the input or carried column with this key differs between the cases. */
    public boolean varies(String key) {
        Optional<Object> first =
                cases.isEmpty() ? Optional.empty() : cases.get(0).source().value(key);
        return cases.stream().anyMatch(result -> !result.source().value(key).equals(first));
    }

    /** The carried headings, then the input keys, whose values differ between the cases. */
    public List<String> varyingKeys() {
        return Stream.concat(plan.headings().stream(), plan.inputs().stream().map(Input::key))
                .filter(this::varies)
                .toList();
    }

    /** What an input, an output or a carried standard key stands for. */
    public Optional<Quantity> quantity(String key) {
        return descriptor()
                .input(key)
                .map(Input::quantity)
                .or(() -> descriptor().output(key).map(Output::quantity))
                .or(() -> Quantities.find(key));
    }

    /** The diagnostics with repeats merged. */
    public List<DiagnosticSummary.Entry> diagnostics() {
        DiagnosticSummary summary = new DiagnosticSummary();
        cases.forEach(summary::add);
        return summary.entries();
    }

    /** For each output that some case has a measured value of, how far the solver is from it. */
    public List<Agreement> agreements() {
        List<Agreement> agreements = new ArrayList<>();
        for (Output output : descriptor().outputs()) {
            if (output.measuredKey().isPresent()) {
                Agreement.of(output, cases.stream().flatMapToDouble(c -> c.error(output).stream()))
                        .ifPresent(agreements::add);
            }
        }
        return agreements;
    }

    public long failures() {
        return cases.stream().filter(CaseResult::isFailed).count();
    }
}
