package org.shearline.ui.charts;

import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.PaintEvent;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.ICustomPaintListener;
import org.shearline.report.draw.Box;
import org.shearline.report.draw.MarkPainter;
import org.shearline.report.draw.Surface;
import org.shearline.report.draw.Viewport;
import org.shearline.report.figure.Figure;
import org.shearline.report.figure.Ink;

/**
 * The SWTChart of one figure. SWTChart lays out and draws the axes and the grid; the marks go onto
 * its plot area through the painter that also writes the SVG, so that both look the same.
 */
final class Plot {
    /** A title that takes room in SWTChart's layout and shows nothing. */
    static final String BLANK = "\u00a0";

    private static final int LAYOUT_PASSES = 3;
    private static final int TALLEST_IN_MARGIN = 17;
    private static final String UNSTYLED = "org.eclipse.e4.ui.css.disabled";

    private final Chart chart;
    private final PlotAxis xAxis;
    private final PlotAxis yAxis;
    private Look look;
    private Viewport view;
    private Point laidOut;

    Plot(Composite parent, Consumer<GcSurface> overlay) {
        chart = new Chart(parent, Chart.NO_AXIS_POSITION_UPDATE);
        chart.getTitle().setText(BLANK);
        chart.getLegend().setVisible(false);
        chart.setData(UNSTYLED, true);
        area().setData(UNSTYLED, true);
        chart.setVisible(false);
        xAxis = new PlotAxis(chart.getAxisSet().getXAxis(0));
        yAxis = new PlotAxis(chart.getAxisSet().getYAxis(0));
        chart.addPaintListener(this::paintAxes);
        chart.getPlotArea()
                .addCustomPaintListener(
                        new ICustomPaintListener() {
                            @Override
                            public void paintControl(PaintEvent event) {
                                paintMarks(event.gc, overlay);
                            }
                        });
    }

    Control control() {
        return chart;
    }

    Control area() {
        return chart.getPlotArea().getControl();
    }

    /** What is shown now; null before the first figure. */
    Viewport view() {
        return view;
    }

    /** Whether the plot area still has the size for which the figure was laid out. */
    boolean fitsView() {
        return area().getSize().equals(laidOut);
    }

    /** Shows a figure in a box of the parent. */
    void show(Figure figure, Zoom zoom, Box room, Look newLook, Surface ruler) {
        look = newLook;
        chart.setBackground(look.color(Ink.BACKGROUND));
        chart.getPlotArea().setBackground(look.color(Ink.BACKGROUND));
        // SWTChart's fixed margin cuts off a large label at the top tick; a blank title makes room.
        chart.getTitle().setFont(look.small());
        chart.getTitle().setVisible(ruler.textHeight() * look.scale() > TALLEST_IN_MARGIN);
        layOut(figure, zoom, room, ruler);
        if (isBoxed(figure)) {
            Viewport fit = Viewport.fit(figure, view.width(), view.height());
            double spareX =
                    view.width()
                            * (1
                                    - figure.x().fixedRange().orElseThrow().length()
                                            / fit.x().length());
            double spareY =
                    view.height()
                            * (1
                                    - figure.y().fixedRange().orElseThrow().length()
                                            / fit.y().length());
            layOut(
                    figure,
                    zoom,
                    new Box(
                            room.left() + spareX / 2,
                            room.top() + spareY / 2,
                            room.width() - spareX,
                            room.height() - spareY),
                    ruler);
        }
        laidOut = area().getSize();
        chart.setVisible(true);
        chart.redraw();
    }

    /** Whether the figure fixes the shape of its plot, as a parity plot is square. */
    private static boolean isBoxed(Figure figure) {
        return figure.hasFixedScale()
                && figure.x().fixedRange().isPresent()
                && figure.y().fixedRange().isPresent();
    }

    private void layOut(Figure figure, Zoom zoom, Box room, Surface ruler) {
        int scale = look.scale();
        chart.setBounds(
                (int) room.left() * scale,
                (int) room.top() * scale,
                (int) room.width() * scale,
                (int) room.height() * scale);
        // The ticks depend on the size of the plot, and that size on the width of their labels.
        for (int pass = 0; pass < LAYOUT_PASSES; pass++) {
            Point size = area().getSize();
            view = zoom.viewport(figure, size.x / (double) scale, size.y / (double) scale);
            chart.suspendUpdate(true);
            xAxis.show(view, room, look, ruler);
            yAxis.show(view, room, look, ruler);
            chart.suspendUpdate(false);
            if (size.equals(area().getSize())) {
                break;
            }
        }
        view = new Viewport(figure, view.x(), view.y(), plotBox().width(), plotBox().height());
    }

    /** Draws the chart where it stands in its parent. This works in a shell that is not open. */
    void print(GC target) {
        Rectangle bounds = chart.getBounds();
        Image image = new Image(chart.getDisplay(), bounds.width, bounds.height);
        GC gc = new GC(image);
        try {
            gc.setBackground(look.color(Ink.BACKGROUND));
            gc.fillRectangle(image.getBounds());
            chart.printChart(gc, image.getBounds());
            target.drawImage(image, bounds.x, bounds.y);
        } finally {
            gc.dispose();
            image.dispose();
        }
    }

    private Box plotBox() {
        Rectangle bounds = area().getBounds();
        double scale = look.scale();
        return new Box(
                bounds.x / scale,
                bounds.y / scale,
                Math.max(1, bounds.width / scale),
                Math.max(1, bounds.height / scale));
    }

    private void paintAxes(PaintEvent event) {
        if (view != null) {
            GcSurface surface = new GcSurface(event.gc, look);
            xAxis.paintTicks(view, plotBox(), surface);
            yAxis.paintTicks(view, plotBox(), surface);
            double height = chart.getSize().y / (double) look.scale();
            xAxis.paintTitle(plotBox(), height, surface);
            yAxis.paintTitle(plotBox(), height, surface);
        }
    }

    private void paintMarks(GC gc, Consumer<GcSurface> overlay) {
        if (view != null) {
            GcSurface surface = new GcSurface(gc, look);
            xAxis.paintGrid(view, surface);
            yAxis.paintGrid(view, surface);
            MarkPainter.paint(view.figure().marks(), view, surface);
            overlay.accept(surface);
            gc.setAntialias(SWT.DEFAULT);
        }
    }
}
