package org.shearline.solvers.oxley;

import static java.lang.Math.PI;
import static java.lang.Math.pow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.shearline.solvers.section.Cases.assertNote;
import static org.shearline.solvers.section.Cases.assertValue;
import static org.shearline.solvers.section.Cases.value;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.shearline.api.Diagnostic;
import org.shearline.api.Inputs;
import org.shearline.api.Result;
import org.shearline.api.Solver;
import org.shearline.solvers.edge.BuiltInShapes;
import org.shearline.solvers.reference.Codes;
import org.shearline.solvers.reference.ReferenceRow;
import org.shearline.solvers.section.Cases;
import org.shearline.solvers.turning.TurningSolver;

class OxleySolverTest {
    static final String BENCHMARK =
            "jc_a=553.1 jc_b=600.8 jc_n=0.234 jc_c=0.0134 jc_m=1 jc_reference_rate=1 jc_reference_temperature=0 melting_temperature=1460 density=8000 specific_heat=420 specific_heat_slope=0.504 conductivity=52.61 conductivity_slope=-0.0281 ";

    private static final Solver OXLEY = new OxleySolver();

    private static Result solve(String words) {
        return Cases.solve(
                OXLEY, BENCHMARK + "speed=200 rake=5 uncut_thickness=0.15 width=1.6 " + words);
    }

    static Stream<ReferenceRow> calculated() {
        return ReferenceRow.of("oxley-calculated.csv");
    }

    static Stream<ReferenceRow> materials() {
        return ReferenceRow.of("materials.csv")
                .filter(row -> row.has("jc_m") && row.has("conductivity"));
    }

    @ParameterizedTest
    @MethodSource("calculated")
    void matchesThePublicProgram(ReferenceRow row) {
        row.assertExpected(row.solve(OXLEY, BENCHMARK), 0.005);
    }

    @ParameterizedTest
    @MethodSource("materials")
    void convergesOrSaysWhyOverTheWholeRange(ReferenceRow material) {
        int solved = 0;
        for (double speed : new double[] {20, 50, 120, 300, 600}) {
            for (int rake = -15; rake <= 25; rake += 8) {
                for (double thickness : new double[] {0.02, 0.06, 0.2, 0.6}) {
                    Result result =
                            material.solve(
                                    OXLEY,
                                    "width=1 speed="
                                            + speed
                                            + " rake="
                                            + rake
                                            + " uncut_thickness="
                                            + thickness);
                    if (result.values().isEmpty()) {
                        assertNote(result, "no-solution", "the chip");
                    } else {
                        assertTrue(result.diagnostics().stream().noneMatch(Diagnostic::isError));
                        double length = value(result, "contact_length");
                        assertValue(
                                value(result, "friction_force") / length,
                                result,
                                "interface_shear_stress",
                                1e-9);
                        assertValue(
                                value(result, "normal_force") / length,
                                result,
                                "interface_normal_stress",
                                1e-9);
                        solved++;
                    }
                }
            }
        }
        assertTrue(solved > 0);
    }

    /** A grid search over φ, C0 and δ that shares no code with the solver gives 662 N at 44.9°. */
    @Test
    void aChipTooSoftForTheSteepestAngleBalancesOnTheBound() {
        Result result = solve("speed=100 rake=25 uncut_thickness=0.6 width=1");
        assertNote(result, "solution-on-bound", "shear angle");
        assertValue(45, result, "shear_angle", 1e-9);
        assertValue(662.4, result, "cutting_force", 0.005);
    }

    @Test
    void ploughingAddsTheForceOnTheDeadMetalCap() {
        Result sharp = solve("rake=0 edge_radius=0.04");
        Result round = solve("rake=0 edge_radius=0.04 ploughing=waldorf");
        double drag = value(sharp, "shear_plane_stress") * 0.04 * 1.6;
        assertValue(value(sharp, "cutting_force") + drag, round, "cutting_force", 1e-12);
        assertValue(
                value(sharp, "thrust_force") + (1 + PI / 2) * drag, round, "thrust_force", 1e-12);
        assertNote(sharp, "edge-taken-as-sharp", "ploughing=waldorf");
    }

    @Test
    void theBoundedPartitionGivesTheChipNoMoreHeatThanIsMade() {
        String fast = "speed=600 uncut_thickness=0.6 ";
        assertNote(solve(fast), "heat-share-negative", "heat_partition=bounded");
        Result result = solve(fast + "heat_partition=bounded");
        double temperature = value(result, "shear_zone_temperature");
        double work = 1e6 * value(result, "shear_plane_stress") * value(result, "shear_strain");
        assertEquals(25 + 0.9 * work / (8000 * (420 + 0.504 * temperature)), temperature, 1e-4);
    }

    @ParameterizedTest
    @CsvSource({
        "speed=2, no-solution, too cold",
        "rake=25 melting_temperature=600, no-solution, so hot",
        "jc_n=4000 rake=-30, no-solution, overflows",
        "jc_b=0, invalid-input, hardens",
        "work_temperature=1500, invalid-input, melting_temperature",
        "conductivity_slope=-0.1, invalid-input, conductivity above 0",
        "ploughing=waldorf, missing-input, edge_radius",
        "edge_radius=0.2, thinner-than-edge-radius, rounding",
        "speed=30 uncut_thickness=0.1, solution-on-bound, 0.2"
    })
    void namesWhatIsDoubtful(String words, String code, String text) {
        assertNote(solve(words), code, text);
    }

    @Property(seed = "7", tries = 1000)
    void everyCaseHasAnAnswerOrACause(@ForAll long seed) {
        Random random = new Random(seed);
        StringBuilder words =
                new StringBuilder(
                        "specific_heat_slope=0 conductivity_slope=0 rake="
                                + random.nextDouble(-89, 89));
        Inputs usual = Cases.inputs(OXLEY, BENCHMARK + "speed=200 uncut_thickness=0.15");
        for (String key :
                List.of(
                        "speed",
                        "uncut_thickness",
                        "jc_a",
                        "jc_b",
                        "jc_n",
                        "jc_c",
                        "jc_m",
                        "jc_reference_rate",
                        "density",
                        "specific_heat",
                        "conductivity",
                        "melting_temperature")) {
            words.append(' ')
                    .append(key)
                    .append('=')
                    .append(
                            (Double) usual.value(key).orElseThrow()
                                    * pow(10, random.nextDouble(-1.5, 1.5)));
        }
        Codes.assertAnswered(solve(words.toString()), "cutting_force");
    }

    @Test
    void asALawOnALongStraightEdgeItGivesTheOrthogonalForce() {
        Solver turning = new TurningSolver(BuiltInShapes.all(), List.of(new OxleyLaw()));
        String ploughing = " ploughing=waldorf edge_radius=0.03";
        Result turned =
                Cases.solve(
                        turning,
                        BENCHMARK
                                + "law=oxley edge=nose nose_radius=0.01 cutting_edge_angle=90 included_angle=80 rake=5 inclination=0 workpiece_diameter=20000 feed=0.15 depth=40 speed=200"
                                + " edge_cutting_coefficient=10 edge_thrust_coefficient=20"
                                + ploughing);
        Result orthogonal = solve("width=40" + ploughing);
        assertValue(value(orthogonal, "cutting_force") + 40 * 10, turned, "cutting_force", 0.005);
        assertValue(value(orthogonal, "thrust_force") + 40 * 20, turned, "feed_force", 0.01);
    }
}
