package org.shearline.ui.views.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.shearline.api.Diagnostic;
import org.shearline.api.Diagnostic.Severity;
import org.shearline.engine.Plan;
import org.shearline.engine.Progress;
import org.shearline.engine.ResultSet;
import org.shearline.engine.RunOptions;
import org.shearline.engine.Runner;
import org.shearline.engine.SolverCatalog;
import org.shearline.engine.optimization.OptimizationProblem;
import org.shearline.engine.optimization.Optimizer;
import org.shearline.engine.optimization.Optimizer.Outcome;
import org.shearline.engine.optimization.Optimum;
import org.shearline.engine.optimization.Slice;
import org.shearline.engine.optimization.Variable;
import org.shearline.model.Study;
import org.shearline.report.optimization.FeasibleRegion;
import org.shearline.report.plots.Figures;
import org.shearline.ui.views.analysis.Chooser.Option;

/** Finds a study's best regime and arranges it for the views. */
final class Optimizations {
    private static final String OPTIMUM = "optimum";
    private static final String ACROSS = "across";
    private static final String UP = "up";

    /** Selecting a case's row draws the region round its optimum. */
    static final Listing.Pick PICK = (choices, row) -> choices.with(OPTIMUM, Integer.toString(row));

    private Optimizations() {}

    static Task<Analysis> task(Study study, SolverCatalog catalog) {
        OptimizationProblem problem = OptimizationProblem.of(study, catalog);
        return progress ->
                analysis(Optimizer.optimize(problem, RunOptions.defaults(), progress), progress);
    }

    private static Analysis analysis(Outcome outcome, Progress progress) {
        Optimum best = outcome.best();
        if (best.status() == Optimum.Status.FAILED) {
            String why =
                    best.diagnostics().isEmpty() ? "" : " " + best.diagnostics().get(0).message();
            return new Analysis(
                    best.verdict() + why,
                    Severity.ERROR,
                    List.of(),
                    choices -> List.of(),
                    Optional.empty());
        }
        ResultSet atBest = at(outcome.problem(), best, progress);
        List<Page> pages = new ArrayList<>();
        pages.add(
                new Page(
                        "Feasible region",
                        (choices, running) -> region(outcome, choices, running)));
        pages.addAll(TopicPage.all(new Figures(atBest), 1));
        List<Listing> listings = new ArrayList<>();
        listings.add(OptimumListings.best(outcome));
        if (outcome.optima().size() > 1) {
            listings.add(OptimumListings.cases(outcome));
        }
        listings.add(Summaries.outputs(atBest));
        listings.add(Summaries.diagnostics(atBest.diagnostics(), 1));
        listings.removeIf(listing -> listing.rows() == 0);
        Optional<Diagnostic> warning =
                atBest.cases().get(0).diagnostics().stream()
                        .filter(it -> it.severity() == Severity.WARNING)
                        .findFirst();
        return new Analysis(
                (outcome.optima().size() > 1 ? best.label() + ": " : "")
                        + best.verdict()
                        + warning.map(it -> " " + it.message()).orElse(""),
                best.status() == Optimum.Status.OPTIMAL
                        ? warning.map(Diagnostic::severity).orElse(Severity.INFO)
                        : Severity.ERROR,
                pages,
                choices -> listings,
                Optional.of(atBest));
    }

    private static ResultSet at(OptimizationProblem problem, Optimum optimum, Progress progress) {
        Plan.Builder plan = Plan.builder(problem.plan().solver()).title(problem.plan().title());
        plan.add(plan.layer().take(optimum.inputs().asMap()));
        return Runner.run(plan.build(), RunOptions.defaults(), progress);
    }

    private static Picture region(Outcome outcome, Choices choices, Progress progress) {
        List<Optimum> optima = outcome.optima();
        int index = choices.index(OPTIMUM, optima.size()).orElse(optima.indexOf(outcome.best()));
        List<Option> cases =
                IntStream.range(0, optima.size())
                        .mapToObj(i -> new Option(Integer.toString(i), optima.get(i).label()))
                        .toList();
        List<Chooser> choosers = new ArrayList<>();
        List<Variable> left = new ArrayList<>(outcome.problem().variables());
        List<Variable> axes = new ArrayList<>();
        axes.add(choose(ACROSS, "X", left, choices, choosers));
        if (!left.isEmpty()) {
            axes.add(choose(UP, "Y", left, choices, choosers));
        }
        choosers.add(new Chooser(OPTIMUM, "Case", cases, Integer.toString(index)));
        if (optima.get(index).status() == Optimum.Status.FAILED) {
            return new Picture(List.of(), choosers, Optional.empty());
        }
        Slice slice =
                Slice.of(
                        outcome.problem(),
                        optima.get(index),
                        axes,
                        RunOptions.defaults(),
                        progress);
        return new Picture(
                List.of(FeasibleRegion.figure(slice, choices.inch())), choosers, Optional.empty());
    }

    /** Takes the chosen variable out of those that are left, and adds its chooser. */
    private static Variable choose(
            String id, String label, List<Variable> left, Choices choices, List<Chooser> choosers) {
        Variable chosen =
                left.stream()
                        .filter(it -> it.key().equals(choices.value(id)))
                        .findFirst()
                        .orElse(left.get(0));
        List<Option> options =
                left.stream().map(it -> new Option(it.key(), it.quantity().label())).toList();
        choosers.add(new Chooser(id, label, options, chosen.key()));
        left.remove(chosen);
        return chosen;
    }
}
