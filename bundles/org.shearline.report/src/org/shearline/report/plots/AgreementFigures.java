package org.shearline.report.plots;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.shearline.api.Output;
import org.shearline.engine.Agreement;
import org.shearline.engine.Case;
import org.shearline.engine.uncertainty.Interval;
import org.shearline.report.draw.Digits;
import org.shearline.report.figure.Axis;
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
import org.shearline.report.plots.Grouping.Group;

/** One output against its measured values: the parity plot, and the error of each case. */
final class AgreementFigures {

    private static final String ZOREV = "Zorev, as printed";
    private static final int MOST_NOTES = 2000;

    private final Subject subject;
    private final CaseTable table;
    private final Output output;
    private final List<Group> groups;

    AgreementFigures(Subject subject, Output output) {
        this.subject = subject;
        this.table = subject.table();
        this.output = output;
        // Every test must show here, so the series are no finer than the materials.
        String chosen = subject.options().seriesBy();
        String coarse =
                table.column(Case.MATERIAL).isPresent() ? Case.MATERIAL : FigureOptions.ONE_SERIES;
        Grouping grouping = grouping(chosen.isEmpty() ? coarse : chosen);
        groups =
                (grouping.omission().isEmpty() ? grouping : grouping(FigureOptions.ONE_SERIES))
                        .groups();
    }

    private Grouping grouping(String seriesBy) {
        return new Grouping(table, Optional.empty(), seriesBy, subject.display());
    }

    /** Nothing unless some case has both values; a lone case is clearer as bars. */
    List<Figure> figures() {
        Optional<Agreement> agreement = agreement(this::calculated);
        if (agreement.isEmpty() || table.size() == 1) {
            return List.of();
        }
        String summary =
                summary("", agreement.get())
                        + agreement(this::printed)
                                .map(a -> " " + summary("Zorev’s printed results: ", a))
                                .orElse("");
        return List.of(parity(summary), errors());
    }

    private Optional<Agreement> agreement(IntToDoubleFunction values) {
        return Agreement.of(
                output,
                IntStream.range(0, table.size())
                        .mapToDouble(index -> error(values, index))
                        .filter(Double::isFinite));
    }

    private static String summary(String lead, Agreement agreement) {
        return (lead.isEmpty() ? "Mean" : lead + "mean")
                + (" error " + Digits.of(agreement.meanError(), 2) + " %")
                + (", bias " + (agreement.bias() > 0 ? "+" : "") + Digits.of(agreement.bias(), 2))
                + (" %, worst " + Digits.of(agreement.worstError(), 2) + " %")
                + (" over " + agreement.count() + (agreement.count() == 1 ? " case." : " cases."));
    }

    private Figure parity(String summary) {
        List<Mark> marks = new ArrayList<>();
        marks.add(intervals());
        marks.addAll(series(shown(this::measured), shown(this::printed), shown(this::calculated)));
        String label = output.quantity().label();
        Axis values = subject.display().axis(label, output.quantity().unit());
        return Parity.of(id("parity"), label + ": calculated against measured", values, marks)
                .caption(summary)
                .build();
    }

    private Figure errors() {
        String label = Subject.inSentence(output.quantity().label());
        Axis y = Axis.of("Error in " + label, "%").withZero();
        IntToDoubleFunction number = index -> index + 1;
        return Figure.chart(id("errors"), "Error in " + label + " by case", Axis.of("Case", ""), y)
                .add(new Rule("", Ink.MUTED, false, 0, Stroke.THIN))
                .addAll(
                        series(
                                number,
                                i -> error(this::printed, i),
                                i -> error(this::calculated, i)))
                .caption("Calculated less measured, as a share of the measured value.")
                .build();
    }

    private List<Mark> series(
            IntToDoubleFunction x, IntToDoubleFunction printed, IntToDoubleFunction y) {
        List<Mark> marks = new ArrayList<>();
        List<Integer> all = IntStream.range(0, table.size()).boxed().toList();
        marks.add(markers(ZOREV, Ink.MUTED, all, x, printed).with(Symbol.DIAMOND).hollow());
        for (int order = 0; order < groups.size(); order++) {
            Group group = groups.get(order);
            String name = group.name().isEmpty() ? "Calculated" : group.name();
            marks.add(
                    markers(name, Ink.series(order), group.cases(), x, y)
                            .with(Symbol.series(order)));
        }
        List<Integer> lost =
                all.stream()
                        .filter(i -> Double.isNaN(calculated(i)) && Double.isFinite(measured(i)))
                        .toList();
        Points.Builder places = Points.builder();
        lost.forEach(index -> places.add(x.applyAsDouble(index), 0));
        List<String> reasons =
                lost.stream().limit(MOST_NOTES).map(subject::gravestMessage).toList();
        marks.add(new Unresolved("No value", Ink.ALERT, places.build(), reasons));
        return marks;
    }

    private Series markers(
            String name,
            Ink ink,
            List<Integer> cases,
            IntToDoubleFunction x,
            IntToDoubleFunction y) {
        Points.Builder points = Points.builder();
        List<String> notes = new ArrayList<>();
        for (int index : cases) {
            double across = x.applyAsDouble(index);
            double up = y.applyAsDouble(index);
            points.add(across, up);
            if (table.size() <= MOST_NOTES && Double.isFinite(across + up)) {
                notes.add(subject.describe(index));
            }
        }
        return Series.markers(name, ink, points.build()).withNotes(notes);
    }

    private ErrorBars intervals() {
        Points.Builder low = Points.builder();
        Points.Builder high = Points.builder();
        for (int i = 0; i < table.size(); i++) {
            double x = shown(measured(i));
            table.get(i)
                    .interval(output.key())
                    .filter(Interval::hasWidth)
                    .ifPresent(
                            interval -> {
                                low.add(x, shown(interval.low()));
                                high.add(x, shown(interval.high()));
                            });
        }
        return new ErrorBars(LineChart.INTERVAL, Ink.MUTED, low.build(), high.build());
    }

    private double error(IntToDoubleFunction values, int index) {
        return 100 * (values.applyAsDouble(index) - measured(index)) / Math.abs(measured(index));
    }

    private double calculated(int index) {
        return table.get(index).output(output.key()).orElse(Double.NaN);
    }

    private double measured(int index) {
        return table.get(index).given(output.measuredKey().orElse("")).orElse(Double.NaN);
    }

    private double printed(int index) {
        return table.get(index).given("printed_zorev_" + output.key()).orElse(Double.NaN);
    }

    private IntToDoubleFunction shown(IntToDoubleFunction values) {
        return index -> shown(values.applyAsDouble(index));
    }

    private double shown(double value) {
        return subject.display().value(output.quantity().unit(), value);
    }

    private String id(String kind) {
        return output.key().replace('_', '-') + "-" + kind;
    }
}
