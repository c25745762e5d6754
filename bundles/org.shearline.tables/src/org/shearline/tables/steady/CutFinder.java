package org.shearline.tables.steady;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Divides a profile into idling and cuts. */
final class CutFinder {
    private static final int FEWEST_BINS = 10;
    private static final int SHORTEST_CUT_BINS = 4;

    // A cut stands out from one straight line by this many times the noise of bins and of samples.
    private static final double CUT_IN_BIN_NOISES = 6;
    private static final double CUT_IN_SAMPLE_NOISES = 1;

    /** Below this share of the offset, a change is the rounding of the file's digits. */
    private static final double ROUNDING = 1e-4;

    // Levels are equal within the larger of these.
    private static final double TOLERANCE_IN_HEIGHTS = 0.03;
    private static final double TOLERANCE_IN_NOISES = 3.5;

    /** A cut whose steady part is a smaller share of it has no one level. */
    private static final double SETTLED_SHARE = 0.3;

    /** The load is at least this share of its top for much of a cut, and for little of a slope. */
    private static final double LEVEL_SHARE = 0.75;

    private final Profile profile;
    private final List<Stretch> idle = new ArrayList<>();
    private final List<Cut> cuts = new ArrayList<>();

    CutFinder(Profile profile) {
        this.profile = profile;
        if (profile.all().length() >= FEWEST_BINS && standsOut()) {
            divide();
        }
        if (cuts.isEmpty()) {
            idle.clear();
        }
    }

    List<Stretch> idle() {
        return List.copyOf(idle);
    }

    List<Cut> cuts() {
        return List.copyOf(cuts);
    }

    private boolean standsOut() {
        Stretch all = profile.all();
        Line[] lines = profile.lines(all);
        double farthest =
                all.bins().mapToDouble(bin -> profile.distance(bin, lines)).max().orElse(0);
        return farthest > CUT_IN_BIN_NOISES * quietest(true)
                && farthest > CUT_IN_SAMPLE_NOISES * quietest(false)
                && farthest > ROUNDING * profile.norm(c -> lines[c].level());
    }

    /** The noise of the whole record or, if a shaking cut fills most of it, of a quiet end. */
    private double quietest(boolean ofBins) {
        Stretch all = profile.all();
        int part = Math.max(FEWEST_BINS, all.length() / 10);
        double whole = noise(all, ofBins);
        double ends =
                Math.min(
                        noise(new Stretch(0, part), ofBins),
                        noise(new Stretch(all.end() - part, all.end()), ofBins));
        // A short stretch can be quiet by chance, but not by half.
        return Math.min(whole, 2 * ends);
    }

    private double noise(Stretch stretch, boolean ofBins) {
        return ofBins ? profile.binNoise(stretch) : profile.sampleNoise(stretch);
    }

    private void divide() {
        double tolerance =
                Math.max(
                        TOLERANCE_IN_HEIGHTS * profile.height(),
                        TOLERANCE_IN_NOISES * quietest(true));
        idle.addAll(new IdleFinder(profile, tolerance).find());
        if (idle.isEmpty()) {
            return;
        }
        int start = 0;
        for (Stretch stretch : idle) {
            addIfCut(new Stretch(start, stretch.start()), tolerance);
            start = stretch.end();
        }
        addIfCut(new Stretch(start, profile.all().end()), tolerance);
    }

    private void addIfCut(Stretch gap, double tolerance) {
        if (gap.length() < SHORTEST_CUT_BINS) {
            return;
        }
        Baseline baseline = Baseline.around(profile, idle, profile.window(gap).middle());
        double[] loads = gap.bins().mapToDouble(bin -> baseline.load(profile, bin)).toArray();
        if (Arrays.stream(loads).filter(load -> load > 1.5 * tolerance).count()
                < SHORTEST_CUT_BINS) {
            return;
        }
        Optional<Stretch> steady = SteadyPart.of(profile, gap, loads);
        boolean settled =
                steady.filter(own -> own.length() >= SETTLED_SHARE * gap.length()).isPresent();
        boolean atAnEnd = gap.start() == 0 || gap.end() == profile.all().end();
        if (atAnEnd && !keepsALevel(loads)) {
            return;
        }
        cuts.add(
                new Cut(
                        profile.window(gap),
                        profile.window(steady.orElse(gap.trimmed(0.2))),
                        settled));
    }

    /** Drift that bends away at an end of the record stays near its peak only briefly. */
    private static boolean keepsALevel(double[] loads) {
        double[] sorted = loads.clone();
        Arrays.sort(sorted);
        double high = sorted[(int) (0.9 * (sorted.length - 1))];
        return sorted[(int) (0.6 * (sorted.length - 1))] > LEVEL_SHARE * high;
    }
}
