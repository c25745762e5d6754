package org.shearline.cli.project;

import java.util.OptionalDouble;
import org.shearline.api.Output;
import org.shearline.api.Quantity;
import org.shearline.api.unit.Numbers;
import org.shearline.engine.optimization.Limit;
import org.shearline.engine.optimization.OptimizationProblem;
import org.shearline.engine.optimization.Optimizer.Outcome;
import org.shearline.engine.optimization.Optimum;
import org.shearline.engine.optimization.Variable;
import org.shearline.tables.results.TextResults;
import org.shearline.tables.results.TextTable;

/** The outcome of an optimisation, to read. */
final class OptimumText {
    private OptimumText() {}

    static String of(Outcome outcome) {
        OptimizationProblem problem = outcome.problem();
        Optimum best = outcome.best();
        StringBuilder text = new StringBuilder(TextTable.heading(problem.plan().title()));
        text.append("Solver ").append(problem.plan().descriptor()).append('\n');
        text.append(TextTable.paragraph("", "", best.verdict()));
        if (best.status() != Optimum.Status.FAILED) {
            boolean optimal = best.status() == Optimum.Status.OPTIMAL;
            String with =
                    best.label().isEmpty() ? "" : " with " + TextTable.printable(best.label());
            text.append(optimal ? "\nBest regime" : "\nNearest regime").append(with).append('\n');
            text.append(variables(problem, best));
            text.append(problem.limits().isEmpty() ? "" : "\nLimits\n" + limits(problem, best));
            text.append("\nResults there\n").append(outputs(problem, best));
        }
        if (outcome.optima().size() > 1) {
            text.append("\nEach alternative\n").append(alternatives(outcome));
        }
        text.append(best.diagnostics().isEmpty() ? "" : "\nDiagnostics\n");
        best.diagnostics().forEach(diagnostic -> text.append(TextResults.describe(diagnostic, "")));
        return text.toString();
    }

    private static TextTable variables(OptimizationProblem problem, Optimum optimum) {
        TextTable table = new TextTable("lrlll");
        for (Variable variable : problem.variables()) {
            Quantity quantity = variable.quantity();
            table.row(
                    quantity.label(),
                    Numbers.brief(optimum.inputs().number(quantity)),
                    quantity.unit().symbol(),
                    "of " + Numbers.brief(variable.min()) + " to " + Numbers.brief(variable.max()),
                    optimum.atAnEnd().contains(variable) ? "at the end of its range" : "");
        }
        return table;
    }

    private static TextTable limits(OptimizationProblem problem, Optimum optimum) {
        TextTable table = new TextTable("lrl");
        for (Limit limit : problem.limits()) {
            String state = optimum.binding().contains(limit) ? "binds" : "";
            table.row(
                    limit.describe(),
                    value(optimum, limit.quantity()),
                    optimum.broken().contains(limit) ? "broken" : state);
        }
        return table;
    }

    private static TextTable outputs(OptimizationProblem problem, Optimum optimum) {
        TextTable table = new TextTable("ll");
        for (Output output : problem.plan().descriptor().outputs()) {
            boolean wanted = output.isMain() || output.key().equals(problem.goal().key());
            if (wanted && optimum.output(output.key()).isPresent()) {
                table.row(output.quantity().label(), value(optimum, output.quantity()));
            }
        }
        return table;
    }

    private static TextTable alternatives(Outcome outcome) {
        TextTable table = new TextTable("ll");
        outcome.optima().forEach(optimum -> table.row(optimum.label(), optimum.verdict()));
        return table;
    }

    private static String value(Optimum optimum, Quantity quantity) {
        OptionalDouble value = optimum.output(quantity.key());
        return value.isPresent() ? quantity.unit().format(value.getAsDouble()) : "-";
    }
}
