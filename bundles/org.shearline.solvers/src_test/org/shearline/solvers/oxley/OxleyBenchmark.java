package org.shearline.solvers.oxley;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.shearline.api.Inputs;
import org.shearline.api.Result;
import org.shearline.api.Solver;
import org.shearline.solvers.section.Cases;

/** One case of the benchmark steel, from the inputs to the result. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 5, time = 1)
public class OxleyBenchmark {
    /** At 20 m/min the search runs longest and finds nothing. */
    @Param({"20", "100", "400"})
    public String speed;

    private final Solver solver = new OxleySolver();
    private Inputs inputs;

    @Setup
    public void read() {
        inputs =
                Cases.inputs(
                        solver,
                        OxleySolverTest.BENCHMARK
                                + "rake=-7 uncut_thickness=0.15 width=1.6 speed="
                                + speed);
    }

    @Benchmark
    public Result oxley() {
        return solver.solve(inputs);
    }
}
