package org.shearline.engine.optimization;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.shearline.api.Output;
import org.shearline.api.Quantities;
import org.shearline.api.Quantity;
import org.shearline.api.SolverDescriptor;
import org.shearline.engine.Plan;
import org.shearline.engine.PlanException;
import org.shearline.engine.SolverCatalog;
import org.shearline.engine.Suggestions;
import org.shearline.engine.study.StudyPlans;
import org.shearline.engine.study.StudySettings;
import org.shearline.model.Direction;
import org.shearline.model.Optimization;
import org.shearline.model.Study;

/** What to optimise. Each case of the plan, such as each tool, gets an optimum of its own. */
public record OptimizationProblem(
        Plan plan, Quantity goal, boolean maximize, List<Variable> variables, List<Limit> limits) {
    public static final int MOST_VARIABLES = 10;
    public static final int MOST_CASES = 100;

    /** Refuses a problem with no variables or no cases, or with too many. */
    public OptimizationProblem {
        variables = List.copyOf(variables);
        limits = List.copyOf(limits);
        if (variables.isEmpty() || variables.size() > MOST_VARIABLES) {
            throw new PlanException(
                    "An optimisation needs from 1 to "
                            + MOST_VARIABLES
                            + " inputs to vary, but it has "
                            + variables.size()
                            + ".");
        }
        if (plan.size() < 1 || plan.size() > MOST_CASES) {
            throw new PlanException(
                    "An optimisation compares from 1 to "
                            + MOST_CASES
                            + " cases, but the study's tools, materials, tests and sweeps make "
                            + plan.size()
                            + ".");
        }
    }

    /**
     * A snapshot of the study's optimisation. Sweeps of its variables are left out.
     *
     * @throws PlanException if it has none, or it does not fit the solver
     */
    public static OptimizationProblem of(Study study, SolverCatalog catalog) {
        Optimization stored = study.getOptimization();
        if (stored == null) {
            throw new PlanException("The study has no optimisation: no inputs to vary or limits.");
        }
        Set<String> varied = new HashSet<>();
        for (var variable : stored.getVariables()) {
            if (!varied.add(variable.getKey())) {
                throw new PlanException(variable.getKey() + " is varied twice.");
            }
        }
        Plan plan = StudyPlans.plan(study, catalog, varied);
        SolverDescriptor solver = plan.descriptor();
        String goal = Objects.requireNonNullElse(stored.getGoal(), Quantities.REMOVAL_RATE.key());
        return new OptimizationProblem(
                plan,
                output(goal, solver),
                stored.getDirection() != Direction.MINIMIZE,
                variables(stored, solver),
                limits(stored, solver));
    }

    private static List<Variable> variables(Optimization stored, SolverDescriptor solver) {
        List<Variable> variables = new ArrayList<>();
        for (var variable : stored.getVariables()) {
            Quantity quantity = StudySettings.input(variable, solver);
            if (!variable.isSetMin() || !variable.isSetMax()) {
                throw new PlanException("To vary " + quantity + ", give its min and its max.");
            }
            variables.add(new Variable(quantity, variable.getMin(), variable.getMax()));
        }
        return variables;
    }

    private static List<Limit> limits(Optimization stored, SolverDescriptor solver) {
        List<Limit> limits = new ArrayList<>();
        for (var limit : stored.getLimits()) {
            Quantity quantity = output(Objects.toString(limit.getKey(), ""), solver);
            if (!limit.isSetMin() && !limit.isSetMax()) {
                throw new PlanException("The limit on " + quantity + " needs a min or a max.");
            }
            if (limit.isSetMin()) {
                limits.add(new Limit(quantity, false, limit.getMin()));
            }
            if (limit.isSetMax()) {
                limits.add(new Limit(quantity, true, limit.getMax()));
            }
        }
        return limits;
    }

    private static Quantity output(String key, SolverDescriptor solver) {
        List<String> keys = solver.outputs().stream().map(Output::key).toList();
        return solver.output(key)
                .map(Output::quantity)
                .orElseThrow(
                        () ->
                                new PlanException(
                                        "The solver "
                                                + solver.id()
                                                + " has no output '"
                                                + key
                                                + "'."
                                                + Suggestions.didYouMean(key, keys)));
    }
}
