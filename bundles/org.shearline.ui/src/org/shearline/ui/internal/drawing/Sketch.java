package org.shearline.ui.internal.drawing;

import java.util.List;
import java.util.function.Function;
import org.shearline.api.Quantity;
import org.shearline.report.figure.Anchor;
import org.shearline.report.figure.Arc;
import org.shearline.report.figure.Arrow;
import org.shearline.report.figure.Figure;
import org.shearline.report.figure.Ink;
import org.shearline.report.figure.Label;
import org.shearline.report.figure.Points;
import org.shearline.report.figure.Region;
import org.shearline.report.figure.Series;
import org.shearline.report.figure.Stroke;
import org.shearline.ui.internal.values.Measure;

/** One view of the drawing. Its coordinates start at the tool's tip; angles are in degrees. */
final class Sketch {
    private static final double TITLE_HEIGHT = -1.3;
    private static final double WORK_OPACITY = 0.14;
    private static final double TOOL_OPACITY = 0.3;

    private final Figure.Builder figure;
    private final ToolGeometry tool;
    private final Function<Quantity, Measure> measures;
    private final double left;
    private final double up;

    Sketch(
            Figure.Builder figure,
            ToolGeometry tool,
            Function<Quantity, Measure> measures,
            At tip,
            String title) {
        this.figure = figure;
        this.tool = tool;
        this.measures = measures;
        left = tip.x();
        up = tip.y();
        figure.add(new Label(Ink.MUTED, left, TITLE_HEIGHT, title, Anchor.CENTRE));
    }

    ToolGeometry tool() {
        return tool;
    }

    /** The symbol with the value, or with a question mark while there is none. */
    String state(Quantity quantity) {
        Measure measure = measures.apply(quantity);
        return quantity.symbol()
                + " "
                + tool.number(quantity)
                        .map(v -> measure.unit().append(measure.brief(v)))
                        .orElse("?");
    }

    void work(At... corners) {
        figure.add(new Region("", Ink.MUTED, points(List.of(corners)), WORK_OPACITY, Stroke.NONE));
    }

    void body(List<At> outline) {
        figure.add(new Region("", Ink.AMBER, points(outline), TOOL_OPACITY, Stroke.THIN));
    }

    void edge(List<At> line) {
        figure.add(Series.line("", Ink.VERMILION, points(line)).with(Stroke.BOLD));
    }

    void tip() {
        figure.add(Series.markers("", Ink.VERMILION, points(List.of(At.TIP))));
    }

    void guide(At from, At to) {
        figure.add(Series.line("", Ink.MUTED, points(List.of(from, to))).with(Stroke.THIN_DASHED));
    }

    void angle(At centre, double radius, double from, double to, String text) {
        figure.add(new Arc(Ink.BLUE, left + centre.x(), up + centre.y(), radius, from, to, text));
    }

    void motion(At from, At to, String text) {
        figure.add(
                Arrow.vector(
                        Ink.MUTED,
                        left + from.x(),
                        up + from.y(),
                        left + to.x(),
                        up + to.y(),
                        text));
    }

    void text(At at, String text) {
        figure.add(new Label(Ink.BLUE, left + at.x(), up + at.y(), text, Anchor.CENTRE));
    }

    private Points points(List<At> line) {
        Points.Builder points = Points.builder();
        line.forEach(at -> points.add(left + at.x(), up + at.y()));
        return points.build();
    }
}
