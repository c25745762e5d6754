package org.shearline.ui.charts;

import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import org.shearline.report.draw.Box;
import org.shearline.report.draw.Viewport;
import org.shearline.report.figure.Ink;
import org.shearline.report.figure.Interval;
import org.shearline.report.figure.Stroke;

/** A shaded stretch of x whose ends, or whole, the user can drag. */
final class Span {
    private static final double REACH = 6;
    private static final double GRIP_HEIGHT = 28;

    private final Consumer<Interval> listener;
    private Interval range;

    Span(Interval range, Consumer<Interval> listener) {
        this.range = range;
        this.listener = listener;
    }

    boolean isAtEnd(Viewport view, double x) {
        return isNear(view, x, range.min()) || isNear(view, x, range.max());
    }

    /** A span that fills the plot is not grabbed inside, or the user could no longer pan. */
    boolean holds(Viewport view, double x) {
        double value = view.dataX(x);
        boolean fillsPlot = range.min() < view.x().min() && range.max() > view.x().max();
        return isAtEnd(view, x) || !fillsPlot && value > range.min() && value < range.max();
    }

    /** Starts a drag at a pixel; the result follows the pointer, inside the plot. */
    Gesture grab(Viewport view, double startX, Runnable redraw) {
        DoubleFunction<Interval> follow = follower(view, startX);
        return new Gesture() {
            @Override
            public void move(double x, double y) {
                Interval moved = follow.apply(view.dataX(Math.max(0, Math.min(view.width(), x))));
                if (moved.length() > 0) {
                    range = moved;
                    redraw.run();
                }
            }

            @Override
            public void end() {
                listener.accept(range);
            }
        };
    }

    private DoubleFunction<Interval> follower(Viewport view, double startX) {
        Interval start = range;
        if (isAtEnd(view, startX)) {
            double fixed = isNear(view, startX, start.max()) ? start.min() : start.max();
            return value -> new Interval(Math.min(fixed, value), Math.max(fixed, value));
        }
        double least = Math.min(start.min(), view.x().min());
        double greatest = Math.max(start.max(), view.x().max()) - start.length();
        return value -> {
            double wanted = start.min() + value - view.dataX(startX);
            double min = Math.max(least, Math.min(greatest, wanted));
            return new Interval(min, min + start.length());
        };
    }

    void paint(Viewport view, GcSurface surface) {
        double left = Math.max(-REACH, view.pixelX(range.min()));
        double right = Math.min(view.width() + REACH, view.pixelX(range.max()));
        if (left > right) {
            return;
        }
        surface.fill(new Box(left, 0, right - left, view.height()), Ink.AMBER, 0.14);
        for (double x : new double[] {left, right}) {
            surface.line(new double[] {x, 0, x, view.height()}, Ink.AMBER, Stroke.SOLID);
            Box grip =
                    new Box(x - REACH / 2, (view.height() - GRIP_HEIGHT) / 2, REACH, GRIP_HEIGHT);
            surface.shape(grip, Ink.AMBER, Ink.BACKGROUND);
        }
    }

    private static boolean isNear(Viewport view, double x, double value) {
        return Math.abs(view.pixelX(value) - x) <= REACH;
    }
}
