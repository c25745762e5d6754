package org.shearline.report.plots;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.shearline.report.figure.Points;
import org.shearline.report.figure.Series;

/** Names the series that lie on each other, since a reader would think that one was missing. */
final class Coincidence {

    private static final double TOLERANCE = 1e-6;

    private Coincidence() {}

    /** Sentences for a caption; empty if every series can be seen. */
    static String among(List<Series> all) {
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
        return one.size() == other.size()
                && IntStream.range(0, one.size())
                        .allMatch(i -> near(one.x(i), other.x(i)) && near(one.y(i), other.y(i)));
    }

    private static boolean near(double one, double other) {
        return Math.abs(one - other) <= TOLERANCE * Math.abs(one);
    }
}
