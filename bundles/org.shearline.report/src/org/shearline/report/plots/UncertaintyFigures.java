package org.shearline.report.plots;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.shearline.api.Output;
import org.shearline.api.Quantity;
import org.shearline.engine.CaseResult;
import org.shearline.engine.uncertainty.Interval;
import org.shearline.engine.uncertainty.Interval.Influence;
import org.shearline.report.draw.Digits;
import org.shearline.report.figure.Anchor;
import org.shearline.report.figure.Axis;
import org.shearline.report.figure.Bars;
import org.shearline.report.figure.ErrorBars;
import org.shearline.report.figure.Figure;
import org.shearline.report.figure.Ink;
import org.shearline.report.figure.Label;
import org.shearline.report.figure.Points;
import org.shearline.report.figure.Rule;
import org.shearline.report.figure.Series;

/** How well each output of a case is known, and which inputs are to blame for the worst. */
final class UncertaintyFigures {

    private final Subject subject;
    private final int index;
    private final CaseResult result;

    /** The headline outputs that have an interval, the least well known first. */
    private final List<Output> uncertain;

    UncertaintyFigures(Subject subject) {
        this.subject = subject;
        index = subject.selectedOrBest(this::score);
        result = subject.table().get(index);
        List<Output> all = subject.table().outputs(output -> relativeWidth(output) > 0);
        List<Output> main = all.stream().filter(Output::isMain).toList();
        uncertain =
                (main.isEmpty() ? all : main)
                        .stream()
                                .sorted(Comparator.comparingDouble(this::relativeWidth).reversed())
                                .toList();
    }

    static boolean hasIntervals(CaseResult candidate) {
        return candidate.intervals().values().stream().anyMatch(Interval::hasWidth);
    }

    private int score(CaseResult candidate) {
        return (int)
                candidate.intervals().keySet().stream()
                        .filter(key -> candidate.output(key).isPresent())
                        .count();
    }

    private double relativeWidth(Output output) {
        return result.interval(output.key())
                .map(interval -> (interval.high() - interval.low()) / Math.abs(interval.median()))
                .filter(Double::isFinite)
                .orElse(0.0);
    }

    /** The chosen output, or else the least well known. */
    Optional<Output> shown() {
        return subject.table()
                .output(subject.options().y())
                .or(() -> uncertain.stream().findFirst());
    }

    List<Figure> figures() {
        List<Figure> figures = new ArrayList<>();
        Optional<Output> shown = shown();
        if (subject.x().isPresent()) {
            shown.map(new Trends(subject)::of).ifPresent(figures::add);
        }
        if (!uncertain.isEmpty()) {
            figures.add(widths());
        }
        shown.flatMap(this::ranking).ifPresent(figures::add);
        return figures;
    }

    private Figure widths() {
        List<String> names = uncertain.stream().map(output -> output.quantity().label()).toList();
        Points.Builder low = Points.builder();
        Points.Builder high = Points.builder();
        Points.Builder nominal = Points.builder();
        StringBuilder lost = new StringBuilder();
        for (int row = 0; row < uncertain.size(); row++) {
            String key = uncertain.get(row).key();
            Interval interval = result.interval(key).orElseThrow();
            low.add(departure(interval.low(), interval), row);
            high.add(departure(interval.high(), interval), row);
            nominal.add(departure(result.output(key).orElse(Double.NaN), interval), row);
            if (interval.unresolved() > 0) {
                lost.append(' ').append(names.get(row)).append(" has no value in ");
                lost.append(percent(interval.unresolved())).append(" of the draws.");
            }
        }
        Axis x = Axis.of("Departure from the median", "%");
        return Figure.chart(
                        "intervals",
                        "How well each result is known",
                        x,
                        Axis.ofCategories("", names))
                .add(Rule.vertical("", Ink.MUTED, 0))
                .add(new ErrorBars(LineChart.INTERVAL, Ink.FOREGROUND, low.build(), high.build()))
                .add(Series.markers("With the inputs as given", Ink.BLUE, nominal.build()))
                .caption(subject.sentenceOn(index))
                .caption(lost.toString())
                .build();
    }

    private static double departure(double value, Interval interval) {
        return 100 * (value - interval.median()) / Math.abs(interval.median());
    }

    private Optional<Figure> ranking(Output output) {
        return result.interval(output.key())
                .filter(interval -> !interval.ranking().isEmpty())
                .map(interval -> ranking(output.quantity(), interval));
    }

    private Figure ranking(Quantity output, Interval interval) {
        List<String> names = new ArrayList<>();
        List<Label> labels = new ArrayList<>();
        Points.Builder shares = Points.builder();
        for (Influence influence : interval.ranking()) {
            double share = 100 * influence.share();
            shares.add(share, names.size());
            labels.add(
                    new Label(
                            Ink.FOREGROUND,
                            share,
                            names.size(),
                            Math.round(share) + " %",
                            Anchor.RIGHT));
            names.add(
                    subject.table()
                            .results()
                            .quantity(influence.key())
                            .map(Quantity::label)
                            .orElse(influence.key()));
        }
        Display display = subject.display();
        String low = Digits.of(display.value(output.unit(), interval.low()), 3);
        String high =
                Digits.withUnit(
                        display.value(output.unit(), interval.high()),
                        3,
                        display.unit(output.unit()).symbol());
        String title = "Inputs that matter for the " + Subject.inSentence(output.label());
        return Figure.chart(
                        "ranking",
                        title,
                        Axis.of("Share of the scatter", "%").withZero(),
                        Axis.ofCategories("", names))
                .add(new Bars("", Ink.BLUE, shares.build()))
                .addAll(labels)
                .caption(subject.sentenceOn(index))
                .caption("The 95 % interval runs from " + low + " to " + high + ".")
                .caption("A bar is the share of the scatter that its input explains alone.")
                .build();
    }

    private static String percent(double share) {
        return Digits.withUnit(100 * share, 2, "%");
    }
}
