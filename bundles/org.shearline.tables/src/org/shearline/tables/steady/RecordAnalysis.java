package org.shearline.tables.steady;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.shearline.api.unit.ValueException;
import org.shearline.tables.signal.Blocks;
import org.shearline.tables.signal.Recording;
import org.shearline.tables.signal.Window;

/** The cuts of a record, and the means over any window of it. Immutable. */
public final class RecordAnalysis {
    /** What to say of a record whose list of cuts is empty. */
    public static final String NO_CUT =
            "No cut was found: the record is all idling or all cutting, or its drift hides the cut";

    private final Recording recording;
    private final Profile profile;
    private final List<Stretch> idle;
    private final List<Cut> cuts;

    /** Looks for the cuts. */
    public RecordAnalysis(Recording recording) {
        this.recording = recording;
        profile = new Profile(recording);
        CutFinder finder = new CutFinder(profile);
        idle = finder.idle();
        cuts = finder.cuts();
    }

    public Recording recording() {
        return recording;
    }

    /** In the order of time. */
    public List<Cut> cuts() {
        return List.copyOf(cuts);
    }

    /** The cut with the longest steady part. */
    public Optional<Cut> longestCut() {
        return cuts.stream().max(Comparator.comparingDouble(cut -> cut.steady().length()));
    }

    /**
     * The mean and the scatter of each channel.
     *
     * @param raw whether to leave the idle level and its drift in
     * @throws ValueException if the window holds fewer than two samples
     */
    public Measurement measure(Window window, boolean raw) {
        Blocks blocks = recording.blocks();
        Stretch range =
                new Stretch(blocks.firstFrom(window.from()), blocks.firstAfter(window.to()));
        long samples = range.bins().mapToLong(blocks::size).sum();
        if (samples < 2) {
            throw new ValueException(
                    "the window "
                            + window
                            + " holds fewer than two samples; the record runs from "
                            + recording.span());
        }
        Window used = blocks.window(range.start(), range.last());
        Baseline baseline = Baseline.around(profile, idle, used.middle());

        List<ChannelMean> net = means(range, samples, baseline);
        WindowWarnings warnings = new WindowWarnings(profile, idle, cuts, baseline, used);
        return new Measurement(
                used,
                samples,
                raw ? means(range, samples, Baseline.none(profile.channels())) : net,
                warnings.all(raw, net, new SampleFaults(blocks, range)));
    }

    private List<ChannelMean> means(Stretch range, long samples, Baseline takenOff) {
        return IntStream.range(0, profile.channels())
                .mapToObj(c -> mean(c, range, samples, takenOff.line(c)))
                .toList();
    }

    private ChannelMean mean(int channel, Stretch range, long samples, Line idleLevel) {
        Blocks blocks = recording.blocks();
        double sum = 0;
        for (int block = range.start(); block < range.end(); block++) {
            sum +=
                    blocks.size(block)
                            * (blocks.mean(channel, block) - idleLevel.at(blocks.time(block)));
        }
        double mean = sum / samples;
        double squares = 0;
        for (int block = range.start(); block < range.end(); block++) {
            double step = blocks.mean(channel, block) - idleLevel.at(blocks.time(block)) - mean;
            squares += blocks.squares(channel, block) + blocks.size(block) * step * step;
        }
        return new ChannelMean(
                recording.channels().get(channel),
                mean,
                Math.sqrt(squares / (samples - 1)),
                idleLevel.at(blocks.window(range.start(), range.last()).middle()),
                idleLevel.slope());
    }
}
