package org.shearline.report.plots;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.shearline.api.Curve;
import org.shearline.api.CurveSpec;
import org.shearline.engine.CaseResult;
import org.shearline.report.draw.Digits;
import org.shearline.report.figure.Axis;
import org.shearline.report.figure.Bounds;
import org.shearline.report.figure.Figure;
import org.shearline.report.figure.Ink;
import org.shearline.report.figure.Mark;
import org.shearline.report.figure.Points;
import org.shearline.report.figure.Region;
import org.shearline.report.figure.Series;
import org.shearline.report.figure.Stroke;

/** The curves of the selected case, and the main curve of comparable cases laid over each other. */
final class CurveFigures {

    /** An outline is stretched until it is about this tall for its width. */
    private static final double PLEASING_ASPECT = 0.75;

    private static final double FILL = 0.35;
    private static final double OVERLAY_FILL = 0.13;

    private final Subject subject;
    private final Display display;
    private final IntFunction<CaseResult> withCurves;
    private final int index;
    private final Optional<Comparison> comparison;

    CurveFigures(Subject subject, IntFunction<CaseResult> withCurves) {
        this.subject = subject;
        this.display = subject.display();
        this.withCurves = withCurves;
        index = subject.selectedOrTypical();
        comparison = Comparison.around(subject, index);
    }

    List<Figure> of(List<CurveChart> charts) {
        List<Figure> figures = new ArrayList<>();
        for (CurveChart chart : charts) {
            boolean isFirst = chart.equals(charts.get(0));
            boolean isLone = chart.curves().size() == 1;
            Optional<Figure> overlay =
                    comparison.filter(c -> isFirst || isLone).flatMap(c -> overlay(chart, c));
            overlay.ifPresent(figures::add);
            // Profiles can differ a hundredfold in height, so the overlay may hide the selected
            // one.
            if (overlay.isEmpty() || !isLone || chart.topic() == Topic.ROUGHNESS) {
                single(chart).ifPresent(figures::add);
            }
        }
        return figures;
    }

    private Optional<Figure> single(CurveChart chart) {
        List<Mark> marks = new ArrayList<>();
        for (int order = 0; order < chart.curves().size(); order++) {
            CurveSpec spec = chart.curves().get(order);
            Points points = points(index, spec);
            Ink ink = Ink.series(order);
            marks.add(
                    chart.isOutline() && isClosed(points)
                            ? new Region(spec.label(), ink, points, FILL, Stroke.NONE)
                            : Series.line(spec.label(), ink, points)
                                    .with(
                                            Stroke.series(
                                                    chart.isOutline()
                                                            ? Math.max(0, order - 1)
                                                            : order)));
        }
        return figure(
                chart.id(),
                chart.title(),
                chart,
                chart.yAxis(display),
                marks,
                subject.sentenceOn(index));
    }

    private Optional<Figure> overlay(CurveChart chart, Comparison compared) {
        List<Mark> marks = new ArrayList<>();
        for (int other : compared.cases()) {
            String name = compared.column().describe(other, display);
            Points points = points(other, chart.main());
            Ink ink = Ink.series(marks.size());
            Stroke stroke = Stroke.series(marks.size());
            marks.add(
                    chart.isOutline() && isClosed(points)
                            ? new Region(name, ink, points, OVERLAY_FILL, stroke)
                            : Series.line(name, ink, points).with(stroke));
        }
        String by = " by " + Subject.inSentence(compared.column().quantity().label());
        Axis y = display.axis(chart.main().y());
        String held = subject.describeWithout(index, compared.column());
        return figure(
                chart.id() + "-compared",
                chart.mainTitle() + by,
                chart,
                y,
                marks,
                held.isEmpty() ? "" : "All with " + held + ".");
    }

    private Optional<Figure> figure(
            String id, String title, CurveChart chart, Axis y, List<Mark> marks, String caption) {
        Bounds data = marks.stream().map(Mark::bounds).reduce(Bounds.EMPTY, Bounds::union);
        if (data.isEmpty()) {
            return Optional.empty();
        }
        // Without zero, a value that hardly changes along the edge would seem to leap.
        Axis values = chart.topic() == Topic.ALONG_EDGE ? y.withZero() : y;
        List<Series> lines =
                marks.stream().filter(Series.class::isInstance).map(Series.class::cast).toList();
        Figure.Builder figure =
                Figure.chart(id, title, display.axis(chart.main().x()), values)
                        .addAll(marks)
                        .caption(caption)
                        .caption(Coincidence.among(lines));
        if (chart.isOutline()) {
            double factor = subject.options().trueScale() ? 1 : exaggeration(data);
            figure.exaggeration(factor)
                    .caption(
                            factor > 1
                                    ? "Heights are exaggerated " + Digits.of(factor, 2) + " times."
                                    : "True scale.");
        }
        return Optional.of(figure.build());
    }

    /** A round factor, so that a reader can still judge the true shape. */
    private static double exaggeration(Bounds data) {
        double most = PLEASING_ASPECT * (data.maxX() - data.minX()) / (data.maxY() - data.minY());
        if (!(most >= 2 && most < 1e9)) {
            return 1;
        }
        double power = Math.pow(10, Math.floor(Math.log10(most)));
        double leading = most / power;
        return power * (leading >= 2 ? Math.floor(leading) : leading >= 1.5 && power > 1 ? 1.5 : 1);
    }

    private static boolean isClosed(Points points) {
        int last = points.size() - 1;
        return last > 2
                && Math.hypot(points.x(0) - points.x(last), points.y(0) - points.y(last))
                        <= 1e-6 * (points.bounds().maxX() - points.bounds().minX());
    }

    private Points points(int caseIndex, CurveSpec spec) {
        Optional<Curve> curve = withCurves.apply(caseIndex).curve(spec.key());
        double[] xs = curve.map(Curve::x).orElse(new double[0]);
        double[] ys = curve.map(Curve::y).orElse(new double[0]);
        for (int i = 0; i < xs.length; i++) {
            xs[i] = display.value(spec.x().unit(), xs[i]);
            ys[i] = display.value(spec.y().unit(), ys[i]);
        }
        return Points.of(xs, ys);
    }
}
