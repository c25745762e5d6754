package org.shearline.report.svg;

import java.util.List;
import org.shearline.report.draw.Ticks;
import org.shearline.report.draw.Ticks.Tick;
import org.shearline.report.draw.UnresolvedStrip;
import org.shearline.report.draw.Viewport;
import org.shearline.report.figure.Bars;
import org.shearline.report.figure.Bounds;
import org.shearline.report.figure.Figure;
import org.shearline.report.figure.Interval;

/**
 * Where the plot stands in a figure of a given width.
 *
 * @param view the plot's ranges and size
 * @param left the room to its left
 * @param labelWidth the room there for the labels of the ticks
 */
record PlotLayout(Viewport view, double left, double labelWidth) {

    static final double TOP = 10;
    static final double TICK_GAP = 6;

    private static final double RIGHT = 14;
    private static final double TITLE_ROOM = Lettering.LINE_HEIGHT + 8;
    private static final double USUAL_LABEL_WIDTH = 30;
    private static final double CHART_HEIGHT = 250;
    private static final double LEAST_HEIGHT = 150;
    private static final double GREATEST_HEIGHT = 330;
    private static final double GREATEST_DRAWING_HEIGHT = 400;
    private static final double GREATEST_BARS_HEIGHT = 900;

    static PlotLayout of(Figure figure, double width) {
        if (!figure.axesShown()) {
            double height = fixedScaleHeight(figure, width, GREATEST_DRAWING_HEIGHT);
            return new PlotLayout(Viewport.fit(figure, width, height), 0, 0);
        }
        // The labels decide the margin and the margin can change the labels, so look twice.
        PlotLayout layout = withLabelWidth(figure, width, USUAL_LABEL_WIDTH);
        for (int pass = 0; pass < 2; pass++) {
            double widest = Math.min(0.45 * width, widestLabel(layout.verticalTicks()));
            layout = withLabelWidth(figure, width, Math.max(layout.labelWidth(), widest));
        }
        return layout;
    }

    private static PlotLayout withLabelWidth(Figure figure, double width, double labelWidth) {
        double left = (figure.y().title().isEmpty() ? 2 : TITLE_ROOM) + labelWidth + TICK_GAP;
        double room = width - left - RIGHT;
        double plotWidth = room;
        double height = CHART_HEIGHT;
        if (figure.y().isCategorical()) {
            double rows = figure.y().categories().size() * Math.max(24, 19 * slots(figure));
            height = Math.min(GREATEST_BARS_HEIGHT, Math.max(LEAST_HEIGHT / 2, rows));
        } else if (figure.hasFixedScale()) {
            height = fixedScaleHeight(figure, room, GREATEST_HEIGHT);
            plotWidth = Math.min(room, Math.max(height, height / aspect(figure)));
        }
        Viewport view = Viewport.fit(figure, plotWidth, height);
        return new PlotLayout(view, left + (room - plotWidth) / 2, labelWidth);
    }

    private static int slots(Figure figure) {
        return figure.marks().stream()
                .mapToInt(mark -> mark instanceof Bars bars ? bars.slots() : 1)
                .max()
                .orElse(1);
    }

    private static double fixedScaleHeight(Figure figure, double width, double greatest) {
        return Math.rint(Math.max(LEAST_HEIGHT, Math.min(greatest, width * aspect(figure))));
    }

    /** The drawn height of the data over its drawn width. */
    static double aspect(Figure figure) {
        Bounds data = figure.bounds();
        double height =
                figure.y().fixedRange().map(Interval::length).orElse(data.maxY() - data.minY());
        double width =
                figure.x().fixedRange().map(Interval::length).orElse(data.maxX() - data.minX());
        double aspect = figure.exaggeration() * height / width;
        return Double.isFinite(aspect) && aspect > 0 ? aspect : 1;
    }

    private static double widestLabel(List<Tick> ticks) {
        return ticks.stream().mapToDouble(tick -> Lettering.width(tick.label())).max().orElse(0);
    }

    List<Tick> horizontalTicks() {
        return Ticks.of(view.figure().x(), view.x(), view.width());
    }

    /** None stands in the strip of unresolved points, which has no scale. */
    List<Tick> verticalTicks() {
        double lowest = view.height() - UnresolvedStrip.height(view.figure()) + 0.5;
        return Ticks.of(view.figure().y(), view.y(), view.height()).stream()
                .filter(tick -> view.pixelY(tick.value()) <= lowest)
                .toList();
    }
}
