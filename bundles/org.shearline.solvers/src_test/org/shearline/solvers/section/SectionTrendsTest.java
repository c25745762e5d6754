package org.shearline.solvers.section;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.shearline.solvers.section.Cases.section;
import static org.shearline.solvers.section.Cases.value;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shearline.api.Result;

/** The findings that the two papers state in words. */
class SectionTrendsTest {
    private static final String CUT =
            " workpiece_diameter=80 feed=0.2 depth=0.2 insert_diameter=12.7 clearance=10 inclination=";

    @ParameterizedTest
    @CsvSource({"straight, true", "concave, true", "convex, false"})
    void slendernessFallsAsInclinationGrows(String edge, boolean fastestBelow20) {
        double[] slenderness = new double[5];
        Arrays.setAll(
                slenderness,
                i -> value(section("edge=" + edge + CUT + 10 * (i + 1)), "slenderness"));
        double firstFall = slenderness[0] - slenderness[1];
        for (int i = 1; i < slenderness.length - 1; i++) {
            double fall = slenderness[i] - slenderness[i + 1];
            assertTrue(firstFall > 0 && fall > 0, Arrays.toString(slenderness));
            assertEquals(fastestBelow20, firstFall > fall, Arrays.toString(slenderness));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {20, 45, 60})
    void convexIsRoughestAndConcaveOverTenTimesSmootherThanStraight(int inclination) {
        double straight = value(section("edge=straight" + CUT + inclination), "roughness_ra");
        assertTrue(value(section("edge=convex" + CUT + inclination), "roughness_ra") > straight);
        assertTrue(
                value(section("edge=concave" + CUT + inclination), "roughness_ra") < straight / 10);
    }

    @Test
    void aCylindricalFaceCutsLongerAndThinnerThanAFlatOne() {
        String cut = " workpiece_diameter=50 feed=0.5 depth=0.1 insert_diameter=7 rake=-10";
        Result flat = section("edge=convex" + cut);
        Result cylindrical = section("edge=cylindrical" + cut);
        assertTrue(value(cylindrical, "active_length") > value(flat, "active_length"));
        assertTrue(value(cylindrical, "mean_thickness") < value(flat, "mean_thickness"));
        assertTrue(cylindrical.curve("rake_outline").isEmpty());
    }

    @Test
    void theFirstOrderThicknessPeaksAtTheExitWhereTheTrueOneIsZero() {
        Result result =
                section(
                        "edge=cylindrical workpiece_diameter=50 feed=0.5 depth=0.1 insert_diameter=7 rake=-10");
        double[] first = result.curve("first_order_thickness").orElseThrow().y();
        double[] exact = result.curve("thickness").orElseThrow().y();
        assertEquals(Arrays.stream(first).max().orElseThrow(), first[first.length - 1]);
        assertEquals(0, exact[0], 1e-8);
        assertEquals(0, exact[exact.length - 1], 1e-8);
    }
}
