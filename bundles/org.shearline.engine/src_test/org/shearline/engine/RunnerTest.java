package org.shearline.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.shearline.api.Quantities.FEED;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class RunnerTest {
    private static final RunOptions IMPATIENT =
            RunOptions.defaults().withTimeout(Duration.ofMillis(700));

    private final Semaphore gate = new Semaphore(0);

    @AfterEach
    void letHungSolversEnd() {
        gate.release(1000);
    }

    private static Plan feeds(Turner solver, String feeds) {
        return solver.plan("kienzle_kc11=1000", "depth=1", "feed=" + feeds);
    }

    private static List<String> outcomes(ResultSet results) {
        return results.cases().stream()
                .map(it -> it.isFailed() ? it.diagnostics().get(0).code() : "done")
                .toList();
    }

    private static List<Double> forces(ResultSet results) {
        return results.cases().stream()
                .map(it -> it.output("cutting_force").orElseThrow())
                .toList();
    }

    @Test
    void theLastSweepChangesFastest() {
        Plan plan = new Turner().plan("kienzle_kc11=1000", "depth=1;2", "feed=1;3;5");
        assertEquals(List.of(1e3, 3e3, 5e3, 2e3, 6e3, 10e3), forces(Runner.run(plan)));
    }

    @Test
    void theNumberOfThreadsChangesNothing() {
        Plan plan = feeds(new Turner(), "0.1..2:5003");
        RunOptions options = RunOptions.defaults();
        assertEquals(
                forces(Runner.run(plan, options.withThreads(1), Progress.NONE)),
                forces(Runner.run(plan, options.withThreads(7), Progress.NONE)));
    }

    @Test
    void tooManyCasesAreRefusedBeforeAnyIsMade() {
        Turner solver = new Turner();
        PlanException refusal =
                assertThrows(
                        PlanException.class,
                        () -> solver.plan("feed=1..2:1000000", "depth=1..2:1000000"));
        assertTrue(refusal.getMessage().contains("1,000,000,000,000 cases"), refusal.getMessage());
    }

    @Test
    void badInputsAndFaultsFailOnlyTheirOwnCases() {
        Turner solver =
                new Turner(
                        inputs -> {
                            if (inputs.number(FEED) == 2) {
                                throw new IllegalStateException("a bug");
                            }
                            if (inputs.number(FEED) == 3) {
                                throw new Error("a worse bug");
                            }
                        });
        assertEquals(
                List.of(
                        "done",
                        "solver-failed",
                        "solver-failed",
                        "invalid-input",
                        "not-finite",
                        "done"),
                outcomes(Runner.run(feeds(solver, "1;2;3;-1;1e308;4"))));
    }

    @Test
    void aCaseThatNeverReturnsFailsAlone() {
        Turner solver =
                new Turner(
                        inputs -> {
                            if (inputs.number(FEED) == 2) {
                                gate.acquireUninterruptibly();
                            }
                        });
        List<String> outcomes =
                outcomes(
                        Runner.run(
                                feeds(solver, "1..40:40"),
                                IMPATIENT.withThreads(1),
                                Progress.NONE));
        assertEquals("timed-out", outcomes.get(1));
        assertEquals(39, outcomes.stream().filter("done"::equals).count());
    }

    @Test
    void aSolverThatAlwaysHangsIsGivenUp() {
        Plan plan = feeds(new Turner(inputs -> gate.acquireUninterruptibly()), "1..5:5");
        assertEquals(
                List.of("timed-out", "timed-out", "timed-out", "not-run", "not-run"),
                outcomes(Runner.run(plan, IMPATIENT.withThreads(3), Progress.NONE)));
    }

    @Test
    void aHungSolverCanBeCancelled() {
        Plan plan = feeds(new Turner(inputs -> gate.acquireUninterruptibly()), "1");
        Progress cancelOnceItHangs =
                new Progress() {
                    @Override
                    public boolean isCancelled() {
                        return gate.hasQueuedThreads();
                    }
                };
        assertThrows(
                CancellationException.class,
                () -> Runner.run(plan, RunOptions.defaults(), cancelOnceItHangs));
    }

    @Test
    void errorsAgainstMeasurementAreSummedUp() {
        Plan plan =
                new Turner()
                        .plan(
                                "kienzle_kc11=1000",
                                "depth=1",
                                "measured_cutting_force=1000",
                                "feed=0.7;1.1");
        Agreement agreement = Runner.run(plan).agreements().get(0);
        assertEquals(-10, agreement.bias(), 1e-9);
        assertEquals(20, agreement.meanError(), 1e-9);
        assertEquals(30, agreement.worstError(), 1e-9);
    }

    @Test
    void repeatedDiagnosticsAreMergedByWhatTheyAreAbout() {
        Plan plan = new Turner().plan("kienzle_kc11=1000", "depth=1;-1", "feed=-1;-2;1");
        assertEquals(
                List.of("cases 1, 2, 4, 5", "cases 4, 5, 6"),
                Runner.run(plan).diagnostics().stream().map(entry -> entry.where(6)).toList());
    }
}
