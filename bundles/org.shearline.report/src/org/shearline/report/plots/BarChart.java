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
        return figure;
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
            Optional<Interval> interval =
                    result.interval(trace.output().key()).filter(Interval::hasWidth);
            interval.ifPresent(i -> low.add(trace.shown(i.low(), display), row + offset));
            interval.ifPresent(i -> high.add(trace.shown(i.high(), display), row + offset));
            if (oneEach && trace.cases().size() * traces.size() <= MOST_VALUES_WRITTEN) {
                double end =
                        interval.map(i -> trace.shown(value < 0 ? i.low() : i.high(), display))
                                .orElse(value);
                labels.add(valueLabel(value, end, row + offset));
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

    private static Label valueLabel(double value, double end, double row) {
        if (!Double.isFinite(value)) {
            return new Label(Ink.ALERT, 0, row, "× no value", Anchor.RIGHT);
        }
        return new Label(
                Ink.FOREGROUND,
                end,
                row,
                Digits.of(value, 3),
                value < 0 ? Anchor.LEFT : Anchor.RIGHT);
    }
}
