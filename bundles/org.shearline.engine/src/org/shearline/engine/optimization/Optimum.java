package org.shearline.engine.optimization;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.shearline.api.Diagnostic;
import org.shearline.api.Inputs;
import org.shearline.api.Quantity;
import org.shearline.engine.Case;

/** The best point of one case; where nothing keeps the limits, the point that breaks them least. */
public final class Optimum {
    /** A limit with less room than this share of its bound is said to bind. */
    private static final double BINDING_MARGIN = 2e-3;

    private final OptimizationProblem problem;
    private final Case source;
    private final Trial trial;
    private final List<Diagnostic> errors;

    /** How the search ended. */
    public enum Status {
        OPTIMAL,
        INFEASIBLE,
        /** The solver gave no answer anywhere; the diagnostics say why. */
        FAILED
    }

    Optimum(OptimizationProblem problem, Case source, Trial trial) {
        this.problem = problem;
        this.source = source;
        this.trial = trial;
        errors = List.of();
    }

    Optimum(OptimizationProblem problem, Case source, List<Diagnostic> errors) {
        this.problem = problem;
        this.source = source;
        this.errors = List.copyOf(errors);
        trial = null;
    }

    public Status status() {
        if (trial == null || !trial.hasAnswer()) {
            return Status.FAILED;
        }
        return trial.isFeasible() ? Status.OPTIMAL : Status.INFEASIBLE;
    }

    /** The plan's case, which carries the names of the tool and the material. */
    public Case source() {
        return source;
    }

    /** What tells this case from the plan's others, such as "AISI 304, Skiver"; may be empty. */
    public String label() {
        List<String> parts = new ArrayList<>();
        source.carried().values().stream()
                .filter(String.class::isInstance)
                .forEach(name -> parts.add((String) name));
        for (String key : problem.plan().sweptKeys()) {
            Object value = source.value(key).orElseThrow();
            Quantity quantity = problem.plan().descriptor().input(key).orElseThrow().quantity();
            parts.add(value instanceof Double number ? quantity.state(number) : value.toString());
        }
        return String.join(", ", parts);
    }

    /** All inputs at this point, the variables among them. */
    public Inputs inputs() {
        return trial == null ? source.inputs() : trial.inputs();
    }

    public OptionalDouble output(String key) {
        return status() == Status.FAILED ? OptionalDouble.empty() : trial.evaluation().output(key);
    }

    /** The solver's own at this point, or why there is none. */
    public List<Diagnostic> diagnostics() {
        if (trial == null) {
            return List.copyOf(errors);
        }
        List<Diagnostic> diagnostics = new ArrayList<>(trial.evaluation().diagnostics());
        if (!trial.hasAnswer() && !trial.evaluation().isFailed()) {
            diagnostics.add(
                    Diagnostic.error(
                            "no-answer",
                            "With these inputs the solver gives no value of the goal, or of an"
                                    + " output that is limited."));
        }
        return diagnostics;
    }

    /** The limits that are met with no room to spare. */
    public List<Limit> binding() {
        return limitsWithMargin(0, BINDING_MARGIN);
    }

    /** Empty unless it is infeasible. */
    public List<Limit> broken() {
        return limitsWithMargin(Double.NEGATIVE_INFINITY, 0);
    }

    /** The variables that stand at an end of their range. */
    public List<Variable> atAnEnd() {
        if (status() == Status.FAILED) {
            return List.of();
        }
        return problem.variables().stream().filter(this::isAtAnEnd).toList();
    }

    /** One or two sentences: the best value and what holds it back, or why there is none. */
    public String verdict() {
        return switch (status()) {
            case FAILED -> "The solver gave no answer anywhere within the ranges.";
            case INFEASIBLE ->
                    "Nothing within the ranges keeps every limit. The nearest point still breaks: "
                            + describe(broken())
                            + ".";
            case OPTIMAL -> best() + " " + holdsItBack();
        };
    }

    private String best() {
        Quantity goal = problem.goal();
        return goal.label()
                + (problem.maximize() ? " is highest at " : " is lowest at ")
                + goal.unit().format(output(goal.key()).orElseThrow())
                + ".";
    }

    private String holdsItBack() {
        return binding().isEmpty() ? "No limit binds." : "Binding: " + describe(binding()) + ".";
    }

    private static String describe(List<Limit> limits) {
        return limits.stream().map(Limit::describe).collect(Collectors.joining("; "));
    }

    private boolean isAtAnEnd(Variable variable) {
        double value = inputs().number(variable.quantity());
        double room = Math.min(value - variable.min(), variable.max() - value);
        return room < BINDING_MARGIN * (variable.max() - variable.min());
    }

    private List<Limit> limitsWithMargin(double from, double below) {
        return problem.limits().stream()
                .filter(
                        limit ->
                                output(limit.quantity().key()).stream()
                                        .map(limit::margin)
                                        .anyMatch(margin -> margin >= from && margin < below))
                .toList();
    }

    boolean beats(Optimum other) {
        return trial != null && (other.trial == null || trial.beats(other.trial));
    }
}
