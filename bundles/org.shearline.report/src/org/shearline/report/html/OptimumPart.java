package org.shearline.report.html;

import java.util.List;
import org.shearline.api.Output;
import org.shearline.api.Quantity;
import org.shearline.engine.Case;
import org.shearline.engine.optimization.Limit;
import org.shearline.engine.optimization.OptimizationProblem;
import org.shearline.engine.optimization.Optimizer;
import org.shearline.engine.optimization.Optimizer.Outcome;
import org.shearline.engine.optimization.Optimum;
import org.shearline.engine.optimization.Optimum.Status;
import org.shearline.engine.optimization.Slice;
import org.shearline.engine.optimization.Variable;
import org.shearline.report.optimization.FeasibleRegion;

/** The body of a study that optimises: the best regime, the limits that bind it, and its region. */
record OptimumPart(OptimizationProblem problem, InputTable inputs) {

    void write(Page page) {
        Outcome outcome = Optimizer.optimize(problem, page.run(), page.progress());
        Optimum best = outcome.best();
        page.html().paragraph(StudyChapter.solverLine(problem.plan().descriptor()) + ".", "quiet");
        if (best.status() == Status.OPTIMAL) {
            page.html().open("p").element("b", best.verdict()).close();
        } else {
            page.problem(best.verdict());
        }
        List<Case> cases = outcome.optima().stream().map(Optimum::source).toList();
        inputs.write(page, cases, problem.variables().stream().map(Variable::key).toList());
        if (best.status() != Status.FAILED) {
            regime(page, best);
            results(page, best);
        }
        if (outcome.optima().size() > 1) {
            page.heading("Each alternative");
            page.html().openTable("Alternative", "Outcome");
            outcome.optima()
                    .forEach(optimum -> page.html().row(optimum.label(), optimum.verdict()));
            page.html().closeTable();
        }
        DiagnosticList.write(page, best.diagnostics());
        if (best.status() != Status.FAILED) {
            Slice slice = Slice.of(outcome, page.run(), page.progress());
            page.figures(List.of(FeasibleRegion.figure(slice, page.options().inch())));
        }
    }

    private void regime(Page page, Optimum best) {
        String with = best.label().isEmpty() ? "" : " with " + best.label();
        page.heading((best.status() == Status.OPTIMAL ? "Best regime" : "Nearest regime") + with);
        Html html = page.html().openTable("Variable", "Value", "Allowed", "");
        for (Variable variable : problem.variables()) {
            Quantity quantity = variable.quantity();
            html.row(
                    quantity.label(),
                    page.display().format(quantity.unit(), best.inputs().number(quantity)),
                    page.display().format(quantity.unit(), variable.min())
                            + " to "
                            + page.display().format(quantity.unit(), variable.max()),
                    best.atAnEnd().contains(variable) ? "at the end of its range" : "");
        }
        html.closeTable();
        if (!problem.limits().isEmpty()) {
            html.openTable("Limit on", "Value", "Allowed", "");
            problem.limits().forEach(limit -> limit(page, best, limit));
            html.closeTable();
        }
    }

    private static void limit(Page page, Optimum best, Limit limit) {
        Quantity quantity = limit.quantity();
        String state = best.binding().contains(limit) ? "binds" : "";
        page.html()
                .row(
                        quantity.label(),
                        value(page, best, quantity),
                        (limit.upper() ? "at most " : "at least ")
                                + page.display().format(quantity.unit(), limit.bound()),
                        best.broken().contains(limit) ? "broken" : state);
    }

    private void results(Page page, Optimum best) {
        page.heading("Results there");
        Html html = page.html().openTable("Quantity", "Value");
        for (Output output : problem.plan().descriptor().outputs()) {
            if (best.output(output.key()).isPresent()) {
                html.row(output.quantity().label(), value(page, best, output.quantity()));
            }
        }
        html.closeTable();
    }

    private static String value(Page page, Optimum optimum, Quantity quantity) {
        double value = optimum.output(quantity.key()).orElse(Double.NaN);
        return Double.isNaN(value) ? "–" : page.display().format(quantity.unit(), value);
    }
}
