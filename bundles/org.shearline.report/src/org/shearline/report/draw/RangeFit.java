package org.shearline.report.draw;

import org.shearline.report.figure.Anchor;
import org.shearline.report.figure.Arrow;
import org.shearline.report.figure.Axis;
import org.shearline.report.figure.Bounds;
import org.shearline.report.figure.Figure;
import org.shearline.report.figure.Interval;
import org.shearline.report.figure.Label;
import org.shearline.report.figure.Mark;
import org.shearline.report.figure.Series;
import org.shearline.report.figure.Symbol;

/** Chooses ranges that show all marks and their texts, and that always have a width. */
final class RangeFit {

    private static final double LARGEST = 1e300;
    private static final double SMALLEST = 1e-290;

    /** Values that differ by less than this share of their size are rounding noise. */
    private static final double NOISE = 1e-9;

    private static final double PADDING = 0.025;
    private static final double DRAWING_MARGIN = 12;
    private static final double LETTER_WIDTH = 7;
    private static final double LINE_HEIGHT = 16;
    private static final double MOST_ROOM_FOR_TEXT = 0.3;
    private static final double MOST_ROOM_BESIDE_BARS = 0.55;
    private static final int TEXT_PASSES = 6;

    private final Figure figure;
    private final double width;
    private final double height;

    RangeFit(Figure figure, double width, double height) {
        this.figure = figure;
        this.width = width;
        this.height = height;
    }

    Viewport viewport() {
        Bounds data = figure.bounds();
        Viewport view = around(data);
        for (int pass = 0; pass < TEXT_PASSES; pass++) {
            Bounds texts = textBounds(view);
            if (texts.isEmpty()) {
                break;
            }
            view = around(data.union(texts));
        }
        return view;
    }

    private Viewport around(Bounds bounds) {
        Interval x = range(figure.x(), bounds.minX(), bounds.maxX(), width);
        Interval y = range(figure.y(), bounds.minY(), bounds.maxY(), height);
        double foot = Math.min(height / 3, UnresolvedStrip.height(figure));
        if (foot > 0 && !figure.y().isCategorical()) {
            double lowest = new Viewport(figure, x, y, width, height - foot).dataY(height);
            y = new Interval(figure.y().isLog() ? Math.max(SMALLEST, lowest) : lowest, y.max());
        }
        if (figure.hasFixedScale() && !figure.x().isLog() && !figure.y().isLog()) {
            double xPerPixel = Math.max(x.length() / width, y.length() / height * stretch());
            x = widened(x, xPerPixel * width);
            y = widened(y, xPerPixel / stretch() * height);
        }
        return new Viewport(figure, x, y, width, height);
    }

    private double stretch() {
        return figure.exaggeration();
    }

    private static Interval widened(Interval range, double length) {
        double extra = Math.max(0, Math.min(LARGEST, length) - range.length()) / 2;
        return new Interval(range.min() - extra, range.max() + extra);
    }

    private Interval range(Axis axis, double least, double greatest, double pixels) {
        if (axis.fixedRange().isPresent()) {
            return axis.fixedRange().get();
        }
        if (axis.isCategorical()) {
            return new Interval(-0.5, axis.categories().size() - 0.5);
        }
        if (least > greatest) {
            return axis.isLog() ? new Interval(1, 10) : new Interval(0, 1);
        }
        if (axis.isLog()) {
            return logRange(Math.log10(least), Math.log10(greatest));
        }
        double min = Math.max(-LARGEST, Math.min(axis.includesZero() ? 0 : LARGEST, least));
        double max = Math.min(LARGEST, Math.max(axis.includesZero() ? 0 : -LARGEST, greatest));
        Interval data = withWidth(min, max);
        double nudge = hasMarkerAtZero(axis) ? NOISE * data.length() : 0;
        return linearRange(new Interval(data.min() - nudge, data.max() + nudge), pixels);
    }

    /** An axis that ended at zero would cut such a marker in half. */
    private boolean hasMarkerAtZero(Axis axis) {
        return figure.marks().stream()
                .filter(mark -> mark instanceof Series series && series.symbol() != Symbol.NONE)
                .map(Mark::bounds)
                .anyMatch(
                        box ->
                                axis.equals(figure.x())
                                        ? box.minX() == 0 || box.maxX() == 0
                                        : box.minY() == 0 || box.maxY() == 0);
    }

    private static Interval withWidth(double min, double max) {
        double size = Math.max(Math.abs(min), Math.abs(max));
        if (size < SMALLEST) {
            return new Interval(-1, 1);
        }
        return max - min > NOISE * size
                ? new Interval(min, max)
                : new Interval(min - size / 10, max + size / 10);
    }

    private Interval linearRange(Interval data, double pixels) {
        if (!figure.axesShown()) {
            return widened(data, data.length() * (1 + 2 * DRAWING_MARGIN / pixels));
        }
        double pad = PADDING * data.length();
        if (figure.hasFixedScale()) {
            return new Interval(data.min() - pad, data.max() + pad);
        }
        double step = Ticks.step(data.length(), pixels);
        return new Interval(-end(-data.min(), pad, step), end(data.max(), pad, step));
    }

    /** The upper end for a greatest value: the next tick, unless that wastes most of a step. */
    private static double end(double greatest, double pad, double step) {
        if (greatest == 0) {
            return 0;
        }
        double padded = greatest < 0 ? Math.min(0, greatest + pad) : greatest + pad;
        double tick = Math.ceil(padded / step) * step;
        return tick - greatest > 0.75 * step ? padded : tick;
    }

    private static Interval logRange(double least, double greatest) {
        double pad = Math.max(0.05, 2 * PADDING * (greatest - least));
        return new Interval(
                Math.pow(10, Math.max(-300, Math.min(299, least - pad))),
                Math.pow(10, Math.min(300, Math.max(-299, greatest + pad))));
    }

    /** The data that the texts cover in a view; their sizes are estimates. */
    private Bounds textBounds(Viewport view) {
        Bounds all = Bounds.EMPTY;
        for (Mark mark : figure.marks()) {
            if (mark instanceof Label label) {
                all = all.union(covered(view, label));
            } else if (mark instanceof Arrow arrow && !arrow.text().isEmpty()) {
                all = all.union(covered(view, ArrowPainter.label(arrow, view)));
            }
        }
        return all;
    }

    private Bounds covered(Viewport view, Label label) {
        Anchor side = label.anchor();
        int letters = label.text().lines().mapToInt(String::length).max().orElse(0);
        double lines = label.text().lines().count() + 0.4;
        Box box =
                Box.beside(
                        view.pixelX(label.x()),
                        view.pixelY(label.y()),
                        side,
                        Math.min(
                                (figure.y().isCategorical()
                                                ? MOST_ROOM_BESIDE_BARS
                                                : MOST_ROOM_FOR_TEXT)
                                        * width,
                                LETTER_WIDTH * (letters + 1)),
                        Math.min(MOST_ROOM_FOR_TEXT * height, LINE_HEIGHT * lines));
        double top = view.dataY(box.top());
        double bottom = view.dataY(box.bottom());
        return new Bounds(
                view.dataX(box.left()),
                view.dataX(box.right()),
                Math.min(top, bottom),
                Math.max(top, bottom));
    }
}
