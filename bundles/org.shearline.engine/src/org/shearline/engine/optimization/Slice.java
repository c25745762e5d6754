package org.shearline.engine.optimization;

import java.util.List;
import org.shearline.engine.Plan;
import org.shearline.engine.Progress;
import org.shearline.engine.ResultSet;
import org.shearline.engine.RunOptions;
import org.shearline.engine.Runner;
import org.shearline.engine.Setting;

/**
 * The solver's results on a grid over one or two variables, with the others held at an optimum.
 *
 * @param axes the last changes fastest in the results
 */
public record Slice(
        OptimizationProblem problem, Optimum optimum, List<Variable> axes, ResultSet results) {
    /** Grid points along each axis. */
    public static final int STEPS = 41;

    /** Copies the list. */
    public Slice {
        axes = List.copyOf(axes);
    }

    /** Through the best optimum, over the problem's first two variables or its only one. */
    public static Slice of(Optimizer.Outcome outcome, RunOptions options, Progress progress) {
        List<Variable> axes = outcome.problem().variables().stream().limit(2).toList();
        return of(outcome.problem(), outcome.best(), axes, options, progress);
    }

    /** Over one variable of the problem, or two different ones. */
    public static Slice of(
            OptimizationProblem problem,
            Optimum optimum,
            List<Variable> axes,
            RunOptions options,
            Progress progress) {
        Plan.Builder plan = Plan.builder(problem.plan().solver());
        plan.add(plan.layer().take(optimum.inputs().asMap()));
        for (Variable axis : axes) {
            plan.add(Setting.sweep(axis.quantity(), axis.min(), axis.max(), STEPS));
        }
        return new Slice(
                problem,
                optimum,
                axes,
                Runner.run(plan.build(), options.withCurves(false), progress));
    }
}
