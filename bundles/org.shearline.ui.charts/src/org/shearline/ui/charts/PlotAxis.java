package org.shearline.ui.charts;

import java.util.Comparator;
import java.util.List;
import org.eclipse.swtchart.IAxis;
import org.eclipse.swtchart.IAxisTick;
import org.eclipse.swtchart.LineStyle;
import org.eclipse.swtchart.Range;
import org.shearline.report.draw.Box;
import org.shearline.report.draw.Digits;
import org.shearline.report.draw.Legend;
import org.shearline.report.draw.Surface;
import org.shearline.report.draw.Ticks;
import org.shearline.report.draw.Ticks.Tick;
import org.shearline.report.draw.Typesetting;
import org.shearline.report.draw.Viewport;
import org.shearline.report.figure.Anchor;
import org.shearline.report.figure.Axis;
import org.shearline.report.figure.Ink;
import org.shearline.report.figure.Interval;
import org.shearline.report.figure.Stroke;

/**
 * One SWTChart axis, set up for one axis of a figure.
 *
 * <p>SWTChart draws a linear axis itself. It cannot label a log axis at the decades or zoom a list
 * of names, so for those it only keeps room, and the ticks are painted here. So is the title, which
 * SWTChart would blur at 200 %.
 */
final class PlotAxis {
    private static final double TICK = 5;
    private static final double LABEL_GAP = 9;
    private static final double NAMES_SHARE = 0.38;
    private static final String DIGIT_SPACE = "\u2007";

    /** Keeps a tick at the very end of a range from being lost to rounding. */
    private static final double SLACK = 1e-7;

    private final IAxis axis;
    private final boolean horizontal;
    private List<Typesetting.Run> title = List.of();
    private int scale = 1;
    private List<Tick> ownTicks = List.of();

    PlotAxis(IAxis axis) {
        this.axis = axis;
        horizontal = axis.getDirection() == IAxis.Direction.X;
    }

    /** Sets the range, title and ticks; {@code room} is the size of the whole chart. */
    void show(Viewport view, Box room, Look look, Surface ruler) {
        Axis spec = horizontal ? view.figure().x() : view.figure().y();
        Interval range = horizontal ? view.x() : view.y();
        double pixels = horizontal ? view.width() : view.height();
        scale = look.scale();
        boolean shown = view.figure().axesShown();
        boolean linear = shown && !spec.isLog() && !spec.isCategorical();
        List<Tick> ticks = shown ? Ticks.of(spec, range, pixels) : List.of();

        double length = (horizontal ? room.width() : room.height()) - 8 * TICK;
        title = shown ? Typesetting.title(spec, length, ruler) : List.of();
        axis.getTitle().setVisible(!title.isEmpty());
        axis.getTitle().setText(Plot.BLANK);
        axis.getTitle().setFont(look.font());
        axis.getGrid().setStyle(linear ? LineStyle.SOLID : LineStyle.NONE);
        axis.getGrid().setForeground(look.color(Ink.GRID));
        axis.getTick().setVisible(shown);
        axis.getTick().setFont(look.font());
        axis.getTick().setForeground(look.color(linear ? Ink.MUTED : Ink.BACKGROUND));
        if (linear) {
            ownTicks = List.of();
            showLinear(range, ticks, pixels * scale);
        } else {
            double slot =
                    horizontal ? pixels / Math.max(1, ticks.size()) : NAMES_SHARE * room.width();
            ownTicks = spec.isCategorical() ? shortened(ticks, slot, ruler) : ticks;
            keepRoom(ruler);
        }
    }

    private void showLinear(Interval range, List<Tick> ticks, double pixels) {
        double slack = SLACK * range.length();
        axis.setRange(new Range(range.min() - slack, range.max() + slack));
        double step =
                ticks.size() > 1 ? ticks.get(1).value() - ticks.get(0).value() : range.length();
        double spacing = Math.max(IAxisTick.MIN_GRID_STEP_HINT, step / range.length() * pixels);
        axis.getTick().setTickMarkStepHint((int) Math.round(spacing));
        // SWTChart aligns labels on the left; padding lines their digits up.
        int digits =
                horizontal ? 0 : ticks.stream().mapToInt(t -> t.label().length()).max().orElse(0);
        axis.getTick()
                .setFormat(new TickFormat(value -> padded(label(ticks, value, step), digits)));
    }

    private static String label(List<Tick> ticks, double value, double step) {
        return ticks.stream()
                .filter(tick -> Math.abs(tick.value() - value) < step / 100)
                .map(Tick::label)
                .findFirst()
                .orElseGet(() -> Digits.of(value, 12));
    }

    private static String padded(String label, int length) {
        return DIGIT_SPACE.repeat(Math.max(0, length - label.length())) + label;
    }

    private void keepRoom(Surface ruler) {
        String widest =
                ownTicks.stream()
                        .map(Tick::label)
                        .max(Comparator.comparingDouble(ruler::textWidth))
                        .orElse("");
        axis.setRange(new Range(0, 1));
        axis.getTick().setFormat(new TickFormat(value -> horizontal ? "00" : widest));
    }

    private static List<Tick> shortened(List<Tick> ticks, double width, Surface ruler) {
        return ticks.stream()
                .map(tick -> new Tick(tick.value(), Legend.shortened(tick.label(), width, ruler)))
                .toList();
    }

    /** Paints the title into the room that SWTChart keeps for it at the edge of the chart. */
    void paintTitle(Box plot, double chartHeight, GcSurface surface) {
        if (horizontal) {
            surface.text(
                    title,
                    plot.left() + plot.width() / 2,
                    chartHeight - 2,
                    Anchor.ABOVE,
                    Ink.FOREGROUND);
        } else {
            // At 200 % the rotated image of SWTChart's blank title has a faint edge.
            double strip = title.isEmpty() ? 0 : surface.textHeight() + (TICK + 1) / scale;
            surface.fill(new Box(0, plot.top(), strip, plot.height()), Ink.BACKGROUND, 1);
            surface.upright(title, 1, plot.top() + plot.height() / 2, Ink.FOREGROUND);
        }
    }

    /** Paints, inside the plot, the grid that SWTChart leaves out. */
    void paintGrid(Viewport view, Surface surface) {
        if (!(horizontal ? view.figure().x() : view.figure().y()).isLog()) {
            return;
        }
        for (Tick tick : ownTicks) {
            double at = Math.rint(pixel(view, tick));
            double[] line =
                    horizontal
                            ? new double[] {at, 0, at, view.height()}
                            : new double[] {0, at, view.width(), at};
            surface.line(line, Ink.GRID, Stroke.THIN);
        }
    }

    /** Paints, beside the plot, the ticks that SWTChart leaves out. */
    void paintTicks(Viewport view, Box plot, Surface surface) {
        if (ownTicks.isEmpty()) {
            return;
        }
        double left = plot.left() - 1;
        double bottom = plot.bottom();
        double[] line = {
            left, bottom, horizontal ? plot.right() : left, horizontal ? bottom : plot.top()
        };
        surface.line(line, Ink.MUTED, Stroke.THIN);
        for (Tick tick : ownTicks) {
            double at = pixel(view, tick);
            if (at >= 0 && at <= (horizontal ? view.width() : view.height())) {
                paintTick(
                        tick,
                        horizontal ? left + at : left,
                        horizontal ? bottom : plot.top() + at,
                        surface);
            }
        }
    }

    private void paintTick(Tick tick, double x, double y, Surface surface) {
        // SWTChart keeps the same room for ticks at any scale.
        double length = (tick.label().isEmpty() ? TICK / 2 : TICK) / scale;
        double gap = LABEL_GAP / scale;
        if (horizontal) {
            surface.line(new double[] {x, y, x, y + length}, Ink.MUTED, Stroke.THIN);
            surface.text(tick.label(), x, y + gap, Anchor.BELOW, Ink.MUTED);
        } else {
            surface.line(new double[] {x, y, x - length, y}, Ink.MUTED, Stroke.THIN);
            surface.text(tick.label(), x - gap, y, Anchor.LEFT, Ink.MUTED);
        }
    }

    private double pixel(Viewport view, Tick tick) {
        return horizontal ? view.pixelX(tick.value()) : view.pixelY(tick.value());
    }
}
