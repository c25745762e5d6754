package org.shearline.engine.optimization;

import java.util.OptionalDouble;
import org.shearline.api.Inputs;
import org.shearline.engine.Evaluation;

/**
 * The solver's answer at one point of the search.
 *
 * @param cost the goal, negated if it is to be maximised; infinite where there is no answer
 * @param violation the broken limits' relative excesses, summed; infinite where there is no answer
 */
record Trial(Inputs inputs, Evaluation evaluation, double cost, double violation) {
    private static final double NO_ANSWER = Double.POSITIVE_INFINITY;

    static Trial at(OptimizationProblem problem, Inputs inputs) {
        Evaluation evaluation = Evaluation.of(problem.plan(), inputs);
        OptionalDouble goal = evaluation.output(problem.goal().key());
        double violation = goal.isPresent() ? 0 : NO_ANSWER;
        for (Limit limit : problem.limits()) {
            OptionalDouble value = evaluation.output(limit.quantity().key());
            violation +=
                    value.isEmpty() ? NO_ANSWER : Math.max(0, -limit.margin(value.getAsDouble()));
        }
        if (Double.isInfinite(violation)) {
            return new Trial(inputs, evaluation, NO_ANSWER, NO_ANSWER);
        }
        double cost = problem.maximize() ? -goal.getAsDouble() : goal.getAsDouble();
        return new Trial(inputs, evaluation, cost, violation);
    }

    boolean hasAnswer() {
        return Double.isFinite(violation);
    }

    boolean isFeasible() {
        return violation == 0;
    }

    /** Keeping the limits comes before the goal. */
    boolean beats(Trial other) {
        int order = Double.compare(violation, other.violation);
        return order < 0 || order == 0 && cost < other.cost;
    }
}
