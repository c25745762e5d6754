package org.shearline.report.plots;

import java.util.List;
import org.shearline.report.figure.Axis;
import org.shearline.report.figure.Band;
import org.shearline.report.figure.Bounds;
import org.shearline.report.figure.Figure;
import org.shearline.report.figure.Ink;
import org.shearline.report.figure.Mark;
import org.shearline.report.figure.Points;
import org.shearline.report.figure.Series;
import org.shearline.report.figure.Stroke;

/** The square plot of calculated against measured values. */
public final class Parity {

    private static final double TOLERANCE = 0.1;
    private static final double PADDING = 0.08;

    private Parity() {}

    /**
     * Starts a figure with the line of equality and a band of ±10 % under the marks.
     *
     * @param values the label and unit of what is compared, such as "Cutting force" in N
     * @param marks with the measured value as x and the calculated one as y
     */
    public static Figure.Builder of(
            String id, String title, Axis values, List<? extends Mark> marks) {
        Bounds data = marks.stream().map(Mark::bounds).reduce(Bounds.EMPTY, Bounds::union);
        double least = Math.min(data.minX(), data.minY());
        double greatest = Math.max(data.maxX(), data.maxY());
        double pad = PADDING * Math.max(greatest - least, Math.abs(greatest) / 4);
        double low = least >= 0 ? Math.max(0, least - pad) : least - pad;
        double high = greatest + pad;
        double middle = Math.max(low, Math.min(high, 0));
        String label = Subject.inSentence(values.label());
        Axis x = Axis.of("Measured " + label, values.unit()).withRange(low, high);
        Axis y = Axis.of("Calculated " + label, values.unit()).withRange(low, high);
        Points equal = Points.through(low, low, high, high);
        return Figure.chart(id, title, x, y)
                .trueScale()
                .add(
                        new Band(
                                "",
                                Ink.MUTED,
                                edge(-1, low, middle, high),
                                edge(1, low, middle, high)))
                .add(Series.line("", Ink.MUTED, equal).with(Stroke.THIN))
                .addAll(marks)
                .key(new Band("Within ±10 %", Ink.MUTED, Points.through(), Points.through()));
    }

    private static Points edge(int side, double... places) {
        Points.Builder points = Points.builder();
        for (double place : places) {
            points.add(place, place + side * TOLERANCE * Math.abs(place));
        }
        return points.build();
    }
}
