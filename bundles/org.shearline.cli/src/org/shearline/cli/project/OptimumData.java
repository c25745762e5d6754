package org.shearline.cli.project;

import static org.shearline.tables.results.JsonOutput.object;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import org.shearline.api.Output;
import org.shearline.api.Quantity;
import org.shearline.api.SolverDescriptor;
import org.shearline.engine.optimization.Limit;
import org.shearline.engine.optimization.OptimizationProblem;
import org.shearline.engine.optimization.Optimizer.Outcome;
import org.shearline.engine.optimization.Optimum;
import org.shearline.engine.optimization.Variable;
import org.shearline.tables.results.JsonResults;

/** The outcome of an optimisation, for programs. */
final class OptimumData {
    private OptimumData() {}

    static Map<String, Object> json(Outcome outcome) {
        OptimizationProblem problem = outcome.problem();
        Map<String, Object> document =
                object(
                        "study", problem.plan().title(),
                        "solver", JsonResults.identity(problem.plan().descriptor()),
                        "goal", problem.goal().key(),
                        "direction", problem.maximize() ? "maximize" : "minimize");
        document.putAll(json(problem, outcome.best()));
        if (outcome.optima().size() > 1) {
            document.put(
                    "alternatives",
                    outcome.optima().stream().map(it -> json(problem, it)).toList());
        }
        return document;
    }

    private static Map<String, Object> json(OptimizationProblem problem, Optimum optimum) {
        SolverDescriptor solver = problem.plan().descriptor();
        Map<String, Object> outputs = new LinkedHashMap<>();
        for (Output output : solver.outputs()) {
            optimum.output(output.key()).ifPresent(value -> outputs.put(output.key(), value));
        }
        return object(
                "status", status(optimum),
                "label", optimum.label(),
                "message", optimum.verdict(),
                "variables", problem.variables().stream().map(Variable::key).toList(),
                "inputs", JsonResults.inputs(solver, optimum.inputs()),
                "outputs", outputs,
                "binding", keys(optimum.binding()),
                "broken", keys(optimum.broken()),
                "at_range_end", optimum.atAnEnd().stream().map(Variable::key).toList(),
                "diagnostics", optimum.diagnostics());
    }

    /** A row for the goal, each variable and each limit of every alternative. */
    static List<List<?>> rows(List<Outcome> outcomes) {
        List<List<?>> rows = new ArrayList<>();
        rows.add(
                List.of("study", "alternative", "status", "role", "key", "value", "unit", "state"));
        for (Outcome outcome : outcomes) {
            outcome.optima().forEach(optimum -> addRows(rows, outcome.problem(), optimum));
        }
        return rows;
    }

    private static void addRows(List<List<?>> rows, OptimizationProblem problem, Optimum optimum) {
        rows.add(row(problem, optimum, "goal", problem.goal(), ""));
        if (optimum.status() == Optimum.Status.FAILED) {
            return;
        }
        for (Variable variable : problem.variables()) {
            String state = optimum.atAnEnd().contains(variable) ? "at_range_end" : "";
            rows.add(row(problem, optimum, "variable", variable.quantity(), state));
        }
        for (Limit limit : problem.limits()) {
            String state = optimum.binding().contains(limit) ? "binding" : "";
            state = optimum.broken().contains(limit) ? "broken" : state;
            rows.add(row(problem, optimum, limit.upper() ? "max" : "min", limit.quantity(), state));
        }
    }

    private static List<Object> row(
            OptimizationProblem problem,
            Optimum optimum,
            String role,
            Quantity quantity,
            String state) {
        OptionalDouble value =
                "variable".equals(role)
                        ? optimum.inputs().optionalNumber(quantity)
                        : optimum.output(quantity.key());
        return Arrays.asList(
                problem.plan().title(),
                optimum.label(),
                status(optimum),
                role,
                quantity.key(),
                value.isPresent() ? Double.valueOf(value.getAsDouble()) : null,
                quantity.unit().symbol(),
                state);
    }

    private static String status(Optimum optimum) {
        return optimum.status().name().toLowerCase(Locale.ROOT);
    }

    private static List<String> keys(List<Limit> limits) {
        return limits.stream().map(limit -> limit.quantity().key()).toList();
    }
}
