package org.shearline.tables.steady;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.shearline.api.unit.Numbers;
import org.shearline.tables.signal.Window;

/** Says why the means over a window may not be those of a steady cut. */
record WindowWarnings(
        Profile profile, List<Stretch> idle, List<Cut> cuts, Baseline baseline, Window window) {
    /** A force that changes by more than this share across the window is not steady. */
    private static final double STEADY_CHANGE = 0.1;

    /** A force that is off for a fifth of the time scatters by this share of its mean. */
    private static final double INTERRUPTED_SCATTER = 0.5;

    /** A channel with less of the force may be unconnected, and its samples are not judged. */
    private static final double LOADED_SHARE = 0.05;

    // Another level is this far from that of the window, this narrow, and this share of the cut.
    private static final double LEVEL_STEP = 0.15;
    private static final double LEVEL_WIDTH = 0.05;
    private static final double LEVEL_SHARE = 0.2;

    /** The means are those with the idle level taken off, even if the user asks for raw ones. */
    List<String> all(boolean raw, List<ChannelMean> means, SampleFaults samples) {
        List<String> warnings = new ArrayList<>();
        if (!raw) {
            idleWarning().ifPresent(warnings::add);
        }
        List<String> faults = sampleWarnings(means, samples);
        warnings.addAll(faults);
        steadinessWarning()
                .or(this::levelWarning)
                .or(() -> faults.isEmpty() ? swingWarning(means) : Optional.empty())
                .ifPresent(warnings::add);
        return warnings;
    }

    private List<String> sampleWarnings(List<ChannelMean> means, SampleFaults samples) {
        List<String> warnings = new ArrayList<>();
        Optional<String> spike = Optional.empty();
        double load = profile.norm(c -> means.get(c).mean());
        // In a calculated signal with no noise, a flat top is no sign of a limit.
        boolean noisy = cut().isPresent() && profile.sampleNoise(idle.get(0)) > 0;
        for (int c = 0; c < means.size(); c++) {
            ChannelMean own = means.get(c);
            if (!profile.isForce(c) || Math.abs(own.mean()) <= LOADED_SHARE * load) {
                continue;
            }
            if (noisy && samples.isClipped(c)) {
                warnings.add(
                        own.channel().name()
                                + " stays at one extreme value, as at the end of the amplifier's range, so its mean may be too small");
            } else if (spike.isEmpty()) {
                // A knock shows in every channel, and is named once.
                spike = samples.spike(c, own, baseline.line(c));
            }
        }
        spike.ifPresent(warnings::add);
        return warnings;
    }

    private Optional<String> swingWarning(List<ChannelMean> means) {
        double share =
                profile.norm(c -> means.get(c).std()) / profile.norm(c -> means.get(c).mean());
        if (cut().isEmpty() || !Double.isFinite(share) || share < INTERRUPTED_SCATTER) {
            return Optional.empty();
        }
        return Optional.of(
                "The force scatters by "
                        + Numbers.brief(100 * share, 2)
                        + " % of its mean. If the cut is interrupted, the mean takes in the pauses");
    }

    /** A second level is a change of regime, or idling that an amplifier's reset has hidden. */
    private Optional<String> levelWarning() {
        Optional<Window> engaged =
                cut().filter(own -> own.steady().equals(window)).map(Cut::engaged);
        if (engaged.isEmpty()) {
            return Optional.empty();
        }
        double level = Line.median(loads(window));
        double[] all = loads(engaged.get());
        double[] others =
                Arrays.stream(all)
                        .filter(load -> Math.abs(load - level) > LEVEL_STEP * level)
                        .sorted()
                        .toArray();
        int needed = (int) Math.ceil(LEVEL_SHARE * all.length);
        boolean found =
                IntStream.range(needed, others.length)
                        .anyMatch(i -> others[i] - others[i - needed] < LEVEL_WIDTH * level);
        return found
                        && Arrays.stream(loads(window))
                                .allMatch(load -> Math.abs(load - level) < 2 * LEVEL_STEP * level)
                ? Optional.of(
                        "The force keeps more than one level between "
                                + Numbers.brief(engaged.get().from())
                                + " and "
                                + Numbers.brief(engaged.get().to())
                                + " s; check the window and the idle level")
                : Optional.empty();
    }

    private double[] loads(Window within) {
        return bins(within).mapToDouble(bin -> baseline.load(profile, bin)).toArray();
    }

    private IntStream bins(Window within) {
        return profile.all()
                .bins()
                .filter(
                        bin ->
                                profile.time(bin) >= within.from()
                                        && profile.time(bin) <= within.to());
    }

    private Optional<String> idleWarning() {
        if (baseline.sides() == 0) {
            return Optional.of("No idling can be told from cutting, so nothing was taken off");
        }
        if (baseline.sides() == 2 || cut().isEmpty()) {
            return Optional.empty();
        }
        boolean begins = profile.window(idle.get(0)).from() > window.middle();
        return Optional.of(
                "The record "
                        + (begins ? "begins" : "ends")
                        + " in the cut, so the idle level and its drift are known from one side only");
    }

    private Optional<String> steadinessWarning() {
        if (cuts.isEmpty()) {
            return Optional.empty();
        }
        Optional<Cut> cut =
                cut().filter(own -> own.engaged().from() <= window.from())
                        .filter(own -> own.engaged().to() >= window.to() || endsInCut(own));
        if (cut.isEmpty()) {
            return Optional.of("The window takes in time when the tool is not cutting");
        }
        if (!cut.get().settled() && cut.get().steady().equals(window)) {
            return Optional.of(
                    "The force keeps no one level for long in this cut; check the window");
        }
        int[] bins = bins(window).toArray();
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

    private Optional<Cut> cut() {
        return cuts.stream()
                .filter(cut -> cut.engaged().from() <= window.middle())
                .filter(cut -> cut.engaged().to() >= window.middle())
                .findFirst();
    }
}
