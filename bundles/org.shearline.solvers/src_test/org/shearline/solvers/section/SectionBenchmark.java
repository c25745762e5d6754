package org.shearline.solvers.section;

import java.util.Map;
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

/** One section without its curves, from the inputs to the result. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 5, time = 1)
public class SectionBenchmark {
    private static final Map<String, String> TOOLS =
            Map.of(
                    "straight", "inclination=45 rake=-10",
                    "convex", "inclination=50 rake=-10 insert_diameter=9",
                    "concave", "inclination=45 rake=0 clearance=10",
                    "cylindrical", "inclination=20 rake=-10 insert_diameter=7",
                    "nose",
                            "inclination=-6 rake=-6 insert=CNMG120408 cutting_edge_angle=95 depth=2");

    @Param({"straight", "convex", "concave", "cylindrical", "nose"})
    public String edge;

    private Inputs inputs;

    @Setup
    public void read() {
        inputs =
                Cases.inputs(
                        Cases.SECTION,
                        "workpiece_diameter=80 feed=0.25 depth=0.2 edge="
                                + edge
                                + " "
                                + TOOLS.get(edge));
    }

    @Benchmark
    public Result section() {
        return Cases.SECTION.solve(inputs);
    }
}
