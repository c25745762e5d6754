package org.shearline.tables.steady;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.shearline.api.unit.Numbers;
import org.shearline.api.unit.ValueException;
import org.shearline.tables.signal.Blocks;
import org.shearline.tables.signal.Recording;
import org.shearline.tables.signal.Window;

/** The cuts of a record, and the means over any window of it. Immutable. */
public final class RecordAnalysis {
    /** What to say of a record whose list of cuts is empty. */
    public static final String NO_CUT =
            "No cut was found: the force never leaves its level, so the record is all idling or"
                    + " all cutting";

    /** A force that changes by more than this share across the window is not steady. */
    private static final double STEADY_CHANGE = 0.1;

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
        Baseline takenOff = raw ? Baseline.none(profile.channels()) : baseline;
        List<ChannelMean> means =
                IntStream.range(0, profile.channels())
                        .mapToObj(c -> mean(c, range, samples, takenOff.line(c)))
                        .toList();
        List<String> warnings = new ArrayList<>();
        if (!raw) {
            idleWarning(baseline, used).ifPresent(warnings::add);
        }
        steadinessWarning(baseline, used).ifPresent(warnings::add);
        return new Measurement(used, samples, means, warnings);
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

    private Optional<String> idleWarning(Baseline baseline, Window window) {
        if (baseline.sides() == 0) {
            return Optional.of("No idling can be told from cutting, so nothing was taken off");
        }
        if (baseline.sides() == 2 || cutAt(window).isEmpty()) {
            return Optional.empty();
        }
        boolean begins = profile.window(idle.get(0)).from() > window.middle();
        return Optional.of(
                "The record "
                        + (begins ? "begins" : "ends")
                        + " in the cut, so the idle level and its drift are known from one side only");
    }

    private Optional<String> steadinessWarning(Baseline baseline, Window window) {
        if (cuts.isEmpty()) {
            return Optional.empty();
        }
        Optional<Cut> cut =
                cutAt(window)
                        .filter(own -> own.engaged().from() <= window.from())
                        .filter(own -> own.engaged().to() >= window.to() || endsInCut(own));
        if (cut.isEmpty()) {
            return Optional.of("The window takes in time when the tool is not cutting");
        }
        if (!cut.get().settled() && cut.get().steady().equals(window)) {
            return Optional.of(
                    "The force keeps no one level for long in this cut; check the window");
        }
        int[] bins =
                profile.all()
                        .bins()
                        .filter(
                                bin ->
                                        profile.time(bin) >= window.from()
                                                && profile.time(bin) <= window.to())
                        .toArray();
        Line trend = Line.fit(bins, profile::time, bin -> baseline.load(profile, bin));
        double change = trend.slope() * window.length() / trend.level();
        if (Math.abs(change) > STEADY_CHANGE && Math.abs(trend.slope()) > 3 * trend.slopeError()) {
            return Optional.of(
                    "The force "
                            + (change > 0 ? "rises" : "falls")
                            + " by "
                            + Numbers.brief(100 * Math.abs(change), 2)
                            + " % across the window");
        }
        return Optional.empty();
    }

    /** The last few samples of a record fill no bin, but belong to its last cut all the same. */
    private boolean endsInCut(Cut cut) {
        return cut.engaged().to() >= profile.window(profile.all()).to();
    }

    private Optional<Cut> cutAt(Window window) {
        return cuts.stream()
                .filter(cut -> cut.engaged().from() <= window.middle())
                .filter(cut -> cut.engaged().to() >= window.middle())
                .findFirst();
    }
}
