package org.shearline.report.plots;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.shearline.report.figure.Bounds;
import org.shearline.report.figure.Points;
import org.shearline.report.figure.Series;

/** Names the series that lie on each other, since a reader would think that one was missing. */
public final class Coincidence {

    /** Of the size of a series: less than the width of its line. */
    private static final double TOLERANCE = 1e-3;

    private static final double NOISE = 1e-6;

    private Coincidence() {}

    /** Sentences for a caption; empty if every series can be seen. */
    public static String among(List<Series> all) {
        var sentences = new StringJoiner(" ");
        List<Series> left = new ArrayList<>(all);
        while (!left.isEmpty()) {
            Points first = left.get(0).points();
            List<Series> same =
                    left.stream().filter(series -> coincide(series.points(), first)).toList();
            if (same.size() > 1 && first.size() > 0) {
                List<String> names = same.stream().map(Series::name).toList();
                sentences.add(
                        same.size() == all.size()
                                ? "All series coincide."
                                : "These coincide: " + String.join("; ", names) + ".");
            }
            left.removeAll(same);
        }
        return sentences.toString();
    }

    private static boolean coincide(Points one, Points other) {
        Bounds box = one.bounds();
        double across = TOLERANCE * (box.maxX() - box.minX());
        double up = TOLERANCE * (box.maxY() - box.minY());
        return one.size() == other.size()
                && IntStream.range(0, one.size())
                        .allMatch(
                                i ->
                                        near(one.x(i), other.x(i), across)
                                                && near(one.y(i), other.y(i), up));
    }

    private static boolean near(double one, double other, double reach) {
        return Math.abs(one - other) <= reach + NOISE * Math.abs(one);
    }
}
