package org.shearline.report.svg;

import java.util.List;
import org.shearline.report.draw.Legend;
import org.shearline.report.draw.Ticks.Tick;
import org.shearline.report.draw.Typesetting;
import org.shearline.report.draw.Typesetting.Run;
import org.shearline.report.draw.Viewport;
import org.shearline.report.figure.Anchor;
import org.shearline.report.figure.Axis;
import org.shearline.report.figure.Ink;
import org.shearline.report.figure.Stroke;

/** Draws the grid, frame, ticks and titles around a plot whose top left corner is the origin. */
final class AxesPainter {

    /** The room that the labels and the title take below the plot. */
    static final double FOOT = 2 * Lettering.LINE_HEIGHT + 2 * PlotLayout.TICK_GAP;

    private static final double TICK = 4;
    private static final double LABEL_GAP = 6;

    private final PlotLayout layout;
    private final Viewport view;
    private final SvgSurface surface;

    AxesPainter(PlotLayout layout, SvgSurface surface) {
        this.layout = layout;
        this.view = layout.view();
        this.surface = surface;
    }

    /** Goes under the marks. */
    void grid() {
        for (Tick tick : gridTicks(view.figure().x(), layout.horizontalTicks())) {
            double x = view.pixelX(tick.value());
            line(Ink.GRID, x, 0, x, view.height());
        }
        for (Tick tick : gridTicks(view.figure().y(), layout.verticalTicks())) {
            double y = view.pixelY(tick.value());
            line(Ink.GRID, 0, y, view.width(), y);
        }
    }

    private static List<Tick> gridTicks(Axis axis, List<Tick> ticks) {
        return ticks.stream()
                .filter(tick -> !axis.isCategorical() && !tick.label().isEmpty())
                .toList();
    }

    /** Goes over the marks. */
    void frame() {
        double right = view.width();
        double bottom = view.height();
        line(Ink.FOREGROUND, 0, 0, right, 0, right, bottom, 0, bottom, 0, 0);
        horizontalAxis();
        verticalAxis();
    }

    private void horizontalAxis() {
        Axis axis = view.figure().x();
        List<Tick> ticks = layout.horizontalTicks();
        double bottom = view.height();
        double room = view.width() / (axis.isCategorical() ? ticks.size() : 1) - LABEL_GAP;
        double taken = -layout.left();
        for (Tick tick : ticks) {
            double x = view.pixelX(tick.value());
            line(Ink.FOREGROUND, x, bottom, x, bottom - length(tick));
            String label = Legend.shortened(tick.label(), room, surface);
            double half = Lettering.width(label) / 2;
            if (!label.isEmpty() && x - half >= taken && x + half <= view.width() + 14) {
                surface.text(label, x, bottom + TICK, Anchor.BELOW, Ink.FOREGROUND);
                taken = x + half + LABEL_GAP;
            }
        }
        List<Run> title = Typesetting.title(axis, view.width() + 24, surface);
        surface.text(title, view.width() / 2, bottom + FOOT - TICK, Anchor.ABOVE, Ink.FOREGROUND);
    }

    private void verticalAxis() {
        for (Tick tick : layout.verticalTicks()) {
            double y = view.pixelY(tick.value());
            line(Ink.FOREGROUND, 0, y, length(tick), y);
            if (!tick.label().isEmpty()) {
                String label = Legend.shortened(tick.label(), layout.labelWidth() + 1, surface);
                surface.text(label, -PlotLayout.TICK_GAP, y, Anchor.LEFT, Ink.FOREGROUND);
            }
        }
        double room = view.height() + PlotLayout.TOP + FOOT;
        Axis axis = view.figure().y();
        double x = -layout.labelWidth() - PlotLayout.TICK_GAP - Lettering.LINE_HEIGHT + 1;
        double half = Math.min(room, Lettering.width(axis.title())) / 2;
        double middle = Math.max(view.height() / 2, half - PlotLayout.TOP);
        surface.uprightText(Typesetting.title(axis, room, surface), x, middle);
    }

    private static double length(Tick tick) {
        return tick.label().isEmpty() ? TICK / 2 : TICK;
    }

    private void line(Ink ink, double... xy) {
        surface.line(xy, ink, Stroke.THIN);
    }
}
