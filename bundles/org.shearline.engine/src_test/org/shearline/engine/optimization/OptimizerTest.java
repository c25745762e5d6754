package org.shearline.engine.optimization;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.shearline.api.Quantities.CUTTING_FORCE;
import static org.shearline.api.Quantities.DEPTH;
import static org.shearline.api.Quantities.FEED;
import static org.shearline.api.Quantities.POWER;
import static org.shearline.api.Quantities.REMOVAL_RATE;
import static org.shearline.api.Quantities.SPEED;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.shearline.api.InputException;
import org.shearline.engine.Plan;
import org.shearline.engine.Progress;
import org.shearline.engine.RunOptions;
import org.shearline.engine.Turner;
import org.shearline.engine.optimization.Optimum.Status;

class OptimizerTest {
    private static final List<Variable> BOX =
            List.of(
                    new Variable(FEED, 0.1, 0.6),
                    new Variable(DEPTH, 0.5, 5),
                    new Variable(SPEED, 150, 300));

    private static Plan steel(Turner solver, String noseRadii) {
        return solver.plan("kienzle_kc11=1700", "kienzle_mc=0.25", "nose_radius=" + noseRadii);
    }

    private static Optimum best(Plan plan, List<Variable> variables, Limit... limits) {
        var problem = new OptimizationProblem(plan, REMOVAL_RATE, true, variables, List.of(limits));
        return Optimizer.optimize(problem, RunOptions.defaults(), Progress.NONE).best();
    }

    /** Rz ≤ 25 µm gives f = 0.4 on a 0.8 mm nose; the power is then spent at any depth. */
    @Test
    void findsTheClosedFormOptimumAndNamesWhatBinds() {
        Limit roughness = new Limit(Turner.ROUGHNESS, true, 25);
        Limit power = new Limit(POWER, true, 7.5);
        Optimum best =
                best(
                        steel(new Turner(), "0.8"),
                        BOX,
                        roughness,
                        power,
                        new Limit(CUTTING_FORCE, true, 9000));
        double expected = 7.5 * 60_000 * Math.pow(0.4, 0.25) / 1700;
        assertEquals(expected, best.output("removal_rate").orElseThrow(), 1e-4 * expected);
        assertEquals(List.of(roughness, power), best.binding());
    }

    @Test
    void withNoLimitsItEndsExactlyInACorner() {
        Optimum best = best(steel(new Turner(), "0.8"), BOX);
        assertEquals(0.6 * 5 * 300, best.output("removal_rate").orElseThrow());
        assertEquals(BOX, best.atAnEnd());
    }

    @Test
    void saysWhenNothingIsFeasible() {
        Limit force = new Limit(CUTTING_FORCE, true, 10);
        Optimum best = best(steel(new Turner(), "0.8"), BOX, force, new Limit(POWER, true, 50));
        assertEquals(Status.INFEASIBLE, best.status());
        assertEquals(List.of(force), best.broken());
    }

    @Test
    void saysWhyTheSolverGaveNoAnswer() {
        Optimum best = best(new Turner().plan(), BOX);
        assertEquals(Status.FAILED, best.status());
        assertEquals(InputException.MISSING, best.diagnostics().get(0).code());
    }

    @Test
    void stopsAtTheEdgeOfWhatTheSolverCanAnswer() {
        Turner shallow =
                new Turner(
                        inputs -> {
                            if (inputs.number(DEPTH) > 2) {
                                throw InputException.invalid(
                                        DEPTH, inputs.number(DEPTH), "at most 2");
                            }
                        });
        assertEquals(2, best(steel(shallow, "0.8"), BOX).inputs().number(DEPTH), 2e-3);
    }

    @Test
    void picksTheBestOfSeveralToolsOverOneVariable() {
        Plan tools =
                new Turner()
                        .plan(
                                "kienzle_kc11=1700",
                                "depth=1",
                                "speed=100",
                                "nose_radius=0.4;0.8;0.2");
        Optimum best = best(tools, BOX.subList(0, 1), new Limit(Turner.ROUGHNESS, true, 25));
        assertEquals("nose_radius = 0.8 mm", best.label());
        assertEquals(0.4, best.inputs().number(FEED), 1e-5);
    }

    @Property(seed = "31", tries = 15)
    void noPointOfADenseGridIsBetter(
            @ForAll @DoubleRange(min = 3, max = 60) double roughness,
            @ForAll @DoubleRange(min = 200, max = 5000) double force,
            @ForAll @DoubleRange(min = 0.5, max = 20) double power) {
        Optimum best =
                best(
                        steel(new Turner(), "0.8"),
                        BOX,
                        new Limit(Turner.ROUGHNESS, true, roughness),
                        new Limit(CUTTING_FORCE, true, force),
                        new Limit(POWER, true, power));
        double grid = 0;
        for (int i = 0; i < 101 * 101 * 101; i++) {
            double feed = 0.1 + 0.005 * (i % 101);
            double depth = 0.5 + 0.045 * (i / 101 % 101);
            double speed = 150 + 1.5 * (i / 101 / 101);
            double cutting = 1700 * depth * Math.pow(feed, 0.75);
            if (125 * feed * feed / 0.8 <= roughness
                    && cutting <= force
                    && cutting * speed / 6e4 <= power) {
                grid = Math.max(grid, feed * depth * speed);
            }
        }
        assertEquals(Status.OPTIMAL, best.status());
        double found = best.output("removal_rate").orElseThrow();
        assertTrue(found >= grid * (1 - 1e-4), found + " against the grid's " + grid);
        assertTrue(best.output("power").orElseThrow() <= power);
    }
}
