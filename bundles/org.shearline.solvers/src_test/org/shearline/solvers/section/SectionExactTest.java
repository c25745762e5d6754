package org.shearline.solvers.section;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.shearline.solvers.section.Cases.assertNote;
import static org.shearline.solvers.section.Cases.assertValue;
import static org.shearline.solvers.section.Cases.section;
import static org.shearline.solvers.section.Cases.value;

import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shearline.api.Curve;
import org.shearline.api.Result;

/** Cuts whose section has a closed form. */
class SectionExactTest {
    private static final double EXACT = 1e-6;

    /** So large a workpiece that the tilt of the feed helix is below the tolerance. */
    private static final String NOSE = "edge=nose workpiece_diameter=2000 included_angle=55 ";

    @ParameterizedTest
    @CsvSource({"6.35, 0.2, 0.2", "3.5, 1.5, 2", "16, 0.01, 0.05"})
    void aCircleLeavesItsOwnScallops(double r, double feed, double depth) {
        Result result =
                section(
                        "edge=convex workpiece_diameter=2000 insert_diameter="
                                + 2 * r
                                + " feed="
                                + feed
                                + " depth="
                                + depth);
        double cusp = Math.asin(feed / (2 * r));
        double rz = 2 * r * Math.pow(Math.sin(cusp / 2), 2);
        double meanHeight = rz - segment(r, rz) / feed;
        double exit = Math.acos(1 - depth / r);
        assertValue(1000 * rz, result, "roughness_rz", EXACT);
        assertValue(1000 * 2 * segment(r, meanHeight) / feed, result, "roughness_ra", EXACT);
        assertValue(feed * (depth - meanHeight), result, "area", EXACT);
        assertValue(r * (cusp + exit), result, "active_length", EXACT);
        assertValue(
                r - Math.hypot(r * Math.sin(exit) - feed, r - depth),
                result,
                "max_thickness",
                EXACT);
    }

    @ParameterizedTest
    @ValueSource(doubles = {30, 45, 75, 90, 95, 107.5})
    void theMajorEdgeCutsTheFeedTimesTheSine(double angle) {
        Result result =
                section(NOSE + "nose_radius=0.8 feed=0.3 depth=4 cutting_edge_angle=" + angle);
        double expected = 0.3 * Math.sin(Math.toRadians(angle));
        Curve thickness = result.curve("thickness").orElseThrow();
        int middle = 0;
        while (thickness.x()[middle] < 3) {
            middle++;
        }
        assertEquals(expected, thickness.y()[middle], EXACT * expected);
        // Past 90 degrees the nose has a point that faces the feed squarely.
        assertValue(
                angle > 90 ? 0.3 : expected, result, "max_thickness", angle > 90 ? 1e-2 : EXACT);
    }

    @Test
    void aSharpCornerLeavesTriangles() {
        Result result = section(NOSE + "nose_radius=0 feed=0.3 depth=2 cutting_edge_angle=93");
        double rz = 0.3 / (1 / Math.tan(Math.toRadians(93)) + 1 / Math.tan(Math.toRadians(32)));
        assertValue(1000 * rz, result, "roughness_rz", EXACT);
        assertValue(1000 * rz / 4, result, "roughness_ra", EXACT);
        assertValue(0.3 * (2 - rz / 2), result, "area", EXACT);
        assertValue(
                2 / Math.sin(Math.toRadians(93)) + rz / Math.sin(Math.toRadians(32)),
                result,
                "active_length",
                EXACT);
    }

    @Test
    void aThreadIsOneGroove() {
        Result result =
                section("edge=convex workpiece_diameter=2000 insert_diameter=6 feed=3 depth=0.1");
        assertNote(result, "passes-do-not-overlap", "thread");
        assertValue(segment(3, 0.1), result, "area", EXACT);
        assertValue(100, result, "roughness_rz", EXACT);
        assertValue(0.1, result, "max_thickness", EXACT);
        double half = Math.acos(1 - 0.1 / 3);
        assertValue(6 * half, result, "active_length", EXACT);
        assertValue(
                3 - 2.9 * Math.log(Math.tan(half) + 1 / Math.cos(half)) / half,
                result,
                "mean_thickness",
                EXACT);
        assertValue(
                2000 * segment(3, 0.1 - segment(3, 0.1) / 3) / 3, result, "roughness_ra", EXACT);
    }

    @Test
    void theBurnishingShareEndsWhereTheThicknessMeetsTheEdgeRadius() {
        String thread =
                "edge=convex workpiece_diameter=2000 insert_diameter=6 feed=3 depth=0.1 edge_radius=";
        assertValue(
                100 * (1 - Math.acos(2.9 / 2.96) / Math.acos(2.9 / 3)),
                section(thread + "0.04"),
                "burnishing_share",
                EXACT);
        assertEquals(0, value(section(thread + "0"), "burnishing_share"));
        assertEquals(100, value(section(thread + "0.2"), "burnishing_share"));
        assertNote(section(thread + "0.2"), "mostly-burnishing", "edge_radius");
    }

    @ParameterizedTest
    @ValueSource(doubles = {-60, 10, 45, 70})
    void aStraightEdgeReachesTheSurfaceAlongAChord(double inclination) {
        Result result =
                section(
                        "edge=straight workpiece_diameter=80 feed=0.2 depth=0.2 inclination="
                                + inclination);
        double angle = Math.toRadians(Math.abs(inclination));
        double chord = Math.sqrt(40 * 40 - 39.8 * 39.8) / Math.sin(angle);
        assertValue(chord, result, "exit_position", EXACT);
        assertValue(chord + 0.1 / Math.cos(angle), result, "active_length", 1e-3);
    }

    @Test
    void theWorkingAnglesOfTheMajorEdgeAreTheToolsOwn() {
        Result result =
                section(
                        NOSE
                                + "workpiece_diameter=1e6 nose_radius=0.8 feed=0.1 depth=3 cutting_edge_angle=75 rake=8 inclination=-12 clearance=5");
        Map.of(
                        "working_rake",
                        8,
                        "working_inclination",
                        -12,
                        "working_edge_angle",
                        75,
                        "working_clearance",
                        5)
                .forEach(
                        (key, angle) -> {
                            double[] values = result.curve(key).orElseThrow().y();
                            assertEquals(angle, values[values.length - 1], 1e-3, key);
                        });
    }

    @Test
    void aLevelRakeFaceShowsTheAxialOutline() {
        Result result = section(NOSE + "nose_radius=0.8 feed=0.3 depth=2 cutting_edge_angle=60");
        assertArrayEquals(
                result.curve("outline").orElseThrow().x(),
                result.curve("rake_outline").orElseThrow().x(),
                1e-9);
        assertArrayEquals(
                result.curve("outline").orElseThrow().y(),
                result.curve("rake_outline").orElseThrow().y(),
                1e-9);
    }

    @Test
    void aTiltedRakeFaceStretchesTheSection() {
        Result result =
                section(
                        NOSE
                                + "workpiece_diameter=1e6 nose_radius=0.8 feed=0.3 depth=4 cutting_edge_angle=60 rake=20 inclination=15");
        double stretch = 1 / Math.cos(Math.toRadians(20));
        double area = value(result, "area") * stretch / Math.cos(Math.toRadians(15));
        assertEquals(area, Cases.enclosed(result.curve("rake_outline").orElseThrow()), 1e-4 * area);
        double peak =
                Arrays.stream(result.curve("rake_face_thickness").orElseThrow().y())
                        .max()
                        .orElseThrow();
        assertEquals(0.3 * Math.sin(Math.toRadians(60)) * stretch, peak, 1e-5);
    }

    /** The area of a circle's segment of this height. */
    private static double segment(double radius, double height) {
        double angle = 4 * Math.asin(Math.sqrt(height / (2 * radius)));
        double series = Math.pow(angle, 3) / 6 * (1 - angle * angle / 20);
        return radius * radius / 2 * (angle < 0.01 ? series : angle - Math.sin(angle));
    }
}
