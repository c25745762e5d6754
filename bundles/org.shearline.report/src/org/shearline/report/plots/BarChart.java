package org.shearline.report.plots;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.shearline.engine.CaseResult;
import org.shearline.engine.uncertainty.Interval;
import org.shearline.report.draw.Digits;
import org.shearline.report.figure.Anchor;
import org.shearline.report.figure.Axis;
import org.shearline.report.figure.Bars;
import org.shearline.report.figure.ErrorBars;
import org.shearline.report.figure.Figure;
import org.shearline.report.figure.Ink;
import org.shearline.report.figure.Label;
import org.shearline.report.figure.Points;
import org.shearline.report.figure.Series;

/** Traces over names, such as tools, or the outputs of a single case: flat bars with values. */
final class BarChart {

    private static final int MOST_VALUES_WRITTEN = 30;

    private final Subject subject;
    private final Display display;
    private final List<Trace> traces;
    private final Optional<Column> names;

    BarChart(Subject subject, List<Trace> traces) {
        this.subject = subject;
        this.display = subject.display();
        this.traces = traces;
        this.names = subject.x();
    }

    Figure.Builder start(String id, String title, Axis values) {
        Figure.Builder figure =
                Figure.chart(id, title, values.withZero(), Axis.ofCategories("", categories()));
        for (int order = 0; order < traces.size(); order++) {
            add(figure, traces.get(order), order);
        }
        for (Trace trace : names.isEmpty() ? traces : List.<Trace>of()) {
            subject.table()
                    .get(0)
                    .error(trace.output())
                    .ifPresent(error -> figure.caption(againstMeasured(trace, error)));
        }
        return figure;
    }

    private static String againstMeasured(Trace trace, double error) {
        return trace.name()
                + " is "
                + Digits.of(Math.abs(error), 2)
                + (error < 0 ? " % below" : " % above")
                + " the measured value.";
    }

    private List<String> categories() {
        if (names.isEmpty()) {
            return traces.stream().map(Trace::name).toList();
        }
        List<String> categories = new ArrayList<>();
        for (int i = 0; i < subject.table().size(); i++) {
            if (names.get().level(i) == categories.size()) {
                categories.add(names.get().describe(i, display));
            }
        }
        return categories;
    }

    private void add(Figure.Builder figure, Trace trace, int order) {
        int slot = names.isEmpty() ? 0 : order;
        int slots = names.isEmpty() ? 1 : traces.size();
        boolean oneEach = trace.group().isFunction() || trace.cases().size() == 1;
        // Bars of one category would hide each other, so several values in it are dots.
        double offset = Bars.offset(slot, slots);
        Points.Builder tips = Points.builder();
        Points.Builder measured = Points.builder();
        Points.Builder low = Points.builder();
        Points.Builder high = Points.builder();
        List<Label> labels = new ArrayList<>();
        for (int index : trace.cases()) {
            CaseResult result = subject.table().get(index);
            int row = names.map(column -> column.level(index)).orElse(order);
            double value = trace.calculated(result, display);
            tips.add(value, oneEach ? row : row + offset);
            measured.add(trace.measured(result, display), row + offset);
            Optional<Interval> interval = trace.interval(result);
            interval.ifPresent(i -> low.add(trace.shown(i.low(), display), row + offset));
            interval.ifPresent(i -> high.add(trace.shown(i.high(), display), row + offset));
            if (oneEach && trace.cases().size() * traces.size() <= MOST_VALUES_WRITTEN) {
                labels.add(valueLabel(trace, result, row + offset));
            }
        }
        String name = slots == 1 ? "" : trace.name();
        Ink ink = Ink.series(slot);
        figure.add(
                        oneEach
                                ? new Bars(name, ink, tips.build(), slot, slots)
                                : Series.markers(name, ink, tips.build()))
                .add(new ErrorBars(LineChart.INTERVAL, Ink.FOREGROUND, low.build(), high.build()))
                .add(Series.markers(LineChart.MEASURED, Ink.FOREGROUND, measured.build()).hollow())
                .addAll(labels);
    }

    /** Stands beyond the bar, its interval and its measured value, and so names all three. */
    private Label valueLabel(Trace trace, CaseResult result, double row) {
        double value = trace.calculated(result, display);
        var text = new StringBuilder(Double.isFinite(value) ? Digits.of(value, 3) : "No value");
        double end = Double.isFinite(value) ? Math.max(0, value) : 0;
        Optional<Interval> interval = trace.interval(result);
        if (interval.isPresent()) {
            text.append(" (").append(trace.describe(interval.get(), display)).append(')');
            end = Math.max(end, trace.shown(interval.get().high(), display));
        }
        double measured = trace.measured(result, display);
        if (Double.isFinite(measured)) {
            text.append(", measured ").append(Digits.of(measured, 3));
            end = Math.max(end, measured);
        }
        Ink ink = Double.isFinite(value) ? Ink.FOREGROUND : Ink.ALERT;
        // The space keeps the text clear of a marker at the end.
        return new Label(ink, Double.isFinite(end) ? end : 0, row, "\u00a0" + text, Anchor.RIGHT);
    }
}
