package org.shearline.tables.steady;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The idle level of each channel under one cut, as a line through the idling on either side. */
final class Baseline {
    /** The ends of an idle stretch may hold the first touch or the last ringing of the tool. */
    private static final double EDGE_SHARE = 0.1;

    /** A drift seen on one side alone is followed if it is this many standard errors. */
    private static final double SURE_SLOPE = 4;

    /** And no farther than this many times the length of the idling that shows it. */
    private static final double FARTHEST_REACH = 10;

    private final Line[] lines;
    private final int sides;

    private Baseline(Line[] lines, int sides) {
        this.lines = lines;
        this.sides = sides;
    }

    /** Takes nothing off. */
    static Baseline none(int channels) {
        Line[] lines = new Line[channels];
        Arrays.fill(lines, Line.ZERO);
        return new Baseline(lines, 0);
    }

    /** From the nearest idle stretch before this time and the nearest after it. */
    static Baseline around(Profile profile, List<Stretch> idle, double time) {
        List<Stretch> near = new ArrayList<>();
        idle.stream()
                .filter(stretch -> profile.window(stretch).from() <= time)
                .reduce((earlier, later) -> later)
                .ifPresent(near::add);
        idle.stream()
                .filter(stretch -> profile.window(stretch).from() > time)
                .findFirst()
                .ifPresent(near::add);
        if (near.isEmpty()) {
            return none(profile.channels());
        }
        Line[] lines =
                IntStream.range(0, profile.channels())
                        .mapToObj(channel -> fit(profile, near, channel, time))
                        .toArray(Line[]::new);
        return new Baseline(lines, near.size());
    }

    private static Line fit(Profile profile, List<Stretch> near, int channel, double time) {
        int[] bins =
                near.stream()
                        .map(stretch -> stretch.trimmed(EDGE_SHARE).bins().toArray())
                        .map(
                                own ->
                                        Line.inliers(
                                                own,
                                                profile::time,
                                                bin -> profile.mean(channel, bin)))
                        .flatMapToInt(Arrays::stream)
                        .toArray();
        Line line = Line.fit(bins, profile::time, bin -> profile.mean(channel, bin));
        if (near.size() > 1) {
            return line;
        }
        double reach = FARTHEST_REACH * profile.window(near.get(0)).length();
        boolean sure = Math.abs(line.slope()) > SURE_SLOPE * line.slopeError();
        return sure && Math.abs(time - line.centre()) <= reach ? line : line.flat();
    }

    Line line(int channel) {
        return lines[channel];
    }

    /** The size of the force in a bin, above the idle level. */
    double load(Profile profile, int bin) {
        return profile.distance(bin, lines);
    }

    /** On how many sides idling was found: 0, 1 or 2. */
    int sides() {
        return sides;
    }
}
