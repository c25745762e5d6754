package org.shearline.tables.steady;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.shearline.tables.signal.Blocks;
import org.shearline.tables.signal.Recording;
import org.shearline.tables.signal.Window;

/** A record averaged into a few thousand bins, in which its shape shows through the noise. */
final class Profile {
    private static final int MOST_BINS = 4000;
    private static final int FEWEST_BINS = 100;
    private static final int LEAST_SAMPLES = 5;

    /** One period of mains hum, in seconds. */
    private static final double LEAST_DURATION = 0.02;

    /** A median over five bins removes a knock and leaves a step where it is. */
    private static final int MEDIAN_REACH = 2;

    private final Blocks blocks;
    private final int blocksPerBin;
    private final int size;
    private final int[] forces;
    private final double[] times;
    private final double[][] means;
    private final double[][] smooth;
    private final double[] variances;

    Profile(Recording recording) {
        blocks = recording.blocks();
        blocksPerBin = blocksPerBin(recording);
        size = blocks.count() / blocksPerBin;
        int channels = recording.channels().size();
        int[] inNewtons =
                IntStream.range(0, channels)
                        .filter(c -> recording.channels().get(c).isInNewtons())
                        .toArray();
        forces = inNewtons.length > 0 ? inNewtons : IntStream.range(0, channels).toArray();
        times =
                all().bins()
                        .mapToDouble(bin -> window(new Stretch(bin, bin + 1)).middle())
                        .toArray();
        means = new double[channels][size];
        smooth = new double[channels][];
        variances = new double[size];
        for (int c = 0; c < channels; c++) {
            average(c);
            smooth[c] = runningMedian(means[c]);
        }
    }

    private static int blocksPerBin(Recording recording) {
        int count = recording.blocks().count();
        double wanted =
                Math.max(
                        LEAST_SAMPLES / (double) recording.blocks().size(0),
                        LEAST_DURATION * count / recording.span().length());
        int allowed = (int) Math.min(Math.round(wanted), count / FEWEST_BINS);
        return Math.max(allowed, (count + MOST_BINS - 1) / MOST_BINS);
    }

    private void average(int channel) {
        boolean force = isForce(channel);
        for (int bin = 0; bin < size; bin++) {
            int first = bin * blocksPerBin;
            double samples = 0;
            double sum = 0;
            for (int block = first; block < first + blocksPerBin; block++) {
                samples += blocks.size(block);
                sum += blocks.size(block) * blocks.mean(channel, block);
            }
            means[channel][bin] = sum / samples;
            for (int block = first; force && block < first + blocksPerBin; block++) {
                double step = blocks.mean(channel, block) - means[channel][bin];
                variances[bin] +=
                        (blocks.squares(channel, block) + blocks.size(block) * step * step)
                                / samples;
            }
        }
    }

    private static double[] runningMedian(double[] values) {
        double[] smooth = new double[values.length];
        for (int i = 0; i < values.length; i++) {
            int from = Math.max(0, i - MEDIAN_REACH);
            int to = Math.min(values.length, i + MEDIAN_REACH + 1);
            smooth[i] = Line.median(Arrays.copyOfRange(values, from, to));
        }
        return smooth;
    }

    Stretch all() {
        return new Stretch(0, size);
    }

    boolean isForce(int channel) {
        return Arrays.stream(forces).anyMatch(c -> c == channel);
    }

    int channels() {
        return means.length;
    }

    double time(int bin) {
        return times[bin];
    }

    Window window(Stretch stretch) {
        return blocks.window(stretch.start() * blocksPerBin, stretch.end() * blocksPerBin - 1);
    }

    double mean(int channel, int bin) {
        return means[channel][bin];
    }

    double smooth(int channel, int bin) {
        return smooth[channel][bin];
    }

    /** The length of a vector over the force channels, so that neither axis nor sign matters. */
    double norm(IntToDoubleFunction component) {
        double sum = 0;
        for (int channel : forces) {
            double value = component.applyAsDouble(channel);
            sum += value * value;
        }
        return Math.sqrt(sum);
    }

    /** The distance from the lowest to the highest force. */
    double height() {
        return norm(
                c ->
                        Arrays.stream(smooth[c]).max().orElse(0)
                                - Arrays.stream(smooth[c]).min().orElse(0));
    }

    /** The noise of single samples. */
    double sampleNoise(Stretch stretch) {
        double within = Line.median(Arrays.copyOfRange(variances, stretch.start(), stretch.end()));
        return Math.max(Math.sqrt(within), binNoise(stretch));
    }

    /** The noise of the bins, from second differences, to which a slope does not add. */
    double binNoise(Stretch stretch) {
        return norm(c -> Math.max(noise(means[c], stretch, 1), noise(means[c], stretch, 3)));
    }

    private static double noise(double[] values, Stretch stretch, int lag) {
        double[] bends =
                IntStream.range(stretch.start() + lag, stretch.end() - lag)
                        .mapToDouble(
                                i -> Math.abs(values[i - lag] - 2 * values[i] + values[i + lag]))
                        .toArray();
        // A second difference has six times the variance of its terms.
        return Line.MEDIAN_TO_SIGMA * Line.median(bends) / Math.sqrt(6);
    }

    /** The least-squares line of each channel through the smoothed bins. */
    Line[] lines(Stretch stretch) {
        int[] bins = stretch.bins().toArray();
        return IntStream.range(0, channels())
                .mapToObj(c -> Line.fit(bins, this::time, bin -> smooth[c][bin]))
                .toArray(Line[]::new);
    }

    /** How far a smoothed bin lies from these lines. */
    double distance(int bin, Line[] lines) {
        return norm(c -> smooth[c][bin] - lines[c].at(times[bin]));
    }
}
