package org.shearline.solvers.section;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.shearline.solvers.section.Cases.assertValue;
import static org.shearline.solvers.section.Cases.section;
import static org.shearline.solvers.section.Cases.value;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shearline.api.Curve;
import org.shearline.api.Result;

/** The nose edge is in neither paper, so a brute-force calculation stands in for a table. */
class NoseEdgeTest {
    private static final double ACCURACY = 1e-6;

    @ParameterizedTest
    @CsvSource({
        // diameter, feed, depth, nose radius, edge angle, included angle, rake, inclination
        "80, 0.25, 2, 0.8, 95, 80, -6, -6", // everyday, with an overhanging major edge
        "30, 0.15, 0.2, 1.2, 93, 55, 10, 5", // on the nose alone
        "50, 0.6, 3, 0.4, 45, 90, 15, -12", // the cusp on the minor edge
        "20, 1.5, 2.5, 0.2, 107.5, 35, 5, 8", // a feed far larger than the nose
        "24, 3, 1.2, 0.2, 60, 60, 0, 0", // a thread
        "60, 0.5, 1.5, 0.4, 40, 35, -5, 0" // an overhanging minor edge
    })
    void agreesWithBruteForce(
            double diameter,
            double feed,
            double depth,
            double nose,
            double edgeAngle,
            double included,
            double rake,
            double inclination) {
        String words =
                "edge=nose workpiece_diameter="
                        + diameter
                        + " feed="
                        + feed
                        + " depth="
                        + depth
                        + " nose_radius="
                        + nose
                        + " cutting_edge_angle="
                        + edgeAngle
                        + " included_angle="
                        + included
                        + " rake="
                        + rake
                        + " inclination="
                        + inclination;
        Result result = section(words);
        BruteForceNose brute = new BruteForceNose(Cases.inputs(Cases.SECTION, words));
        assertValue(brute.exit() - brute.entry(), result, "active_length", ACCURACY);
        assertValue(1000 * brute.cuspHeight(), result, "roughness_rz", ACCURACY);
        assertValue(brute.area(), result, "area", ACCURACY);
        Curve thickness = result.curve("thickness").orElseThrow();
        double[] places = thickness.x();
        double[] values = thickness.y();
        double peak = value(result, "max_thickness");
        for (int i = 3; i < places.length - 1; i += 7) {
            // At a jump the value belongs to either side.
            if (Math.abs(values[i + 1] - values[i - 1]) < peak / 8) {
                assertEquals(
                        brute.thickness(places[i]), values[i], ACCURACY * peak, "at " + places[i]);
            }
        }
    }
}
