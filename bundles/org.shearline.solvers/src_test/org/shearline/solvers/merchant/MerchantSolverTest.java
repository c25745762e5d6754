package org.shearline.solvers.merchant;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.shearline.solvers.section.Cases.assertNote;
import static org.shearline.solvers.section.Cases.assertValue;
import static org.shearline.solvers.section.Cases.value;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shearline.api.Result;
import org.shearline.api.Solver;
import org.shearline.solvers.reference.Codes;
import org.shearline.solvers.section.Cases;

class MerchantSolverTest {
    private static final Solver MERCHANT = new MerchantSolver();
    private static final String CUT = "rake=10 uncut_thickness=0.2 width=2 speed=120 ";

    @Test
    void analysesATextbookCut() {
        Result result =
                Cases.solve(
                        MERCHANT,
                        "rake=0 uncut_thickness=0.25 chip_thickness=0.75 width=2.5 speed=120 measured_cutting_force=950 measured_thrust_force=475");
        assertValue(0.5, result, "mean_friction", 1e-12);
        assertValue(380, result, "shear_plane_stress", 1e-12);
        assertValue(3 + 1 / 3.0, result, "shear_strain", 1e-12);
        assertValue(40, result, "chip_speed", 1e-12);
        assertValue(1.52, result, "specific_energy", 1e-12);
        assertValue(1.9, result, "power", 1e-12);
    }

    @ParameterizedTest
    @CsvSource({"merchant, 36.72, 429.0", "lee-shaffer, 28.43, 455.5"})
    void predictsATextbookCut(String theory, double angle, double force) {
        Result result =
                Cases.solve(MERCHANT, CUT + "friction=0.5 shear_strength=400 theory=" + theory);
        assertEquals(angle, value(result, "shear_angle"), 0.005);
        assertEquals(force, value(result, "cutting_force"), 0.05);
    }

    @Test
    void predictsFromATensileTestAndSaysThatAMeasuredChipIsNotUsed() {
        Result result =
                Cases.solve(
                        MERCHANT,
                        CUT + "friction=0.5 tensile_strength=320 elongation=25 chip_compression=3");
        assertEquals(429.0, value(result, "cutting_force"), 0.05);
        assertNote(result, "chip-predicted", "Leave friction out");
    }

    @ParameterizedTest
    @CsvSource({
        "chip_compression=2, missing-input, friction and shear_strength",
        "friction=0.5, missing-input, shear_strength",
        "friction=2 shear_strength=400 theory=lee-shaffer, no-shear-plane, above 0°"
    })
    void saysWhyThereIsNoCircle(String words, String code, String text) {
        assertNote(Cases.solve(MERCHANT, CUT + words), code, text);
    }

    @Property(seed = "5", tries = 300)
    void analysisUndoesPredictionAndTheWorkBalances(
            @ForAll @DoubleRange(min = -20, max = 30) double rake,
            @ForAll @DoubleRange(min = 0.05, max = 1.5) double friction) {
        String cut = CUT + "rake=" + rake;
        Result forward = Cases.solve(MERCHANT, cut + " shear_strength=400 friction=" + friction);
        Result back =
                Cases.solve(
                        MERCHANT,
                        cut
                                + " chip_thickness="
                                + value(forward, "chip_thickness")
                                + " measured_cutting_force="
                                + value(forward, "cutting_force")
                                + " measured_thrust_force="
                                + value(forward, "thrust_force"));
        assertValue(friction, back, "mean_friction", 1e-9);
        assertValue(400, back, "shear_plane_stress", 1e-9);
        double work =
                value(back, "shear_force") * value(back, "shear_speed")
                        + value(back, "friction_force") * value(back, "chip_speed");
        assertValue(work / 60_000, back, "power", 1e-9);
    }

    @Property(seed = "6", tries = 500)
    void everyCaseHasAnAnswerOrACause(
            @ForAll @DoubleRange(min = -89.9, max = 89.9) double rake,
            @ForAll @DoubleRange(min = 0.01, max = 30) double ratio,
            @ForAll boolean leeShaffer) {
        String cut = CUT + "rake=" + rake;
        Codes.assertAnswered(
                Cases.solve(
                        MERCHANT,
                        cut
                                + " shear_strength=400 friction="
                                + ratio
                                + (leeShaffer ? " theory=lee-shaffer" : "")),
                "cutting_force");
        Codes.assertAnswered(
                Cases.solve(
                        MERCHANT,
                        cut
                                + " measured_cutting_force=500 measured_thrust_force=400 chip_compression="
                                + ratio),
                "mean_friction");
    }
}
