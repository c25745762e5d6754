package org.shearline.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.shearline.api.Curve;
import org.shearline.api.Diagnostic;
import org.shearline.api.InputException;
import org.shearline.api.Inputs;
import org.shearline.api.Result;
import org.shearline.api.Solver;
import org.shearline.api.SolverDescriptor;

/** One call of a solver, in which whatever goes wrong becomes an error diagnostic. Immutable. */
public final class Evaluation {
    private static final double[] FAILED = {};

    private final SolverDescriptor descriptor;

    /** In the order of declaration; NaN marks an absent output and never leaves this class. */
    private final double[] values;

    private final List<Curve> curves;
    private final List<Diagnostic> diagnostics;

    private Evaluation(
            SolverDescriptor descriptor,
            double[] values,
            List<Curve> curves,
            List<Diagnostic> diagnostics) {
        this.descriptor = descriptor;
        this.values = values;
        this.curves = curves;
        this.diagnostics = List.copyOf(diagnostics);
    }

    /** Checks the inputs and calls the plan's solver on this thread, with no time limit. */
    public static Evaluation of(Plan plan, Inputs inputs) {
        SolverDescriptor descriptor = plan.descriptor();
        List<Diagnostic> found = new ArrayList<>(descriptor.check(inputs));
        if (!hasError(found)) {
            Result result = solve(plan.solver(), descriptor, inputs);
            found.addAll(result.diagnostics());
            double[] values = inOrder(descriptor, result, found);
            if (!hasError(found)) {
                return new Evaluation(descriptor, values, result.curves(), found);
            }
        }
        return failed(descriptor, found);
    }

    static Evaluation failed(SolverDescriptor descriptor, List<Diagnostic> diagnostics) {
        List<Diagnostic> errors = diagnostics.stream().filter(Diagnostic::isError).toList();
        return new Evaluation(descriptor, FAILED, List.of(), errors);
    }

    static boolean hasError(List<Diagnostic> diagnostics) {
        for (Diagnostic diagnostic : diagnostics) {
            if (diagnostic.isError()) {
                return true;
            }
        }
        return false;
    }

    private static Result solve(Solver solver, SolverDescriptor descriptor, Inputs inputs) {
        try {
            Result result = solver.solve(inputs);
            return result == null ? fault(descriptor, "it returned no result") : result;
        } catch (InputException e) {
            return Result.builder().add(e.diagnostic()).build();
        } catch (Exception | LinkageError | AssertionError | VirtualMachineError e) {
            StackTraceElement[] trace = e.getStackTrace();
            return fault(descriptor, trace.length == 0 ? e.toString() : e + " in " + trace[0]);
        }
    }

    private static Result fault(SolverDescriptor descriptor, String cause) {
        return Result.builder().add(solverFailed(descriptor, cause)).build();
    }

    static Diagnostic solverFailed(SolverDescriptor descriptor, String cause) {
        return Diagnostic.error(
                "solver-failed",
                "The solver "
                        + descriptor
                        + " failed: "
                        + cause
                        + ". Send these inputs to its author.");
    }

    private static double[] inOrder(
            SolverDescriptor descriptor, Result result, List<Diagnostic> found) {
        double[] values = new double[descriptor.outputs().size()];
        Arrays.fill(values, Double.NaN);
        for (Map.Entry<String, Double> value : result.values().entrySet()) {
            int index = descriptor.outputIndex(value.getKey());
            if (index < 0) {
                found.add(solverFailed(descriptor, value.getKey() + " is no declared output"));
            } else {
                values[index] = value.getValue();
            }
        }
        return values;
    }

    Evaluation with(List<Diagnostic> more) {
        if (more.isEmpty()) {
            return this;
        }
        List<Diagnostic> all = new ArrayList<>(diagnostics);
        all.addAll(more);
        return new Evaluation(descriptor, values, curves, all);
    }

    public OptionalDouble output(String key) {
        return output(descriptor.outputIndex(key));
    }

    /** The output at this position in the solver's declaration. */
    public OptionalDouble output(int index) {
        return index < 0 || index >= values.length || Double.isNaN(values[index])
                ? OptionalDouble.empty()
                : OptionalDouble.of(values[index]);
    }

    public List<Curve> curves() {
        return List.copyOf(curves);
    }

    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }

    public boolean isFailed() {
        return values == FAILED;
    }
}
