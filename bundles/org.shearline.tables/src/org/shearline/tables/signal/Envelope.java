package org.shearline.tables.signal;

import java.util.stream.DoubleStream;

/** Few enough points of a channel to plot, which still show every peak. */
public final class Envelope {
    private final DoubleStream.Builder times = DoubleStream.builder();
    private final DoubleStream.Builder values = DoubleStream.builder();

    /** Takes the points in the order of time. */
    @FunctionalInterface
    public interface Sink<T> {
        T accept(double[] times, double[] values);
    }

    private Envelope() {}

    /** The lowest and the highest value in each of that many equal slices of the window. */
    public static <T> T of(
            Recording recording, int channel, Window window, int slices, Sink<T> sink) {
        Blocks blocks = recording.blocks();
        // One block more on each side takes the line to the edges of the plot.
        int first = Math.max(0, blocks.firstFrom(window.from()) - 1);
        int end = Math.min(blocks.count(), blocks.firstAfter(window.to()) + 1);
        int step = Math.max(1, (end - first + slices - 1) / slices);
        Envelope envelope = new Envelope();
        for (int start = first; start < end; start += step) {
            envelope.addSlice(blocks, channel, start, Math.min(end, start + step));
        }
        return sink.accept(envelope.times.build().toArray(), envelope.values.build().toArray());
    }

    private void addSlice(Blocks blocks, int channel, int start, int end) {
        int lowest = start;
        int highest = start;
        for (int block = start + 1; block < end; block++) {
            if (blocks.low(channel, block) < blocks.low(channel, lowest)) {
                lowest = block;
            }
            if (blocks.high(channel, block) > blocks.high(channel, highest)) {
                highest = block;
            }
        }
        double low = blocks.low(channel, lowest);
        double high = blocks.high(channel, highest);
        times.add(blocks.time(Math.min(lowest, highest)));
        values.add(lowest <= highest ? low : high);
        if (low < high) {
            times.add(blocks.time(Math.max(lowest, highest)));
            values.add(lowest <= highest ? high : low);
        }
    }
}
