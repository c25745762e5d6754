package org.shearline.ui.charts;

import java.util.Optional;
import org.shearline.report.draw.Box;
import org.shearline.report.draw.Viewport;
import org.shearline.report.figure.Axis;
import org.shearline.report.figure.Figure;
import org.shearline.report.figure.Interval;

/** The ranges that the user chose; an absent one is fitted to the figure. */
record Zoom(Optional<Interval> x, Optional<Interval> y) {
    static final Zoom FIT = new Zoom(Optional.empty(), Optional.empty());

    /** Closer than this share of the values, ticks can no longer be told apart. */
    private static final double NARROWEST = 1e-9;

    private static final double SMALLEST = 1e-200;
    private static final double LARGEST = 1e200;

    /** The zoom that fills the plot with a box of its pixels; empty past the limits of zoom. */
    static Optional<Zoom> to(Viewport view, Box box) {
        Figure figure = view.figure();
        Optional<Interval> x = range(figure.x(), view.dataX(box.left()), view.dataX(box.right()));
        Optional<Interval> y = range(figure.y(), view.dataY(box.top()), view.dataY(box.bottom()));
        return x.isPresent() && y.isPresent() ? Optional.of(new Zoom(x, y)) : Optional.empty();
    }

    private static Optional<Interval> range(Axis axis, double one, double other) {
        double min = Math.min(one, other);
        double max = Math.max(one, other);
        double size = Math.max(Math.abs(min), Math.abs(max));
        boolean usable =
                size > SMALLEST
                        && size < LARGEST
                        && max - min > NARROWEST * size
                        && (!axis.isLog() || min > SMALLEST);
        return usable ? Optional.of(new Interval(min, max)) : Optional.empty();
    }

    /** Whether a zoom of one figure means the same on another. */
    static boolean carriesOver(Figure from, Figure to) {
        return from.id().equals(to.id()) && same(from.x(), to.x()) && same(from.y(), to.y());
    }

    private static boolean same(Axis one, Axis other) {
        return one.title().equals(other.title()) && one.isLog() == other.isLog();
    }

    /** Leaves y fitted, and keeps x inside a range. */
    Zoom alongX(Interval whole) {
        Interval wanted = x.orElse(whole);
        if (wanted.length() >= whole.length()) {
            return FIT;
        }
        double min = Math.max(whole.min(), Math.min(wanted.min(), whole.max() - wanted.length()));
        return new Zoom(Optional.of(new Interval(min, min + wanted.length())), Optional.empty());
    }

    Viewport viewport(Figure figure, double width, double height) {
        Viewport fit = Viewport.fit(figure, width, height);
        Interval across = x.orElse(fit.x());
        Interval up = y.orElse(fit.y());
        if (y.isPresent() && figure.hasFixedScale() && !figure.x().isLog() && !figure.y().isLog()) {
            double half = across.length() / fit.width() / figure.exaggeration() * fit.height() / 2;
            up = new Interval(up.middle() - half, up.middle() + half);
        }
        return new Viewport(figure, across, up, fit.width(), fit.height());
    }
}
