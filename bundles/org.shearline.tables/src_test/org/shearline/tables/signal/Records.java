package org.shearline.tables.signal;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.DoubleFunction;

/** Makes records for tests. */
public final class Records {
    private Records() {}

    public static Recording read(String text) throws IOException {
        return read(text.getBytes(StandardCharsets.UTF_8), RecordOptions.DETECT);
    }

    public static Recording read(byte[] bytes, RecordOptions options) throws IOException {
        return RecordReader.read(
                new ByteArrayInputStream(bytes), bytes.length, "r.csv", options, ReadProgress.NONE);
    }

    /** Fx, Fy and Fz in newtons, as a function of the time. */
    public static Recording of(double seconds, double rate, DoubleFunction<double[]> forces) {
        Blocks blocks = new Blocks(3);
        for (long i = 0; i < seconds * rate; i++) {
            blocks.add(i / rate, forces.apply(i / rate));
        }
        List<Channel> channels =
                List.of(new Channel("Fx", "N"), new Channel("Fy", "N"), new Channel("Fz", "N"));
        return new Recording("r.csv", channels, blocks, List.of());
    }
}
