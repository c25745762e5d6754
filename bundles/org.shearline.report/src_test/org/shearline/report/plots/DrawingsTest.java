package org.shearline.report.plots;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.shearline.report.plots.FigureOptions.DEFAULTS;
import static org.shearline.report.plots.ToySolver.plan;

import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.shearline.engine.Progress;
import org.shearline.report.figure.Figure;
import org.shearline.report.figure.Label;
import org.shearline.report.figure.Points;
import org.shearline.report.figure.Region;
import org.shearline.report.figure.Series;
import org.shearline.report.svg.Svg;

class DrawingsTest {
    @Test
    void theZonesLieOnTheRakeFaceToScale() {
        Figure figure = Look.figure(plan("speed=100", "rake=30"), Topic.CONTACT, "contact");
        assertEquals(1, figure.exaggeration());
        assertFalse(figure.axesShown());
        double cos = Math.sqrt(0.75);
        Points elastic = Look.mark(figure, Series.class, "Elastic zone").points();
        assertArrayEquals(new double[] {0.2, 0.5}, elastic.xs(), 1e-12);
        assertArrayEquals(new double[] {0.4 * cos, cos}, elastic.ys(), 1e-12);
        Points plane = Look.mark(figure, Series.class, "Shear plane").points();
        assertArrayEquals(
                new double[] {-0.2 * Math.sqrt(3), 0.2},
                new double[] {plane.x(1), plane.y(1)},
                1e-12);
    }

    @Test
    void theForceCircleResolvesTheForceThreeWays() {
        // By hand from Fc = 990 N, Ft = 500 N, a shear angle of 30° and a rake of 10°.
        Figure figure = Look.figure(plan("speed=100", "rake=10"), Topic.CONTACT, "force-circle");
        List<String> texts = Look.marks(figure, Label.class).stream().map(Label::text).toList();
        assertTrue(
                texts.containsAll(
                        List.of(
                                "Fc = 990 N",
                                "Ft = 500 N",
                                "Fs = 607 N",
                                "Fn = 928 N",
                                "F = 664 N",
                                "N = 888 N")),
                texts.toString());
    }

    @Test
    void theSelectedCaseIsDrawnAndAFailedOneIsNot() {
        Figures figures = Look.at(plan("speed=100;-1;250"));
        assertTrue(
                Look.figure(figures, Topic.CONTACT, DEFAULTS.withCase(2), "contact")
                        .caption()
                        .startsWith("Case 3: vc = 250 m/min."));
        assertEquals(List.of(), figures.of(Topic.CONTACT, DEFAULTS.withCase(1), Progress.NONE));
    }

    @Test
    void aThinSectionIsExaggeratedUnlessTrueScaleIsAskedFor() {
        Figures figures = Look.at(plan("speed=100"));
        Figure stretched = Look.figure(figures, Topic.SECTION, DEFAULTS, "outline");
        assertEquals(30, stretched.exaggeration());
        assertEquals(4, Look.mark(stretched, Region.class, "Section").outline().size());
        assertTrue(Svg.element(stretched).contains("Vertical scale ×30<"));
        Figure plain = Look.figure(figures, Topic.SECTION, DEFAULTS.withTrueScale(true), "outline");
        assertEquals(1, plain.exaggeration());
        assertFalse(Svg.element(plain).contains("Vertical scale"));
    }

    @Test
    void overlaidCasesDifferFromTheSelectedOneInOneRespect() {
        Figures figures = Look.at(plan("speed=100;200;300", "feed=0.1;0.5"));
        Figure sections =
                Look.figure(
                        figures,
                        Topic.SECTION,
                        DEFAULTS.withCase(2).withSeriesBy("feed"),
                        "outline-compared");
        assertEquals(List.of("f = 0.1 mm/rev", "f = 0.5 mm/rev"), Look.legend(sections));
        assertTrue(sections.caption().startsWith("All with vc = 200 m/min."));
        assertEquals(3.5, Look.mark(sections, Region.class, "f = 0.5 mm/rev").outline().x(2));
    }

    @Test
    void anUnknownCurveIsPlottedAsDeclared() {
        Figure figure = Look.figure(plan("speed=150"), Topic.CURVES, "growth");
        assertEquals(
                List.of("Time t (s)", "Flank wear VB (mm)"),
                List.of(figure.x().title(), figure.y().title()));
        assertArrayEquals(
                new double[] {0, 0.15},
                Look.mark(figure, Series.class, "Growth of wear").points().ys());
    }

    @Property(seed = "2718", tries = 60)
    void anyCutIsDrawnWithFiniteNumbers(
            @ForAll @DoubleRange(min = -89, max = 89) double rake,
            @ForAll @DoubleRange(min = -300, max = 300) double speedExponent,
            @ForAll @DoubleRange(min = -300, max = 300) double thicknessExponent,
            @ForAll boolean inch) {
        Figures figures =
                Look.at(
                        plan(
                                "speed=100;" + Math.pow(10, speedExponent),
                                "rake=" + rake,
                                "uncut_thickness=" + Math.pow(10, thicknessExponent)));
        var groups = figures.all(DEFAULTS.withInch(inch).withCase(1), Progress.NONE);
        assertTrue(groups.containsKey(Topic.FORCES));
        for (Figure figure : groups.values().stream().flatMap(List::stream).toList()) {
            assertFalse((Svg.element(figure) + figure.data()).matches("(?s).*(NaN|Infinity).*"));
        }
    }

    @Test
    void theCircleOfAPredictedChipShowsThePredictedForce() {
        Map<String, Object> test =
                Map.of(
                        "speed",
                        100.0,
                        "measured_cutting_force",
                        1500.0,
                        "measured_thrust_force",
                        900.0);
        Figure figure = Look.figure(ToySolver.table(List.of(test)), Topic.CONTACT, "force-circle");
        assertTrue(
                Look.marks(figure, Label.class).stream()
                        .map(Label::text)
                        .anyMatch("Fc = 1000 N"::equals));
    }
}
