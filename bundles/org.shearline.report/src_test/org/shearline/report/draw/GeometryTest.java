package org.shearline.report.draw;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.shearline.report.draw.Typesetting.Run;
import org.shearline.report.draw.Typesetting.Style;
import org.shearline.report.figure.Anchor;
import org.shearline.report.figure.Axis;
import org.shearline.report.figure.Figure;
import org.shearline.report.figure.Ink;
import org.shearline.report.figure.Interval;
import org.shearline.report.figure.Label;
import org.shearline.report.figure.Mark;
import org.shearline.report.figure.Points;
import org.shearline.report.figure.Region;
import org.shearline.report.figure.Series;
import org.shearline.report.figure.Unresolved;

class GeometryTest {
    private static final Axis X = Axis.of("Feed", "mm/rev");
    private static final Axis Y = Axis.of("Force", "N");

    private static Figure.Builder chart(Mark... marks) {
        return Figure.chart("f", "F", X, Y).addAll(List.of(marks));
    }

    private static Series line(double... xy) {
        return Series.line("Line", Ink.BLUE, Points.through(xy));
    }

    private static Viewport unitView(Figure.Builder figure) {
        return new Viewport(figure.build(), new Interval(0, 1), new Interval(0, 1), 100, 100);
    }

    private static List<String> labels(Axis axis, double min, double max) {
        return Ticks.of(axis, new Interval(min, max), 300).stream()
                .map(Ticks.Tick::label)
                .filter(label -> !label.isEmpty())
                .toList();
    }

    @Test
    void ticksAreRoundAndWrittenWithoutNoise() {
        assertEquals(List.of("−0.1", "0.0", "0.1", "0.2", "0.3"), labels(X, -0.1, 0.1 + 0.2));
        assertEquals(List.of("0.1", "1", "10", "100"), labels(X.log(), 0.05, 300));
        assertEquals(List.of("0", "10⁻⁷", "2×10⁻⁷", "3×10⁻⁷", "4×10⁻⁷"), labels(X, 0, 4e-7));
    }

    @Test
    void aSinglePointAndRoundingNoiseGetARangeWithWidth() {
        Viewport view = Viewport.fit(chart(line(0, 0.3, 0, 0.1 + 0.2)).build(), 400, 300);
        assertTrue(view.x().min() < 0 && view.x().max() > 0);
        assertTrue(view.y().length() > 0.05);
    }

    @Property(seed = "314", tries = 200)
    void aFittedViewShowsAllDataAtTheFiguresScale(
            @ForAll @DoubleRange(min = -1e6, max = 1e6) double x,
            @ForAll @DoubleRange(min = -1e6, max = 1e6) double y,
            @ForAll @DoubleRange(min = 1, max = 500) double exaggeration) {
        Viewport view =
                Viewport.fit(chart(line(1, 2, x, y)).exaggeration(exaggeration).build(), 400, 300);
        assertTrue(view.plot().grown(1e-6).contains(view.pixelX(x), view.pixelY(y)));
        assertEquals(exaggeration, view.exaggeration(), 1e-6 * exaggeration);
        assertEquals(y, view.dataY(view.pixelY(y)), 1e-9 * view.y().length());
    }

    @Test
    void linesAndRegionsAreCutAtThePlotsBorder() {
        Region all = new Region("", Ink.BLUE, Points.through(-9, -9, 9, -9, 9, 9, -9, 9));
        Recorder drawn = Recorder.of(unitView(chart(all, line(0.5, 0.5, 0.5, 1e200, 0.5, 0.75))));
        assertEquals(2, drawn.lines.size());
        assertArrayEquals(new double[] {50, 50, 50, 0}, drawn.lines.get(0), 0.02);
        assertArrayEquals(new double[] {50, 0, 50, 25}, drawn.lines.get(1), 0.02);
        for (double coordinate : drawn.fills.get(0)) {
            assertEquals(50, Math.abs(coordinate - 50), 0.02);
        }
    }

    @Test
    void aLongLineIsThinnedButKeepsItsSpike() {
        Points.Builder points = Points.builder();
        IntStream.range(0, 100_000).forEach(i -> points.add(i / 1e5, i == 54_321 ? 0.9 : 0.1));
        double[] xy =
                Recorder.of(unitView(chart(Series.line("", Ink.BLUE, points.build()))))
                        .lines
                        .get(0);
        assertTrue(xy.length <= 2 * 4 * 101);
        assertEquals(
                10,
                IntStream.range(0, xy.length / 2)
                        .mapToDouble(i -> xy[2 * i + 1])
                        .min()
                        .orElseThrow(),
                1e-9);
    }

    @Test
    void aPointBetweenTwoGapsStillShows() {
        Recorder drawn =
                Recorder.of(unitView(chart(line(0, 0, 0.1, 0.1, Double.NaN, 0, 0.5, 0.5))));
        assertArrayEquals(new double[] {50, 50}, drawn.markers.get(0));
    }

    @Test
    void crossesLieBelowEveryValueAndTellTheirReason() {
        var lost = new Unresolved("", Ink.BLUE, Points.through(3, 0), List.of("why"));
        Viewport view = Viewport.fit(chart(line(1, 0, 2, 5), lost).build(), 400, 300);
        double y = UnresolvedStrip.pixelY(lost, view);
        assertTrue(view.dataY(y - Markers.RADIUS) < 0);
        assertEquals("Feed: 3 mm/rev\nwhy", Hover.at(view, view.pixelX(3), y).orElseThrow().text());
    }

    @Test
    void hoverReadsTheNearestPointWithinReach() {
        Viewport view = unitView(chart(line(0.2, 0.2, 0.3, 0.25)));
        assertEquals(
                Optional.of("Line\nFeed: 0.3 mm/rev\nForce: 0.25 N"),
                Hover.at(view, 28, 76).map(Hover::text));
        assertEquals(Optional.empty(), Hover.at(view, 90, 10));
    }

    @Test
    void labelsMoveOffEachOtherAndIntoThePlot() {
        Viewport view =
                unitView(
                        chart(
                                new Label(Ink.BLUE, 0.5, 0.5, "one", Anchor.RIGHT),
                                new Label(Ink.BLUE, 0.5, 0.5, "two", Anchor.RIGHT),
                                new Label(Ink.BLUE, 1, 1, "corner", Anchor.ABOVE_RIGHT)));
        var texts = Recorder.of(view).texts;
        assertEquals(0, texts.get("one").overlap(texts.get("two")));
        assertEquals(texts.get("corner").area(), texts.get("corner").overlap(view.plot()), 1e-9);
    }

    @Test
    void theLegendWrapsAndShortensToItsWidth() {
        Figure.Builder figure = chart();
        List.of("First", "Second", "x".repeat(500))
                .forEach(name -> figure.add(Series.line(name, Ink.BLUE, Points.through(0, 0))));
        var surface = new Recorder();
        new Legend(figure.build(), 200, surface).paint(surface, 0, 0);
        assertEquals(3, surface.texts.size());
        assertTrue(surface.texts.values().stream().allMatch(box -> box.right() <= 200));
    }

    @Test
    void onlyAStatedSymbolIsTypeset() {
        assertEquals(
                List.of(
                        new Run("Steel, ", Style.PLAIN),
                        new Run("v", Style.SYMBOL),
                        new Run("c", Style.SUBSCRIPT),
                        new Run(" = 5", Style.PLAIN)),
                Typesetting.line("Steel, vc = 5"));
        assertEquals(List.of(new Run("Feed = 5", Style.PLAIN)), Typesetting.line("Feed = 5"));
    }
}
