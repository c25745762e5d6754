package org.shearline.ui.views.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.shearline.report.draw.Viewport;
import org.shearline.report.figure.Axis;
import org.shearline.report.figure.Figure;
import org.shearline.report.figure.Ink;
import org.shearline.report.figure.Interval;
import org.shearline.report.figure.Points;
import org.shearline.report.figure.Series;
import org.shearline.ui.charts.FigureCanvas;
import org.shearline.ui.charts.Navigation;
import org.shearline.ui.testsupport.CleanLog;
import org.shearline.ui.testsupport.Wait;
import org.shearline.ui.testsupport.Widgets;

@ExtendWith(CleanLog.class)
class FigureCanvasTest {
    private static final Axis SPEED = Axis.of("Speed", "m/min");
    private static final Axis FORCE = Axis.of("Force", "N");
    private static final Figure PLAIN = figure(SPEED, FORCE, 50, 2000, 100, 1800, 150, 1700);

    private Shell shell;
    private FigureCanvas canvas;

    @BeforeEach
    void open() {
        shell = new Shell(Widgets.window());
        shell.setLayout(new FillLayout());
        canvas = new FigureCanvas(shell);
        shell.setSize(640, 420);
        shell.open();
        canvas.setFigure(PLAIN);
        Wait.idle();
    }

    @AfterEach
    void close() {
        shell.dispose();
    }

    @Test
    void drawsAwkwardDataAtAnySize() {
        List<Figure> figures =
                List.of(
                        figure(SPEED, FORCE, 1, 1),
                        figure(SPEED, FORCE, 0, 0, 0, 0),
                        figure(SPEED, FORCE, 1, Double.NaN, 2, 5, Double.POSITIVE_INFINITY, 1),
                        figure(SPEED, FORCE, 1, 0.3, 2, 0.1 + 0.2),
                        figure(SPEED, FORCE, -1e250, 1e-250, 1e250, 2e-250),
                        figure(SPEED.log(), FORCE.log(), 1e-6, 3, 1e6, 4),
                        figure(SPEED.log(), FORCE.log(), 0, -3, 10, 4),
                        figure(
                                SPEED,
                                Axis.ofCategories("Tool", List.of("A & B", "Ж".repeat(200))),
                                1,
                                0,
                                2,
                                1));
        for (Figure figure : figures) {
            canvas.setSize(30, 40);
            canvas.setFigure(figure);
            Wait.idle();
            canvas.setSize(640, 400);
            Wait.idle();
            assertTrue(share(Ink.BLUE, false) + share(Ink.BLUE, true) > 0, figure.toString());
        }
    }

    @Test
    void getsItsPlotBackWhenSomethingElseResizesIt() {
        var before = canvas.plotArea().getBounds();

        canvas.plotArea().setSize(3, 3);
        Wait.idle();
        assertEquals(before, canvas.plotArea().getBounds());
    }

    @Test
    void hoverGivesTheValuesWithUnits() {
        send(SWT.MouseMove, view().pixelX(100) + 3, view().pixelY(1800), 0);
        assertEquals(
                "Steel\nSpeed: 100 m/min\nForce: 1800 N",
                canvas.hover().orElseThrow().text().replace('\u00a0', ' '));
    }

    @Test
    void wheelZoomsAboutThePointerAndDoubleClickResets() {
        Viewport whole = view();
        send(SWT.MouseVerticalWheel, 200, 100, 0);
        assertEquals(0.8 * whole.x().length(), view().x().length(), 1e-9);
        assertEquals(whole.dataX(200), view().dataX(200), 1);
        send(SWT.MouseDoubleClick, 200, 100, 0);
        assertEquals(whole.x(), view().x());
    }

    @Test
    void endlessZoomStopsWhileTheRangeHasAWidth() {
        for (int i = 0; i < 150; i++) {
            send(SWT.MouseVerticalWheel, 200, 100, 0);
        }
        assertTrue(view().x().length() > 0 && view().x().length() < 1e-3);
    }

    @Test
    void dragPansAndShiftDragZoomsToTheBox() {
        Viewport start = view();
        drag(300, 250, 0);
        assertEquals(start.dataX(50), view().x().min(), 1e-9);
        Viewport panned = view();
        drag(100, 200, SWT.SHIFT);
        assertEquals(new Interval(panned.dataX(100), panned.dataX(200)), view().x());
    }

    @Test
    void zoomOutlivesNewDataButNotOtherAxes() {
        send(SWT.MouseVerticalWheel, 200, 100, 0);
        Interval zoomed = view().x();
        canvas.setFigure(figure(SPEED, FORCE, 50, 2100, 150, 1750));
        assertEquals(zoomed, view().x());
        canvas.setFigure(figure(Axis.of("Speed", "ft/min"), FORCE, 160, 2100, 490, 1750));
        assertNotEquals(zoomed, view().x());
    }

    @Test
    void signalKeepsYFittedAndReportsRangeAndSpan() {
        List<Interval> ranges = new ArrayList<>();
        List<Interval> spans = new ArrayList<>();
        canvas.setNavigation(Navigation.ALONG_X);
        canvas.onRangeChanged(ranges::add);
        canvas.setSpan(new Interval(80, 120), spans::add);
        Viewport whole = view();
        drag(whole.pixelX(120), whole.pixelX(140), 0);
        assertEquals(80, spans.get(0).min());
        assertEquals(140, spans.get(0).max(), 0.5);
        send(SWT.MouseVerticalWheel, 200, 100, 0);
        assertEquals(List.of(view().x()), ranges);
        assertEquals(whole.y(), view().y());
    }

    @Test
    void followsTheTheme() {
        canvas.setBackground(new Color(47, 47, 47));
        Wait.idle();
        assertTrue(share(Ink.BACKGROUND, true) > 0.8);
        canvas.setBackground(new Color(255, 255, 255));
        Wait.idle();
        assertTrue(share(Ink.BACKGROUND, false) > 0.8);
    }

    @Test
    void exportsOnWhiteEvenFromTheDarkTheme(@TempDir Path folder) throws IOException {
        canvas.setBackground(new Color(47, 47, 47));
        Path png = folder.resolve("сила #1.png");
        canvas.actions().write(png);
        ImageData image = new ImageData(png.toString());
        assertEquals(1600, image.width);
        assertTrue(Pixels.share(image, 0xFFFFFF) > 0.8);
        assertTrue(Pixels.share(image, Ink.BLUE.rgb(false)) > 0.001);
        canvas.actions().write(folder.resolve("force.SVG"));
        assertTrue(Files.readString(folder.resolve("force.SVG")).contains("Force (N)"));
    }

    @Test
    void copiesItsDataOnlyWhileItIsCurrent() {
        canvas.actions().copyData().run();
        assertTrue(Views.clipboard().contains("Steel\t100.0\t1800.0"));
        canvas.markStale();
        assertFalse(canvas.actions().copyData().isEnabled());
        assertFalse(canvas.actions().export().isEnabled());
    }

    private static Figure figure(Axis x, Axis y, double... coordinates) {
        Points points = Points.through(coordinates);
        return Figure.chart("force", "Force", x, y)
                .add(Series.line("Steel", Ink.BLUE, points))
                .add(Series.markers("Steel", Ink.BLUE, points))
                .build();
    }

    private Viewport view() {
        return canvas.viewport().orElseThrow();
    }

    private double share(Ink ink, boolean dark) {
        return Pixels.share(Pixels.of(canvas.plotArea()), ink.rgb(dark));
    }

    private void drag(double fromX, double toX, int keys) {
        send(SWT.MouseDown, fromX, 60, keys);
        send(SWT.MouseMove, toX, 160, keys);
        send(SWT.MouseUp, toX, 160, keys);
    }

    private void send(int type, double x, double y, int keys) {
        Event event = new Event();
        event.x = (int) x;
        event.y = (int) y;
        event.button = 1;
        event.count = 1;
        event.stateMask = keys;
        canvas.plotArea().notifyListeners(type, event);
    }
}
