package org.shearline.tables.steady;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.shearline.api.unit.Numbers;
import org.shearline.tables.signal.Blocks;

/**
 * Finds what the bins smooth away but the means take in: spikes and clipping.
 *
 * @param range the blocks of the window
 */
record SampleFaults(Blocks blocks, Stretch range) {
    /** Of a billion Gaussian samples, none is likely to lie past 6.5. */
    private static final double SPIKE_IN_DEVIATIONS = 8;

    // A limit holds this share of the window, and this many times what the next level holds.
    private static final double CLIPPED_SHARE = 0.05;
    private static final int PILE_UP = 3;

    /** Of a channel that has this mean and scatter above this idle level. */
    Optional<String> spike(int channel, ChannelMean measured, Line idle) {
        IntToDoubleFunction reach =
                block -> {
                    double level = idle.at(blocks.time(block)) + measured.mean();
                    return Math.max(
                            blocks.high(channel, block) - level,
                            level - blocks.low(channel, block));
                };
        int worst =
                range.bins()
                        .boxed()
                        .max(Comparator.comparingDouble(reach::applyAsDouble))
                        .orElseThrow();
        double size = reach.applyAsDouble(worst);
        // The extremes are kept as floats, whose rounding is no spike.
        double rounding = Math.ulp((float) blocks.mean(channel, worst));
        if (size <= SPIKE_IN_DEVIATIONS * (measured.std() + rounding)) {
            return Optional.empty();
        }
        return Optional.of(
                measured.channel().name()
                        + " has a spike at "
                        + Numbers.brief(blocks.time(worst))
                        + " s, which counts in its mean and scatter");
    }

    /** Whether a noisy channel piles up at the highest or the lowest value of the record. */
    boolean isClipped(int channel) {
        List<IntToDoubleFunction> sides =
                List.of(block -> blocks.high(channel, block), block -> -blocks.low(channel, block));
        return sides.stream().anyMatch(this::pilesUp);
    }

    private boolean pilesUp(IntToDoubleFunction extreme) {
        double top = IntStream.range(0, blocks.count()).mapToDouble(extreme).max().orElseThrow();
        long atTop = count(extreme, top);
        if (atTop < Math.max(PILE_UP, CLIPPED_SHARE * range.length())) {
            return false;
        }
        double next =
                range.bins()
                        .mapToDouble(extreme)
                        .filter(value -> value < top)
                        .max()
                        .orElse(Double.NaN);
        return atTop > PILE_UP * count(extreme, next);
    }

    private long count(IntToDoubleFunction extreme, double level) {
        return range.bins()
                .filter(block -> Double.compare(extreme.applyAsDouble(block), level) == 0)
                .count();
    }
}
