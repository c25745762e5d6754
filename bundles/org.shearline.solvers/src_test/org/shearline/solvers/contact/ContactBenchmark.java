package org.shearline.solvers.contact;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.shearline.api.Inputs;
import org.shearline.api.Result;
import org.shearline.api.Solver;
import org.shearline.solvers.section.Cases;

/** One case with measured forces, from the inputs to the result. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 5, time = 1)
public class ContactBenchmark {
    private final Solver solver = new ContactSolver();
    private final Inputs inputs =
            Cases.inputs(
                    solver,
                    "rake=20 uncut_thickness=0.291 width=2.5 chip_compression=1.84 shear_strength=752 measured_cutting_force=1640 measured_thrust_force=607.6");

    @Benchmark
    public Result contact() {
        return solver.solve(inputs);
    }
}
