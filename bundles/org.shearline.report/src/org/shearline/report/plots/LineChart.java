package org.shearline.report.plots;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.shearline.engine.uncertainty.Interval;
import org.shearline.report.draw.Digits;
import org.shearline.report.figure.Axis;
import org.shearline.report.figure.Band;
import org.shearline.report.figure.Bounds;
import org.shearline.report.figure.ErrorBars;
import org.shearline.report.figure.Figure;
import org.shearline.report.figure.Ink;
import org.shearline.report.figure.Mark;
import org.shearline.report.figure.Points;
import org.shearline.report.figure.Rule;
import org.shearline.report.figure.Series;
import org.shearline.report.figure.Stroke;
import org.shearline.report.figure.Symbol;
import org.shearline.report.figure.Unresolved;

/** Traces against a numeric input, with measured values, intervals and unresolved points. */
final class LineChart {

    static final String MEASURED = "Measured";
    static final String INTERVAL = "95 % interval";

    private static final int MOST_MARKERS_ON_LINE = 15;
    private static final int MOST_NOTES = 2000;
    private static final double LOG_FROM_RATIO = 60;

    private final Subject subject;
    private final Display display;
    private final Column x;
    private final List<Trace> traces;
    private final boolean oneOutput;
    private final List<Mark> behind = new ArrayList<>();
    private final List<Series> lines = new ArrayList<>();
    private final List<Mark> measured = new ArrayList<>();
    private final List<Mark> printed = new ArrayList<>();
    private final List<Mark> crosses = new ArrayList<>();
    private final Set<String> measuredKeys = new HashSet<>();
    private double mostUnresolved;

    LineChart(Subject subject, List<Trace> traces) {
        this.subject = subject;
        this.display = subject.display();
        this.x = subject.x().orElseThrow();
        this.traces = traces;
        this.oneOutput = traces.stream().map(Trace::output).distinct().count() == 1;
    }

    Figure.Builder start(String id, String title, Axis values) {
        for (int i = 0; i < traces.size(); i++) {
            addLine(traces.get(i), i);
            addIntervals(traces.get(i), Ink.series(i));
            addMeasured(traces.get(i), i);
            addPrinted(traces.get(i));
            addCrosses(traces.get(i), Ink.series(i));
        }
        Figure.Builder figure = Figure.chart(id, title, display.axis(x.quantity()), scaled(values));
        addSelection(figure);
        figure.caption(Coincidence.among(lines));
        figure.caption(Doubts.about(subject, traces));
        figure.addAll(behind).addAll(measured).addAll(printed).addAll(lines).addAll(crosses);
        if (!measured.isEmpty()) {
            figure.key(Series.markers(MEASURED, Ink.FOREGROUND, Points.through()).hollow());
        }
        if (!behind.isEmpty()) {
            Points none = Points.through();
            figure.key(
                    behind.get(0) instanceof Band
                            ? new Band(INTERVAL, Ink.MUTED, none, none)
                            : new ErrorBars(INTERVAL, Ink.MUTED, none, none));
            figure.caption(
                    "An interval holds 95 % of the Monte Carlo draws that gave a value"
                            + (mostUnresolved > 0
                                    ? "; up to "
                                            + Digits.of(100 * mostUnresolved, 2)
                                            + " % gave none."
                                    : "."));
        }
        if (!crosses.isEmpty()) {
            figure.key(new Unresolved("No value", Ink.MUTED, Points.through(), List.of()));
            figure.caption("Crosses in the shaded strip mark cases that have no value.");
        }
        return figure;
    }

    /** Values over orders of magnitude would press most of the points against the axis. */
    private Axis scaled(Axis values) {
        Bounds all = Bounds.EMPTY;
        for (List<? extends Mark> marks : List.of(behind, lines, measured)) {
            all = marks.stream().map(Mark::bounds).reduce(all, Bounds::union);
        }
        boolean isAngle = "°".equals(values.unit());
        boolean wide = all.minY() > 0 && all.maxY() > LOG_FROM_RATIO * all.minY();
        return wide && !isAngle && all.maxY() < 1e9 * all.minY() ? values.log() : values;
    }

    private void addSelection(Figure.Builder figure) {
        subject.selection().stream()
                .filter(index -> Double.isFinite(place(index)))
                .forEach(index -> figure.add(Rule.vertical("", Ink.MUTED, place(index))));
    }

    private double place(int index) {
        return display.value(x.quantity().unit(), x.number(index));
    }

    private void addLine(Trace trace, int order) {
        Points.Builder points = Points.builder();
        List<String> notes = new ArrayList<>();
        for (int index : trace.cases()) {
            double value = trace.calculated(subject.table().get(index), display);
            points.add(place(index), value);
            if (trace.cases().size() <= MOST_NOTES && Double.isFinite(value + place(index))) {
                notes.add(note(trace, index));
            }
        }
        Series series = Series.line(trace.name(), Ink.series(order), points.build());
        lines.add(
                series.with(trace.group().isFunction() ? Stroke.series(order) : Stroke.NONE)
                        .with(isDense(trace) ? Symbol.NONE : Symbol.series(order))
                        .withNotes(notes));
    }

    private static boolean isDense(Trace trace) {
        return trace.group().isFunction() && trace.cases().size() > MOST_MARKERS_ON_LINE;
    }

    private String note(Trace trace, int index) {
        Optional<Interval> interval = interval(trace, index);
        String name = "Case " + (index + 1);
        if (interval.isEmpty()) {
            return name;
        }
        long lost = Math.round(100 * interval.get().unresolved());
        return name
                + (": " + trace.describe(interval.get(), display))
                + (lost == 0 ? "" : "; " + lost + " % of the draws unresolved");
    }

    private Optional<Interval> interval(Trace trace, int index) {
        return trace.interval(subject.table().get(index));
    }

    private void addIntervals(Trace trace, Ink ink) {
        if (!subject.table().results().plan().isUncertain()) {
            return;
        }
        Points.Builder low = Points.builder();
        Points.Builder high = Points.builder();
        for (int index : trace.cases()) {
            Optional<Interval> interval = interval(trace, index);
            mostUnresolved =
                    Math.max(mostUnresolved, interval.map(Interval::unresolved).orElse(0.0));
            low.add(
                    place(index),
                    interval.map(i -> trace.shown(i.low(), display)).orElse(Double.NaN));
            high.add(
                    place(index),
                    interval.map(i -> trace.shown(i.high(), display)).orElse(Double.NaN));
        }
        Mark mark =
                isDense(trace)
                        ? new Band("", ink, low.build(), high.build())
                        : new ErrorBars("", ink, low.build(), high.build());
        if (!mark.bounds().isEmpty()) {
            behind.add(mark);
        }
    }

    /**
     * Several methods share one measurement, which is then drawn once and in no method's colour.
     */
    private void addMeasured(Trace trace, int order) {
        String key = trace.output().measuredKey().orElse("");
        if (key.isEmpty() || !oneOutput && !measuredKeys.add(key)) {
            return;
        }
        Points.Builder points = Points.builder();
        List<String> notes = new ArrayList<>();
        for (int index : trace.cases()) {
            double value = trace.measured(subject.table().get(index), display);
            points.add(place(index), value);
            if (trace.cases().size() <= MOST_NOTES && Double.isFinite(value + place(index))) {
                notes.add("Measured, case " + (index + 1));
            }
        }
        boolean shared =
                !oneOutput
                        && traces.stream()
                                        .filter(
                                                t ->
                                                        t.output()
                                                                .measuredKey()
                                                                .equals(Optional.of(key)))
                                        .count()
                                > 1;
        Series series =
                Series.markers("", shared ? Ink.FOREGROUND : Ink.series(order), points.build());
        if (series.points().size() > 0) {
            measured.add(series.with(Symbol.series(order)).hollow().withNotes(notes));
        }
    }

    private void addPrinted(Trace trace) {
        String key = "printed_" + trace.output().key();
        if (oneOutput && subject.table().results().plan().headings().contains(key)) {
            Points.Builder points = Points.builder();
            for (int index : trace.cases()) {
                double value = subject.table().get(index).given(key).orElse(Double.NaN);
                points.add(place(index), trace.shown(value, display));
            }
            printed.add(
                    Series.markers("As printed", Ink.MUTED, points.build())
                            .with(Symbol.DIAMOND)
                            .hollow());
        }
    }

    private void addCrosses(Trace trace, Ink ink) {
        Points.Builder places = Points.builder();
        List<String> reasons = new ArrayList<>();
        for (int index : trace.cases()) {
            boolean absent = subject.table().get(index).output(trace.output().key()).isEmpty();
            if (absent && Double.isFinite(place(index))) {
                places.add(place(index), 0);
                if (reasons.size() < MOST_NOTES) {
                    String cause = subject.gravestMessage(index);
                    reasons.add(
                            (trace.name() + ", case " + (index + 1) + ": no value. " + cause)
                                    .strip());
                }
            }
        }
        if (!reasons.isEmpty()) {
            crosses.add(new Unresolved("", ink, places.build(), reasons));
        }
    }
}
