package org.shearline.report.draw;

import java.util.List;
import org.shearline.report.figure.Anchor;
import org.shearline.report.figure.Arc;
import org.shearline.report.figure.Arrow;
import org.shearline.report.figure.Band;
import org.shearline.report.figure.Bars;
import org.shearline.report.figure.ErrorBars;
import org.shearline.report.figure.Ink;
import org.shearline.report.figure.Label;
import org.shearline.report.figure.Mark;
import org.shearline.report.figure.Points;
import org.shearline.report.figure.Region;
import org.shearline.report.figure.Rule;
import org.shearline.report.figure.Series;
import org.shearline.report.figure.Stroke;
import org.shearline.report.figure.Symbol;
import org.shearline.report.figure.Unresolved;

/** Draws the marks of a figure inside its plot. */
public final class MarkPainter {

    static final double BAND_OPACITY = 0.18;
    static final double BAR_OPACITY = 0.7;

    private static final double CAP = 3;
    private static final double THICKEST_BAR = 44;

    private final Viewport view;
    private final Surface surface;
    private final LabelPlacer labels;
    private final Pen pen;

    private MarkPainter(Viewport view, Surface surface) {
        this.view = view;
        this.surface = surface;
        this.labels = new LabelPlacer(surface, view);
        this.pen = new Pen(surface, view, labels);
    }

    /** Draws marks in order, then their texts, with the exaggeration if the figure has one. */
    public static void paint(List<? extends Mark> marks, Viewport view, Surface surface) {
        var painter = new MarkPainter(view, surface);
        UnresolvedStrip.shade(view, painter.pen);
        marks.forEach(painter::mark);
        painter.noteExaggeration();
        painter.labels.writeAll();
    }

    private void mark(Mark mark) {
        if (mark instanceof Series series) {
            series(series);
        } else if (mark instanceof Region region) {
            region(region);
        } else if (mark instanceof Band band) {
            band(band);
        } else if (mark instanceof ErrorBars bars) {
            errorBars(bars);
        } else if (mark instanceof Bars bars) {
            bars(bars);
        } else if (mark instanceof Unresolved unresolved) {
            UnresolvedStrip.paint(unresolved, view, surface);
        } else if (mark instanceof Rule rule) {
            rule(rule);
        } else if (mark instanceof Arrow arrow) {
            ArrowPainter.paint(arrow, view, pen);
            labels.add(ArrowPainter.label(arrow, view));
        } else if (mark instanceof Arc arc) {
            arc(arc);
        } else if (mark instanceof Label label) {
            labels.add(label);
        }
    }

    private void series(Series series) {
        Points points = series.points();
        boolean bare = series.symbol() == Symbol.NONE;
        double radius = Markers.radiusFor(points.size());
        var markers = new Markers(surface, series.ink(), series.isHollow(), radius);
        if (series.stroke() != Stroke.NONE) {
            for (double[] run : Decimation.runs(points, view)) {
                pen.line(series.ink(), series.stroke(), run);
                // A point between two gaps has no line, and would vanish without a marker.
                if (bare && run.length == 2 && view.plot().contains(run[0], run[1])) {
                    markers.draw(Symbol.CIRCLE, run[0], run[1]);
                }
            }
        }
        if (!bare) {
            for (int index : Decimation.markers(points, view)) {
                double x = view.pixelX(points.x(index));
                double y = view.pixelY(points.y(index));
                markers.draw(series.symbol(), x, y);
                labels.avoid(new double[] {x - radius, y - radius, x + radius, y + radius});
            }
        }
    }

    private void region(Region region) {
        for (double[] polygon : Decimation.runs(region.outline(), view)) {
            pen.fill(region.ink(), region.opacity(), polygon);
            pen.line(region.ink(), region.stroke(), PixelList.closed(polygon));
        }
    }

    private void band(Band band) {
        for (int start = 0; start < band.low().size(); start = band.low().endOfRun(start)) {
            int end = band.low().endOfRun(start);
            double[] low = Decimation.run(band.low(), start, end, view);
            double[] high = Decimation.run(band.high(), start, end, view);
            if (end - start == 1) {
                errorBar(band.ink(), low[0], low[1], high[0], high[1]);
            }
            var outline = new PixelList();
            for (int i = 0; i < low.length; i += 2) {
                outline.add(low[i], low[i + 1]);
            }
            for (int i = high.length - 2; i >= 0; i -= 2) {
                outline.add(high[i], high[i + 1]);
            }
            pen.fill(band.ink(), BAND_OPACITY, outline.take());
        }
    }

    private void errorBars(ErrorBars bars) {
        int stride = 1 + bars.low().size() / 2000;
        for (int i = 0; i < bars.low().size(); i += stride) {
            errorBar(
                    bars.ink(),
                    view.pixelX(bars.low().x(i)),
                    view.pixelY(bars.low().y(i)),
                    view.pixelX(bars.high().x(i)),
                    view.pixelY(bars.high().y(i)));
        }
    }

    private void errorBar(Ink ink, double x1, double y1, double x2, double y2) {
        boolean upright = Math.abs(y2 - y1) >= Math.abs(x2 - x1);
        double dx = upright ? CAP : 0;
        double dy = upright ? 0 : CAP;
        pen.line(ink, Stroke.THIN, x1, y1, x2, y2);
        pen.line(ink, Stroke.THIN, x1 - dx, y1 - dy, x1 + dx, y1 + dy);
        pen.line(ink, Stroke.THIN, x2 - dx, y2 - dy, x2 + dx, y2 + dy);
    }

    private void bars(Bars bars) {
        for (int i = 0; i < bars.points().size(); i++) {
            pen.fill(bars.ink(), BAR_OPACITY, barBox(bars, i, view).corners());
        }
    }

    static Box barBox(Bars bars, int index, Viewport view) {
        double x = view.pixelX(bars.points().x(index));
        double y = view.pixelY(bars.points().y(index));
        boolean flat = view.figure().y().isCategorical();
        double pitch = flat ? view.pixelY(1) - view.pixelY(0) : view.pixelX(1) - view.pixelX(0);
        double thickness = Math.min(THICKEST_BAR, Bars.SHARE * pitch / Math.max(1, bars.slots()));
        double offset = Bars.offset(bars.slot(), bars.slots()) * pitch - thickness / 2;
        double zero = flat ? view.pixelX(0) : view.pixelY(0);
        return flat
                ? new Box(Math.min(x, zero), y + offset, Math.abs(x - zero), thickness)
                : new Box(x + offset, Math.min(y, zero), thickness, Math.abs(y - zero));
    }

    private void rule(Rule rule) {
        if (rule.isVertical()) {
            double x = view.pixelX(rule.value());
            pen.line(rule.ink(), rule.stroke(), x, 0, x, view.height());
        } else {
            double y = view.pixelY(rule.value());
            pen.line(rule.ink(), rule.stroke(), 0, y, view.width(), y);
        }
    }

    private void arc(Arc arc) {
        Points points = arc.points();
        pen.line(arc.ink(), Stroke.THIN, Decimation.run(points, 0, points.size(), view));
        int middle = points.size() / 2;
        Anchor outwards = Anchor.towards((arc.from() + arc.to()) / 2);
        labels.add(new Label(arc.ink(), points.x(middle), points.y(middle), arc.text(), outwards));
    }

    /** Measures the view, not the figure, so that the note stays true after any zoom. */
    private void noteExaggeration() {
        double factor = view.exaggeration();
        if (view.figure().hasFixedScale()
                && Double.isFinite(factor)
                && Math.abs(factor - 1) > 0.02) {
            String note = "Vertical scale ×" + Digits.of(factor, 2);
            labels.addInCorner(note, Ink.MUTED);
        }
    }
}
