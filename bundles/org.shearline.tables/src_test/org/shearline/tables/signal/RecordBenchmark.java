package org.shearline.tables.signal;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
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
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;
import org.shearline.tables.steady.RecordAnalysis;

/** Reads and plots a DynoWare export of three channels, in a heap of 256 MB. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(value = 1, jvmArgsAppend = "-Xmx256m")
@Warmup(iterations = 1, time = 1)
@Measurement(iterations = 3, time = 1)
public class RecordBenchmark {
    @Param({"1000000", "10000000"})
    public int rows;

    private Path file;
    private Recording record;

    @Setup
    public void write() throws IOException {
        file = Files.createTempFile("record", ".csv");
        Random random = new Random(1);
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("Time,Fx,Fy,Fz\ns,N,N,N\n");
            for (int i = 0; i < rows; i++) {
                int force = i > rows / 5 && i < rows / 5 * 4 ? 300 : 10;
                out.write(i / 100_000 + "," + Integer.toString(100_000 + i % 100_000).substring(1));
                for (int channel = 1; channel <= 3; channel++) {
                    out.write(
                            ","
                                    + (channel * force + random.nextInt(9))
                                    + ","
                                    + random.nextInt(100, 999));
                }
                out.write('\n');
            }
        }
        record = RecordReader.read(file, RecordOptions.DETECT, ReadProgress.NONE);
    }

    @TearDown
    public void delete() throws IOException {
        Files.delete(file);
    }

    @Benchmark
    public RecordAnalysis readAndFindCuts() throws IOException {
        return new RecordAnalysis(RecordReader.read(file, RecordOptions.DETECT, ReadProgress.NONE));
    }

    @Benchmark
    public void pointsOfOnePlot(Blackhole sink) {
        for (int channel = 0; channel < 3; channel++) {
            double[] points =
                    Envelope.of(record, channel, record.span(), 1000, (times, values) -> values);
            sink.consume(points);
        }
    }
}
