package org.shearline.report.svg;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.regex.Pattern;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.shearline.report.figure.Anchor;
import org.shearline.report.figure.Arc;
import org.shearline.report.figure.Arrow;
import org.shearline.report.figure.Axis;
import org.shearline.report.figure.Band;
import org.shearline.report.figure.Bars;
import org.shearline.report.figure.ErrorBars;
import org.shearline.report.figure.Figure;
import org.shearline.report.figure.Ink;
import org.shearline.report.figure.Label;
import org.shearline.report.figure.Points;
import org.shearline.report.figure.Region;
import org.shearline.report.figure.Rule;
import org.shearline.report.figure.Series;
import org.shearline.report.figure.Symbol;
import org.shearline.report.figure.Unresolved;

class SvgTest {
    private static final Axis X = Axis.of("Feed", "mm/rev").withSymbol("f");
    private static final Axis Y = Axis.of("Force", "N").withSymbol("Fc");
    private static final Pattern WILD_NUMBER =
            Pattern.compile("NaN|Infinity|[\" ,]-?\\d{5,}[\" ,.]");

    private static Figure named(String name) {
        return Figure.chart("f", name, Axis.of(name, ""), Axis.ofCategories("", List.of(name)))
                .add(new Bars(name, Ink.BLUE, Points.through(1.5, 0)))
                .add(new Label(Ink.BLUE, 0, 0, name, Anchor.RIGHT))
                .caption(name)
                .build();
    }

    @Test
    void aChartHasItsAxesLegendAndPaperSize() {
        Figure figure =
                Figure.chart("f", "Forces", X, Y)
                        .add(Series.markers("Steel", Ink.BLUE, Points.through(0.1, 200, 0.5, 900)))
                        .build();
        Xml svg = Xml.parse(Svg.document(figure));
        assertTrue(
                svg.texts("text")
                        .containsAll(
                                List.of("Feed f (mm/rev)", "Force Fc (N)", "Steel", "0.3", "400")));
        assertEquals(List.of("Forces"), svg.texts("title"));
        assertEquals(3, svg.texts("circle").size());
        assertEquals("88mm", svg.document().getDocumentElement().getAttribute("width"));
    }

    @Test
    void markupInANameStaysText() {
        String name = "<b>&\"Сталь'</b>";
        Xml svg = Xml.parse(Svg.document(named(name)));
        assertEquals(List.of(), svg.texts("b"));
        assertEquals(4, svg.texts("text").stream().filter(name::equals).count());
    }

    @Test
    void charactersThatXmlForbidsAreReplaced() {
        String name = "a" + (char) 0 + (char) 0x1B + (char) 0xD800 + (char) 0xFFFF + "b";
        assertEquals(
                List.of("a" + String.valueOf((char) 0xFFFD).repeat(4) + "b"),
                Xml.parse(Svg.document(named(name))).texts("title"));
    }

    @Property(seed = "1618", tries = 100)
    void anyNameGivesWellFormedSvg(@ForAll String name) {
        assertEquals(1, Xml.parse(Svg.document(named(name))).texts("title").size());
    }

    @Test
    void theLocaleChangesNothing() {
        Locale usual = Locale.getDefault();
        String expected = Svg.document(named("Title"));
        try {
            for (String tag : List.of("de", "tr", "ar-EG")) {
                Locale.setDefault(Locale.forLanguageTag(tag));
                assertEquals(expected, Svg.document(named("Title")));
            }
        } finally {
            Locale.setDefault(usual);
        }
    }

    @Test
    void anEmptyFigureStillHasAxes() {
        assertTrue(
                Xml.parse(Svg.document(Figure.chart("f", "", X, Y.log()).build()))
                        .texts("text")
                        .contains("Feed f (mm/rev)"));
    }

    @Test
    void aCloudOfPointsStaysASmallFile() {
        var random = new Random(1);
        Points cloud =
                Points.of(random.doubles(100_000).toArray(), random.doubles(100_000).toArray());
        String svg =
                Svg.document(
                        Figure.chart("f", "", X, Y)
                                .add(Series.markers("", Ink.BLUE, cloud))
                                .build());
        assertTrue(svg.length() < 500_000, svg.length() + " characters");
    }

    @Provide
    Arbitrary<List<Double>> awkward() {
        return Arbitraries.of(
                        0.0,
                        -0.0,
                        1.0,
                        1 + 1e-15,
                        -3.0,
                        1e-320,
                        1e-300,
                        1e300,
                        Double.MAX_VALUE,
                        -Double.MAX_VALUE)
                .list()
                .ofSize(4);
    }

    @Property(seed = "1414", tries = 400)
    void degenerateDataStaysOnThePaper(
            @ForAll("awkward") List<Double> v,
            @ForAll boolean log,
            @ForAll boolean fixed,
            @ForAll boolean axes) {
        Points points = Points.through(v.get(0), v.get(1), v.get(2), v.get(3));
        Figure.Builder figure =
                axes
                        ? Figure.chart("f", "", log ? X.log() : X, log ? Y.log() : Y)
                        : Figure.drawing("f", "", "mm");
        figure.exaggeration(fixed ? 50 : Figure.FREE)
                .add(Series.line("a", Ink.BLUE, points).with(Symbol.SQUARE))
                .add(new Band("b", Ink.BLUE, points, points))
                .add(new ErrorBars("c", Ink.BLUE, points, points))
                .add(new Region("d", Ink.BLUE, points))
                .add(new Unresolved("e", Ink.BLUE, points, List.of()))
                .add(Rule.horizontal("f", Ink.BLUE, v.get(1)))
                .add(Arrow.dimension(Ink.BLUE, v.get(0), v.get(1), v.get(2), v.get(3), "g"))
                .add(new Arc(Ink.BLUE, v.get(0), v.get(1), log ? 0 : v.get(2), 0, 90, "h"));
        String attributes = Svg.document(figure.build()).replaceAll(">[^<]*<", "><");
        assertFalse(WILD_NUMBER.matcher(attributes).find(), attributes);
    }
}
