package org.shearline.ui.views.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.shearline.api.Diagnostic;
import org.shearline.api.Quantity;
import org.shearline.engine.optimization.Limit;
import org.shearline.engine.optimization.OptimizationProblem;
import org.shearline.engine.optimization.Optimizer.Outcome;
import org.shearline.engine.optimization.Optimum;
import org.shearline.engine.optimization.Variable;

/** The tables of an optimisation. */
final class OptimumListings {
    private record Row(
            String name,
            Amount value,
            Amount least,
            Amount most,
            String state,
            List<Diagnostic> diagnostics) {}

    private OptimumListings() {}

    /** The goal, the variables and the limits at the best point. */
    static Listing best(Outcome outcome) {
        OptimizationProblem problem = outcome.problem();
        Optimum best = outcome.best();
        List<Row> rows = new ArrayList<>();
        Quantity goal = problem.goal();
        rows.add(
                new Row(
                        goal.label(),
                        Amount.of(best.output(goal.key()), goal),
                        null,
                        null,
                        "Goal",
                        List.of()));
        problem.variables().forEach(variable -> rows.add(row(best, variable)));
        problem.limits().forEach(limit -> rows.add(row(best, limit)));
        return new Listing(
                best.status() == Optimum.Status.OPTIMAL ? "Best regime" : "Nearest regime",
                rows.size(),
                List.of(
                        Field.of("Quantity", row -> rows.get(row).name()),
                        Field.of("Value", row -> rows.get(row).value()),
                        Field.of("At least", row -> rows.get(row).least()),
                        Field.of("At most", row -> rows.get(row).most()),
                        Field.of("State", row -> rows.get(row).state())),
                row -> rows.get(row).diagnostics(),
                Listing.Pick.NOTHING);
    }

    /** The optimum of each tool or material. */
    static Listing cases(Outcome outcome) {
        List<Optimum> optima = outcome.optima();
        Quantity goal = outcome.problem().goal();
        List<Field> fields = new ArrayList<>();
        fields.add(Field.of("Case", row -> optima.get(row).label()));
        fields.add(
                Field.of(
                        goal,
                        row ->
                                isOptimal(optima.get(row))
                                        ? optima.get(row).output(goal.key())
                                        : OptionalDouble.empty()));
        for (Variable variable : outcome.problem().variables()) {
            Quantity input = variable.quantity();
            fields.add(
                    Field.of(
                            input,
                            row ->
                                    isOptimal(optima.get(row))
                                            ? optima.get(row).inputs().optionalNumber(input)
                                            : OptionalDouble.empty()));
        }
        fields.add(Field.of("Outcome", row -> optima.get(row).verdict()));
        return new Listing(
                "Each case",
                optima.size(),
                fields,
                row -> optima.get(row).diagnostics(),
                Optimizations.PICK);
    }

    private static boolean isOptimal(Optimum optimum) {
        return optimum.status() == Optimum.Status.OPTIMAL;
    }

    private static Row row(Optimum best, Variable variable) {
        Quantity input = variable.quantity();
        return new Row(
                input.label(),
                Amount.of(best.inputs().optionalNumber(input), input),
                new Amount(variable.min(), input.unit()),
                new Amount(variable.max(), input.unit()),
                best.atAnEnd().contains(variable) ? "At the end of its range" : "Variable",
                List.of());
    }

    private static Row row(Optimum best, Limit limit) {
        Quantity output = limit.quantity();
        Amount bound = new Amount(limit.bound(), output.unit());
        String state = "Limit has room";
        List<Diagnostic> diagnostics = List.of();
        if (best.broken().contains(limit)) {
            state = "Limit is broken";
            diagnostics =
                    List.of(
                            Diagnostic.error(
                                    "broken",
                                    "No point keeps "
                                            + limit.describe()
                                            + " with the other limits."));
        } else if (best.binding().contains(limit)) {
            state = "Limit binds";
            diagnostics =
                    List.of(Diagnostic.info("binding", limit.describe() + " holds the goal back."));
        }
        return new Row(
                output.label(),
                Amount.of(best.output(output.key()), output),
                limit.upper() ? null : bound,
                limit.upper() ? bound : null,
                state,
                diagnostics);
    }
}
