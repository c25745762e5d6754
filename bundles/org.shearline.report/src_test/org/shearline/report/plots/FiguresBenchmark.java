package org.shearline.report.plots;

import java.util.List;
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
import org.shearline.engine.Progress;
import org.shearline.engine.ResultSet;
import org.shearline.engine.Runner;
import org.shearline.report.figure.Figure;
import org.shearline.report.svg.Svg;

/** Building and drawing the figures of a finished result: four series over a sweep. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 5, time = 1)
public class FiguresBenchmark {
    @Param({"200", "100000"})
    public int cases;

    private ResultSet results;
    private Figure chart;

    @Setup
    public void run() {
        results =
                Runner.run(ToySolver.plan("rake=0;5;10;15", "speed=20..400:" + cases / 4).build());
        chart = oneTopic().get(0);
    }

    @Benchmark
    public List<Figure> oneTopic() {
        return new Figures(results).of(Topic.FRICTION, FigureOptions.DEFAULTS, Progress.NONE);
    }

    @Benchmark
    public Map<Topic, List<Figure>> allTopics() {
        return new Figures(results).all(FigureOptions.DEFAULTS, Progress.NONE);
    }

    @Benchmark
    public String svg() {
        return Svg.element(chart);
    }
}
