package org.shearline.report.optimization;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.shearline.api.Quantity;
import org.shearline.engine.CaseResult;
import org.shearline.engine.optimization.Limit;
import org.shearline.engine.optimization.Optimum;
import org.shearline.engine.optimization.Slice;
import org.shearline.engine.optimization.Variable;
import org.shearline.report.figure.Anchor;
import org.shearline.report.figure.Axis;
import org.shearline.report.figure.Figure;
import org.shearline.report.figure.Ink;
import org.shearline.report.figure.Label;
import org.shearline.report.figure.Points;
import org.shearline.report.figure.Region;
import org.shearline.report.figure.Series;
import org.shearline.report.figure.Stroke;
import org.shearline.report.figure.Symbol;
import org.shearline.report.optimization.Contours.Position;
import org.shearline.report.plots.Coincidence;
import org.shearline.report.plots.Display;

/** Draws where the limits of an optimisation are kept, over one or two of its variables. */
public final class FeasibleRegion {
    private static final String ID = "feasible-region";
    private static final String TITLE = "Feasible region";
    private static final String FEASIBLE = "Every limit is kept";
    private static final List<Ink> LIMIT_INKS =
            List.of(Ink.BLUE, Ink.VERMILION, Ink.PURPLE, Ink.AMBER, Ink.SKY);

    private final Slice slice;
    private final Display display;

    private FeasibleRegion(Slice slice, Display display) {
        this.slice = slice;
        this.display = display;
    }

    /** Over two variables, a map with a line for each limit; over one, the goal along it. */
    public static Figure figure(Slice slice, boolean inch) {
        FeasibleRegion region = new FeasibleRegion(slice, new Display(inch));
        return slice.axes().size() == 1 ? region.profile() : region.map();
    }

    private Figure map() {
        Variable x = slice.axes().get(0);
        Variable y = slice.axes().get(1);
        Figure.Builder figure = Figure.chart(ID, TITLE, axis(x), axis(y));
        List<List<Position>> outlines = Contours.outlines(field(this::leastMargin));
        figure.add(new Region(FEASIBLE, Ink.GREEN, loops(outlines, 1), Region.TINT, Stroke.NONE));
        figure.add(new Region("", Ink.BACKGROUND, loops(outlines, -1), 1, Stroke.NONE));
        List<List<Position>> silent =
                Contours.outlines(field(result -> Double.isNaN(leastMargin(result)) ? 1 : -1));
        figure.add(new Region("No answer", Ink.MUTED, loops(silent, 1), Region.TINT, Stroke.NONE));
        List<Series> limits = limitLines();
        figure.addAll(limits);
        if (slice.optimum().status() != Optimum.Status.FAILED) {
            figure.add(goalLine());
            mark(figure, chosen(x), chosen(y));
        }
        return figure.caption(outlines.isEmpty() ? "No point of this plane keeps every limit." : "")
                .caption("A limit is just met on its line.")
                .caption(Coincidence.among(limits))
                .caption(heldFixed())
                .build();
    }

    private List<Series> limitLines() {
        List<Series> lines = new ArrayList<>();
        for (Limit limit : slice.problem().limits()) {
            Points line = points(Contours.lines(field(result -> margin(limit, result))));
            Ink ink = LIMIT_INKS.get(lines.size() % LIMIT_INKS.size());
            lines.add(Series.line(name(limit), ink, line).with(Stroke.series(lines.size())));
        }
        return lines;
    }

    /**
     * Where the goal is as at the marked point. It only touches the region, which shows why that is
     * best.
     */
    private Series goalLine() {
        Quantity goal = slice.problem().goal();
        double best = slice.optimum().output(goal.key()).orElseThrow();
        Points line =
                points(
                        Contours.lines(
                                field(
                                        result ->
                                                result.output(goal.key()).orElse(Double.NaN)
                                                        - best)));
        return Series.line("Same " + goal.label().toLowerCase(Locale.ROOT), Ink.FOREGROUND, line)
                .with(Stroke.THIN_DASHED);
    }

    private Figure profile() {
        Variable x = slice.axes().get(0);
        Quantity goal = slice.problem().goal();
        Points.Builder all = Points.builder();
        Points.Builder kept = Points.builder();
        for (CaseResult result : slice.results().cases()) {
            double at = shown(x.quantity(), result.inputs().number(x.quantity()));
            double value = shown(goal, result.output(goal.key()).orElse(Double.NaN));
            all.add(at, value);
            kept.add(at, leastMargin(result) >= 0 ? value : Double.NaN);
        }
        Figure.Builder figure = Figure.chart(ID, TITLE, axis(x), display.axis(goal));
        figure.add(Series.line(goal.label(), Ink.MUTED, all.build()).with(Stroke.DASHED));
        figure.add(Series.line(FEASIBLE, Ink.GREEN, kept.build()).with(Stroke.BOLD));
        slice.optimum()
                .output(goal.key())
                .ifPresent(best -> mark(figure, chosen(x), shown(goal, best)));
        return figure.caption(heldFixed()).build();
    }

    private void mark(Figure.Builder figure, double x, double y) {
        Optimum optimum = slice.optimum();
        boolean optimal = optimum.status() == Optimum.Status.OPTIMAL;
        Ink ink = optimal ? Ink.FOREGROUND : Ink.ALERT;
        String name = optimal ? "Best regime" : "Nearest regime";
        figure.add(Series.markers(name, ink, Points.through(x, y)).with(Symbol.DIAMOND));
        Quantity goal = slice.problem().goal();
        String value = text(goal, optimum.output(goal.key()).orElseThrow());
        figure.add(new Label(ink, x, y, value, Anchor.ABOVE_RIGHT));
    }

    private String heldFixed() {
        String others =
                slice.problem().variables().stream()
                        .filter(variable -> !slice.axes().contains(variable))
                        .map(Variable::quantity)
                        .filter(slice.optimum().inputs()::has)
                        .map(it -> it.label() + " " + text(it, slice.optimum().inputs().number(it)))
                        .collect(Collectors.joining("; "));
        return others.isEmpty() ? "" : "Held as at the marked point: " + others + ".";
    }

    /** NaN where the solver gives no goal or no limited output. */
    private double leastMargin(CaseResult result) {
        double least = result.output(slice.problem().goal().key()).isPresent() ? 1 : Double.NaN;
        for (Limit limit : slice.problem().limits()) {
            least = Math.min(least, margin(limit, result));
        }
        return least;
    }

    private static double margin(Limit limit, CaseResult result) {
        return limit.margin(result.output(limit.quantity().key()).orElse(Double.NaN));
    }

    private double[][] field(ToDoubleFunction<CaseResult> value) {
        double[][] field = new double[Slice.STEPS][Slice.STEPS];
        List<CaseResult> cases = slice.results().cases();
        for (int k = 0; k < cases.size(); k++) {
            field[k / Slice.STEPS][k % Slice.STEPS] = value.applyAsDouble(cases.get(k));
        }
        return field;
    }

    /** The anticlockwise loops for a sense of 1, the holes for −1. */
    private Points loops(List<List<Position>> outlines, int sense) {
        return points(
                outlines.stream().filter(line -> sense * Contours.turning(line) > 0).toList());
    }

    private Points points(List<List<Position>> lines) {
        Points.Builder points = Points.builder();
        for (List<Position> line : lines) {
            line.forEach(at -> points.add(along(0, at.i()), along(1, at.j())));
            points.gap();
        }
        return points.build();
    }

    private double along(int axis, double steps) {
        Variable variable = slice.axes().get(axis);
        return shown(variable.quantity(), variable.at(steps / (Slice.STEPS - 1)));
    }

    private Axis axis(Variable variable) {
        Quantity quantity = variable.quantity();
        return display.axis(quantity)
                .withRange(shown(quantity, variable.min()), shown(quantity, variable.max()));
    }

    private double chosen(Variable variable) {
        return shown(variable.quantity(), slice.optimum().inputs().number(variable.quantity()));
    }

    private String name(Limit limit) {
        Quantity quantity = limit.quantity();
        return quantity.label() + (limit.upper() ? " ≤ " : " ≥ ") + text(quantity, limit.bound());
    }

    private String text(Quantity quantity, double value) {
        return display.unit(quantity.unit()).format(shown(quantity, value));
    }

    private double shown(Quantity quantity, double value) {
        return display.value(quantity.unit(), value);
    }
}
