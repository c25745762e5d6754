package org.shearline.report.html;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.shearline.api.SolverDescriptor;
import org.shearline.engine.Agreement;
import org.shearline.engine.CaseResult;
import org.shearline.engine.Plan;
import org.shearline.engine.PlanException;
import org.shearline.engine.ResultSet;
import org.shearline.engine.Runner;
import org.shearline.engine.SolverCatalog;
import org.shearline.engine.optimization.OptimizationProblem;
import org.shearline.engine.study.StudyPlans;
import org.shearline.model.Study;
import org.shearline.model.content.Labels;
import org.shearline.report.draw.Digits;
import org.shearline.report.plots.Figures;

/** One study: what went in and from where, what came out, and what to beware of. */
final class StudyChapter implements Chapter {

    private final String title;
    private final String notes;
    private final Consumer<Page> body;

    StudyChapter(Study study, SolverCatalog catalog) {
        title = Labels.name(study);
        notes = Objects.requireNonNullElse(study.getNotes(), "");
        body = prepare(study, catalog);
    }

    private static Consumer<Page> prepare(Study study, SolverCatalog catalog) {
        try {
            if (study.getOptimization() != null) {
                OptimizationProblem problem = OptimizationProblem.of(study, catalog);
                return new OptimumPart(problem, new InputTable(study, problem.plan()))::write;
            }
            Plan plan = StudyPlans.plan(study, catalog);
            var inputs = new InputTable(study, plan);
            return page ->
                    writeResults(page, Runner.run(plan, page.run(), page.progress()), inputs);
        } catch (PlanException e) {
            return page -> page.problem(e.getMessage());
        }
    }

    @Override
    public String title() {
        return title;
    }

    @Override
    public void write(Page page) {
        page.html().paragraph(notes, "notes");
        try {
            body.accept(page);
        } catch (PlanException e) {
            page.problem(e.getMessage());
        }
    }

    static String solverLine(SolverDescriptor solver) {
        return solver.name() + " (" + solver.id() + ", version " + solver.version() + ")";
    }

    private static void writeResults(Page page, ResultSet results, InputTable inputs) {
        int count = results.cases().size();
        String draws =
                results.plan().isUncertain() && page.run().draws() > 0
                        ? " Intervals hold 95 % of "
                                + page.run().draws()
                                + " Monte Carlo draws a case, with seed "
                                + page.run().seed()
                                + "."
                        : "";
        page.html()
                .paragraph(
                        solverLine(results.descriptor())
                                + ", "
                                + count
                                + (count == 1 ? " case." : " cases.")
                                + draws,
                        "quiet");
        if (results.failures() > 0) {
            page.problem(
                    (count == 1 ? "The case" : results.failures() + " of the " + count + " cases")
                            + " failed: "
                            + results.diagnostics().get(0).first().message());
        }
        inputs.write(page, results.cases().stream().map(CaseResult::source).toList(), List.of());
        var tables = new ResultTables(results, page);
        tables.writeConstants(inputs);
        tables.writeMain();
        agreements(page, count > 1 ? results.agreements() : List.of());
        DiagnosticList.write(page, results.diagnostics(), count);
        var groups = new Figures(results, page.run()).all(page.options(), page.progress());
        page.figures(groups.values().stream().flatMap(List::stream).toList());
        tables.writeRest();
    }

    private static void agreements(Page page, List<Agreement> agreements) {
        if (agreements.isEmpty()) {
            return;
        }
        page.heading("Against measurement");
        Html html = page.html().open("div", "class", "numbers");
        html.openTable("Result", "Cases", "Mean error", "Bias", "Worst error");
        for (Agreement agreement : agreements) {
            html.row(
                    agreement.output().quantity().label(),
                    Integer.toString(agreement.count()),
                    percent(agreement.meanError()),
                    percent(agreement.bias()),
                    percent(agreement.worstError()));
        }
        html.closeTable().close();
    }

    private static String percent(double value) {
        return Digits.fixed(value, 1) + " %";
    }
}
