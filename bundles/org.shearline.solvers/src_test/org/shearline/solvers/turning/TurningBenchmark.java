package org.shearline.solvers.turning;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.shearline.api.Inputs;
import org.shearline.api.Result;
import org.shearline.api.Solver;
import org.shearline.solvers.edge.BuiltInShapes;
import org.shearline.solvers.law.ContactLaw;
import org.shearline.solvers.law.KienzleLaw;
import org.shearline.solvers.section.Cases;

/** One turning case without its curves, with a fitted law of four constants or a chip's. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
public class TurningBenchmark {
    private final Solver solver =
            new TurningSolver(BuiltInShapes.all(), List.of(new KienzleLaw(), new ContactLaw()));

    @Param({"kienzle", "contact"})
    public String law;

    private Inputs inputs;

    @Setup
    public void read() {
        inputs =
                Cases.inputs(
                        solver,
                        "insert=CNMG120408 cutting_edge_angle=95 rake=-6 inclination=-6 workpiece_diameter=80 feed=0.25 depth=2 speed=200 kienzle_kc11=1700 kienzle_mc=0.25 kienzle_kt11=500 kienzle_mt=0.6 chip_compression=2.4 shear_strength=600 law="
                                + law);
    }

    @Benchmark
    public Result turning() {
        return solver.solve(inputs);
    }
}
