package org.shearline.report.plots;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.shearline.report.plots.FigureOptions.DEFAULTS;
import static org.shearline.report.plots.ToySolver.plan;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.shearline.engine.Plan;
import org.shearline.engine.Progress;
import org.shearline.report.draw.Viewport;
import org.shearline.report.figure.Band;
import org.shearline.report.figure.Bars;
import org.shearline.report.figure.ErrorBars;
import org.shearline.report.figure.Figure;
import org.shearline.report.figure.Label;
import org.shearline.report.figure.Series;
import org.shearline.report.figure.Stroke;
import org.shearline.report.figure.Unresolved;

class TrendsTest {
    @Test
    void topicsFollowTheOutputsAndCurves() {
        assertEquals(
                List.of(
                        Topic.CONTACT,
                        Topic.CONTACT_LENGTHS,
                        Topic.FRICTION,
                        Topic.FORCES,
                        Topic.SECTION,
                        Topic.CURVES,
                        Topic.CHART),
                Look.at(plan("speed=100;200")).topics());
    }

    @Test
    void failedOrAbsentCasesHaveNoFigures() {
        for (Figures figures :
                List.of(Look.at(plan("speed=-1;-2")), Look.at(ToySolver.table(List.of())))) {
            assertEquals(List.of(), figures.topics());
            assertEquals(Map.of(), figures.all(DEFAULTS, Progress.NONE));
        }
    }

    @Test
    void theLongestSweepIsXAndTheOtherMakesSeries() {
        Figure figure =
                Look.figure(plan("speed=300;100;200", "rake=10;0"), Topic.CHART, "cutting-force");
        assertEquals("Cutting speed vc (m/min)", figure.x().title());
        assertEquals(List.of("γ = 0°", "γ = 10°"), Look.legend(figure));
        Series sharp = Look.mark(figure, Series.class, "γ = 10°");
        assertArrayEquals(new double[] {100, 200, 300}, sharp.points().xs());
        assertArrayEquals(new double[] {990, 1990, 2990}, sharp.points().ys());
    }

    @Test
    void choicesAreHonouredAndStaleOnesIgnored() {
        Figures figures = Look.at(plan("speed=100;200;300", "rake=0;10"));
        Figure figure =
                Look.figure(figures, Topic.CHART, DEFAULTS.withX("rake").withY("wear"), "wear");
        assertArrayEquals(
                new double[] {0.2, 0.2},
                Look.mark(figure, Series.class, "vc = 200 m/min").points().ys());
        FigureOptions stale =
                DEFAULTS.withX("gone").withY("gone").withSeriesBy("gone").withCase(99);
        assertEquals(
                figures.all(DEFAULTS.withY("cutting_force"), Progress.NONE),
                figures.all(stale, Progress.NONE));
        assertEquals(Optional.of("speed"), figures.x(Topic.CHART, stale));
        assertEquals(Optional.of("cutting_force"), figures.y(Topic.CHART, stale));
    }

    @Test
    void pointsThatShareAnXAreNotJoined() {
        FigureOptions one = DEFAULTS.withSeriesBy(FigureOptions.ONE_SERIES);
        Figure figure =
                Look.figure(
                        Look.at(plan("speed=100;200;300", "rake=0;10")),
                        Topic.CHART,
                        one,
                        "cutting-force");
        Series all = Look.mark(figure, Series.class, "Cutting force");
        assertEquals(6, all.points().size());
        assertEquals(Stroke.NONE, all.stroke());
    }

    @Test
    void unresolvedPointsAreMarkedWithTheirReason() {
        Figure figure =
                Look.figure(plan("speed=100;200;400;500"), Topic.FRICTION, "elastic-friction");
        Unresolved crosses = Look.mark(figure, Unresolved.class, "");
        assertArrayEquals(new double[] {400, 500}, crosses.places().xs());
        assertTrue(crosses.reason(0).endsWith("case 3: no value. Friction is lost in the noise"));
        assertTrue(Look.legend(figure).contains("No value"));
    }

    @Test
    void inchUnitsConvertAxesAndValues() {
        Figure figure =
                Look.figure(
                        Look.at(plan("speed=30.48;254")),
                        Topic.CHART,
                        DEFAULTS.withInch(true).withY("wear"),
                        "wear");
        assertEquals(List.of("ft/min", "in"), List.of(figure.x().unit(), figure.y().unit()));
        Series wear = Look.mark(figure, Series.class, "Flank wear");
        assertEquals(100, wear.points().x(0), 1e-9);
        assertEquals(0.01, wear.points().y(1), 1e-12);
    }

    @Test
    void aCrowdOfSeriesIsThinnedAndSaidToBe() {
        Figure figure =
                Look.figure(
                        plan("rake=0..19:20", "speed=100..200:30"), Topic.CHART, "cutting-force");
        assertEquals(7, figure.legend().size());
        assertEquals("γ = 19°", Look.legend(figure).get(6));
        assertTrue(figure.caption().contains("Of the 20 series, 7"));
    }

    @Test
    void seriesOnTopOfEachOtherAreNamed() {
        Figure figure =
                Look.figure(plan("speed=100;200;300", "rake=0;10"), Topic.FORCES, "thrust-force");
        assertEquals("All series coincide.", figure.caption());
    }

    @Test
    void toolsAreComparedAsBarsAndAFailedOneKeepsItsRow() {
        var plan =
                ToySolver.table(
                        List.of(
                                Map.of("tool", "A", "speed", 100.0),
                                Map.of("tool", "B", "speed", -1.0),
                                Map.of("tool", "C", "speed", 250.0)));
        Figure figure = Look.figure(plan, Topic.CHART, "cutting-force");
        assertEquals(List.of("A", "B", "C"), figure.y().categories());
        assertArrayEquals(
                new double[] {1000, 2500}, Look.mark(figure, Bars.class, "").points().xs());
        assertTrue(Look.marks(figure, Label.class).get(1).text().endsWith("No value"));
    }

    @Test
    void measuredTestsGiveParityErrorsAndZorevsColumn() {
        String zorev = "printed_zorev_cutting_force";
        Figures figures =
                Look.at(
                        ToySolver.table(
                                List.of(
                                        Map.of(
                                                "speed",
                                                110.0,
                                                "measured_cutting_force",
                                                1000.0,
                                                zorev,
                                                950.0),
                                        Map.of(
                                                "speed",
                                                160.0,
                                                "measured_cutting_force",
                                                2000.0,
                                                zorev,
                                                1900.0),
                                        Map.of("speed", -1.0, "measured_cutting_force", 1500.0))));
        Figure parity = Look.figure(figures, Topic.FORCES, DEFAULTS, "cutting-force-parity");
        assertTrue(
                parity.caption()
                        .startsWith(
                                "Mean error 15 %, bias −5 %, worst 20 % over 2 cases. Zorev’s printed results: mean error 5 %"),
                parity.caption());
        assertEquals(parity.x().fixedRange(), parity.y().fixedRange());
        assertArrayEquals(
                new double[] {1500}, Look.mark(parity, Unresolved.class, "No value").places().xs());
        Figure errors =
                Look.figure(figures, Topic.FORCES, DEFAULTS.withInch(true), "cutting-force-errors");
        assertArrayEquals(
                new double[] {10, -20},
                Look.mark(errors, Series.class, "Calculated").points().ys(),
                1e-9);
    }

    @Test
    void intervalsAreBarsOnFewPointsAndABandOnMany() {
        Figure few = Look.figure(plan("speed=100;200", "speed=+-5"), Topic.CHART, "cutting-force");
        ErrorBars bars = Look.mark(few, ErrorBars.class, "");
        // 1.96 standard deviations of 50 N.
        assertArrayEquals(new double[] {902, 1902}, bars.low().ys(), 2);
        assertArrayEquals(new double[] {1098, 2098}, bars.high().ys(), 2);
        Figure many =
                Look.figure(plan("speed=100..200:16", "speed=+-5"), Topic.CHART, "cutting-force");
        assertEquals(16, Look.mark(many, Band.class, "").low().size());
    }

    @Test
    void theLeastKnownOutputLeadsAndItsInputsAreRanked() {
        Figures figures = Look.at(plan("speed=100+-5", "feed=0.2+-0.01"));
        Figure widths = Look.figure(figures, Topic.UNCERTAINTY, DEFAULTS, "intervals");
        assertEquals(List.of("Elastic friction", "Cutting force"), widths.y().categories());
        Figure ranking = Look.figure(figures, Topic.UNCERTAINTY, DEFAULTS, "ranking");
        assertEquals("Inputs that matter for the elastic friction", ranking.title());
        assertEquals("Cutting speed", ranking.y().categories().get(0));
        assertTrue(Look.mark(ranking, Bars.class, "").points().x(0) > 90);
    }

    @Test
    void aWarningAboutThePlottedOutputStandsUnderItsChartOnly() {
        Figures figures = Look.at(plan("feed=0.5;2;3", "speed=100"));
        String doubt = "Case 2 and 1 more: The elastic friction is a guess.";
        assertEquals(
                doubt,
                Look.figure(figures, Topic.FRICTION, DEFAULTS, "elastic-friction").caption());
        assertEquals(
                "", Look.figure(figures, Topic.CHART, DEFAULTS.withY("wear"), "wear").caption());
    }

    @Test
    void printedValuesStandBesideTheCalculatedOnes() {
        Plan.Builder plan =
                ToySolver.table(
                        List.of(
                                Map.of("speed", 100.0, "printed_wear", 0.11),
                                Map.of("speed", 200.0, "printed_wear", 0.19)));
        Figure figure = Look.figure(Look.at(plan), Topic.CHART, DEFAULTS.withY("wear"), "wear");
        assertArrayEquals(
                new double[] {0.11, 0.19},
                Look.mark(figure, Series.class, "As printed").points().ys());
    }

    @Test
    void aMarkerAtZeroIsNotCutByTheEndOfTheAxis() {
        Figure figure =
                Look.figure(
                        Look.at(plan("rake=0;20", "speed=100")),
                        Topic.CHART,
                        DEFAULTS,
                        "cutting-force");
        assertTrue(Viewport.fit(figure, 400, 300).pixelX(0) > 5);
    }
}
