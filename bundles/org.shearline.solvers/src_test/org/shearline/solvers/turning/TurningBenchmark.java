package org.shearline.solvers.turning;

import java.util.List;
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
import org.shearline.solvers.calibration.FittedContactLaw;
import org.shearline.solvers.calibration.PowerLaw;
import org.shearline.solvers.calibration.ShearPlaneLaw;
import org.shearline.solvers.edge.BuiltInShapes;
import org.shearline.solvers.law.ContactLaw;
import org.shearline.solvers.law.KienzleLaw;
import org.shearline.solvers.section.Cases;

/** One turning case without its curves: by handbook constants, and by the laws of a calibration. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 5, time = 1)
public class TurningBenchmark {
    private static final String FITTED =
            " cutting_speed_exponent=-0.2 cutting_rake_factor=-0.01 thrust_speed_exponent=-0.4 thrust_rake_factor=-0.03"
                    + " compression_scale=2 compression_thickness_exponent=0.2 compression_speed_exponent=-0.2 compression_rake_factor=-0.01"
                    + " shear_stress_scale=600 shear_stress_thickness_exponent=0.1 shear_stress_speed_exponent=0.02 shear_stress_rake_factor=0.001"
                    + " friction_scale=0.5 friction_thickness_exponent=0.3 friction_speed_exponent=-0.2 friction_rake_factor=0.01"
                    + " force_angle_offset=8 force_angle_exponent=0.5";

    private final Solver solver =
            new TurningSolver(
                    BuiltInShapes.all(),
                    List.of(
                            new KienzleLaw(),
                            new ContactLaw(),
                            new PowerLaw(),
                            new ShearPlaneLaw(),
                            new FittedContactLaw()));

    @Param({"kienzle", "contact", "power", "shear-plane", "contact-fitted"})
    public String law;

    private Inputs inputs;

    @Setup
    public void read() {
        inputs =
                Cases.inputs(
                        solver,
                        "insert=CNMG120408 cutting_edge_angle=95 rake=-6 inclination=-6 workpiece_diameter=80 feed=0.25 depth=2 speed=200 kienzle_kc11=1700 kienzle_mc=0.25 kienzle_kt11=500 kienzle_mt=0.6 chip_compression=2.4 shear_strength=600 law="
                                + law
                                + FITTED);
    }

    @Benchmark
    public Result turning() {
        return solver.solve(inputs);
    }
}
