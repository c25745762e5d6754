package org.shearline.engine.optimization;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleBounds;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.CMAESOptimizer;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.apache.commons.math3.random.Well19937c;
import org.apache.commons.math3.util.FastMath;
import org.shearline.api.Inputs;

/**
 * Finds the best trial of one case: a Sobol survey of the whole box, then a seeded CMA-ES from the
 * best point. It needs no gradients, and gets past places where the solver gives no answer.
 * Positions are shares, 0 to 1, of each variable's range.
 */
final class Search {
    private static final int SURVEY_POINTS_PER_VARIABLE = 128;
    private static final int GENERATIONS = 60;
    private static final int GENERATIONS_PER_VARIABLE = 20;

    /** A wide search first, then a close one about what it found. */
    private static final double[] STEP_SIZES = {0.2, 0.01};

    /** Breaking a limit by 1 % costs as much as losing 20 % of the goal. */
    private static final double PENALTY = 20;

    private static final double NO_ANSWER_PENALTY = 1e9;
    private static final double NEAR_AN_END = 1e-3;

    private final OptimizationProblem problem;
    private final Inputs base;
    private final Runnable heartbeat;
    private final int dimension;
    private Trial best;
    private double[] bestPosition;

    Search(OptimizationProblem problem, Inputs base, Runnable heartbeat) {
        this.problem = problem;
        this.base = base;
        this.heartbeat = heartbeat;
        dimension = problem.variables().size();
    }

    Trial run() {
        SobolSequenceGenerator survey = new SobolSequenceGenerator(dimension);
        for (int i = 0; i < SURVEY_POINTS_PER_VARIABLE * dimension; i++) {
            attempt(survey.nextVector());
        }
        if (best.hasAnswer()) {
            Arrays.stream(STEP_SIZES).forEach(this::refine);
            tryTheEnds();
        }
        return best;
    }

    private void refine(double stepSize) {
        double scale = best.cost() == 0 ? 1 : Math.abs(best.cost());
        double[] steps = new double[dimension];
        Arrays.fill(steps, stepSize);
        int generations = GENERATIONS + GENERATIONS_PER_VARIABLE * dimension;
        double neverGoodEnough = 0; // the library's way to turn this stop off
        new CMAESOptimizer(generations, neverGoodEnough, true, 0, 0, new Well19937c(1), false, null)
                .optimize(
                        MaxEval.unlimited(),
                        new ObjectiveFunction(position -> merit(position, scale)),
                        GoalType.MINIMIZE,
                        new InitialGuess(bestPosition),
                        SimpleBounds.unbounded(dimension),
                        new CMAESOptimizer.Sigma(steps),
                        new CMAESOptimizer.PopulationSize(8 + 2 * dimension));
    }

    private double merit(double[] position, double scale) {
        double[] inside = new double[dimension];
        double strayed = 0;
        for (int i = 0; i < dimension; i++) {
            inside[i] = Math.max(0, Math.min(1, position[i]));
            strayed += (position[i] - inside[i]) * (position[i] - inside[i]);
        }
        Trial trial = attempt(inside);
        if (!trial.hasAnswer()) {
            return NO_ANSWER_PENALTY * (1 + strayed);
        }
        // Until a point keeps the limits, only they count. Then asinh, which grows as a logarithm,
        // keeps a large gain in the goal from outweighing the penalty.
        double goal = best.isFeasible() ? FastMath.asinh(trial.cost() / scale) : 0;
        return goal + PENALTY * trial.violation() + strayed;
    }

    /** Reports 300 m/min, not 299.99, where the end of a range is at least as good. */
    private void tryTheEnds() {
        for (int i = 0; i < dimension; i++) {
            double[] position = bestPosition.clone();
            position[i] = Math.rint(position[i]);
            if (Math.abs(position[i] - bestPosition[i]) < NEAR_AN_END) {
                attempt(position);
            }
        }
    }

    private Trial attempt(double[] position) {
        heartbeat.run();
        Inputs inputs = base;
        List<Variable> variables = problem.variables();
        for (int i = 0; i < dimension; i++) {
            inputs = inputs.with(variables.get(i).key(), variables.get(i).at(position[i]));
        }
        Trial trial = Trial.at(problem, inputs);
        if (best == null || trial.beats(best)) {
            best = trial;
            bestPosition = position;
        }
        return trial;
    }
}
