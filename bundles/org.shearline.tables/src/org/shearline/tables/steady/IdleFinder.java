package org.shearline.tables.steady;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.shearline.tables.steady.Plateaus.Plateau;

/** Picks the plateaus on which the tool is out of the work. */
record IdleFinder(Profile profile, double tolerance) {
    /** A cut shakes the tool: noise this many times higher is no idling. */
    private static final double NOISIER = 1.5;

    /** A plateau this much nearer to zero than the record's ends outranks them. */
    private static final double NEARER_TO_ZERO = 0.25;

    /** How far drift may bend from a straight line, in heights over the record's length. */
    private static final double BEND = 0.1;

    /** The idle stretches in the order of time; none if no piece is level. */
    List<Stretch> find() {
        List<Plateau> plateaus = Plateaus.of(profile, tolerance);
        if (plateaus.isEmpty()) {
            return List.of();
        }
        Plateau seed = seed(plateaus);
        double height = profile.height();
        NavigableMap<Double, Plateau> idle = new TreeMap<>(Map.of(seed.time(), seed));
        List<Plateau> candidates = new ArrayList<>(plateaus);
        candidates.sort(Comparator.comparingDouble(plateau -> step(plateau, seed)));
        for (Plateau candidate : candidates) {
            if (continues(idle, candidate, height)) {
                idle.put(candidate.time(), candidate);
            }
        }
        return joined(idle.values().stream().map(Plateau::stretch).toList());
    }

    /** The plateau that is surest to be idle: the quieter end, or the one nearest to zero. */
    private Plateau seed(List<Plateau> plateaus) {
        Plateau first = plateaus.get(0);
        Plateau last = plateaus.get(plateaus.size() - 1);
        Plateau nearer = size(first) <= size(last) ? first : last;
        Plateau other = nearer.equals(first) ? last : first;
        boolean doubtful = isNoisier(nearer, other) && size(nearer) > NEARER_TO_ZERO * size(other);
        Plateau end = doubtful ? other : nearer;
        Plateau lowest = plateaus.stream().min(Comparator.comparingDouble(this::size)).orElse(end);
        return size(lowest) < NEARER_TO_ZERO * size(end) && !isNoisier(lowest, end) ? lowest : end;
    }

    private boolean isNoisier(Plateau one, Plateau other) {
        double floor = tolerance / 100;
        return profile.sampleNoise(one.stretch())
                > NOISIER * profile.sampleNoise(other.stretch()) + floor;
    }

    private double size(Plateau plateau) {
        return profile.norm(c -> plateau.line(c).level());
    }

    private double step(Plateau one, Plateau other) {
        return profile.norm(c -> one.line(c).level() - other.line(c).level());
    }

    /** Whether drift could have taken the idle level to this plateau. */
    private boolean continues(
            NavigableMap<Double, Plateau> idle, Plateau candidate, double height) {
        Map.Entry<Double, Plateau> before = idle.floorEntry(candidate.time());
        Map.Entry<Double, Plateau> after = idle.ceilingEntry(candidate.time());
        double perBin = height / profile.all().length();
        if (before == null || after == null) {
            Plateau near = (before == null ? after : before).getValue();
            int gap = near.stretch().gapTo(candidate.stretch());
            double jump = jump(near, candidate);
            boolean shaken = jump > 2 * tolerance && isNoisier(candidate, near);
            return !shaken && jump <= tolerance + Plateaus.STEEPEST_DRIFT * perBin * gap;
        }
        Plateau left = before.getValue();
        Plateau right = after.getValue();
        if (left.equals(right)) {
            return false;
        }
        double share = (candidate.time() - left.time()) / (right.time() - left.time());
        double miss =
                profile.norm(
                        c ->
                                candidate.line(c).level()
                                        - (1 - share) * left.line(c).level()
                                        - share * right.line(c).level());
        int gap =
                Math.min(
                        left.stretch().gapTo(candidate.stretch()),
                        right.stretch().gapTo(candidate.stretch()));
        return miss <= tolerance + BEND * perBin * gap;
    }

    /** The change of level between the facing ends of two plateaus. */
    private double jump(Plateau one, Plateau other) {
        Plateau earlier = one.time() < other.time() ? one : other;
        Plateau later = one.time() < other.time() ? other : one;
        double from = profile.time(earlier.stretch().last());
        double to = profile.time(later.stretch().start());
        return profile.norm(c -> later.line(c).at(to) - earlier.line(c).at(from));
    }

    private static List<Stretch> joined(List<Stretch> stretches) {
        List<Stretch> joined = new ArrayList<>();
        for (Stretch stretch : stretches) {
            int last = joined.size() - 1;
            if (last >= 0 && joined.get(last).gapTo(stretch) == 0) {
                joined.set(last, new Stretch(joined.get(last).start(), stretch.end()));
            } else {
                joined.add(stretch);
            }
        }
        return joined;
    }
}
