package org.shearline.engine.uncertainty;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.shearline.engine.CaseResult;
import org.shearline.engine.Plan;
import org.shearline.engine.PlanException;
import org.shearline.engine.Progress;
import org.shearline.engine.RunOptions;
import org.shearline.engine.Runner;
import org.shearline.engine.Turner;

class MonteCarloTest {
    private static CaseResult solve(String... assignments) {
        return Runner.run(new Turner().plan(assignments)).cases().get(0);
    }

    @Test
    void aLinearOutputHasTheNormalInterval() {
        CaseResult result = solve("kienzle_kc11=1000+-50", "depth=2", "feed=1", "nose_radius=1");
        Interval force = result.interval("cutting_force").orElseThrow();
        assertEquals(2000 - 1.95996 * 100, force.low(), 0.1);
        assertEquals(2000 + 1.95996 * 100, force.high(), 0.1);
        assertEquals(100, force.deviation(), 0.1);
        assertEquals(0, force.unresolved());
        assertFalse(result.interval("rz").orElseThrow().hasWidth());
    }

    /** In a product the relative variances add: 3 % and 4 % give 5 %, shared 9 to 16. */
    @Test
    void inputsAreRankedByTheirShareOfTheVariance() {
        Interval force =
                solve("kienzle_kc11=1000+-3%", "depth=1+-4%", "feed=1", "speed=100+-10")
                        .interval("cutting_force")
                        .orElseThrow();
        assertEquals(50, force.deviation(), 1.5);
        assertEquals(
                List.of("depth", "kienzle_kc11", "speed"),
                force.ranking().stream().map(Interval.Influence::key).toList());
        assertEquals(0.64, force.ranking().get(0).share(), 0.05);
        assertEquals(0.36, force.ranking().get(1).share(), 0.05);
        assertEquals(0, force.ranking().get(2).share(), 0.02);
    }

    /** A feed one deviation above zero is impossible in Φ(−1) = 15.87 % of the draws. */
    @Test
    void impossibleDrawsAreCountedAndWarnedOf() {
        CaseResult result = solve("kienzle_kc11=1000", "depth=1", "feed=0.1+-0.1");
        assertEquals(0.1587, result.interval("cutting_force").orElseThrow().unresolved(), 0.001);
        assertEquals("draws-unresolved", result.diagnostics().get(0).code());
    }

    @Test
    void aCaseGetsTheSameDrawsAloneAndInASweep() {
        Plan sweep =
                new Turner().plan("kienzle_kc11=1000+-3%", "feed=+-1%", "depth=1", "feed=1..4:4");
        CaseResult third =
                Runner.run(sweep, RunOptions.defaults().withThreads(3), Progress.NONE)
                        .cases()
                        .get(2);
        assertEquals(
                solve("kienzle_kc11=1000+-3%", "feed=3+-1%", "depth=1").intervals(),
                third.intervals());
    }

    @Test
    void anUncertaintyWithNoValueIsRefused() {
        assertThrows(PlanException.class, () -> solve("feed=+-1%"));
    }
}
