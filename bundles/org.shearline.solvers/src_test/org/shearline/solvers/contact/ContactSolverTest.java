package org.shearline.solvers.contact;

import static java.lang.Math.cos;
import static java.lang.Math.pow;
import static java.lang.Math.sin;
import static java.lang.Math.tan;
import static java.lang.Math.toRadians;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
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

class ContactSolverTest {
    private static final Solver CONTACT = new ContactSolver();
    private static final String CUT =
            "rake=0 uncut_thickness=0.291 width=2.5 chip_compression=1.98 ";
    private static final String MEASURED =
            "measured_cutting_force=1980 measured_thrust_force=1097.5";

    private static Result solve(String words) {
        return Cases.solve(CONTACT, CUT + "shear_strength=752 " + words);
    }

    @Test
    void followsTheWorkedExample() {
        Result result = solve(MEASURED);
        assertEquals(22.6, value(result, "plastic_shear_angle"), 0.05);
        assertEquals(530, value(result, "plastic_shear_stress"), 0.5);
        assertEquals(1870, value(result, "cutting_force"), 10);
        assertEquals(0.58, value(result, "plastic_length"), 0.005);
        assertEquals(1.02, value(result, "contact_length"), 0.005);
        assertEquals(0.55, value(result, "mean_friction"), 0.005);
        assertEquals(2.81, value(result, "elastic_friction"), 0.005);
        assertEquals(0.48, value(result, "friction_empirical"), 0.005);
        assertEquals(29, value(result, "force_angle_from_forces"), 0.01);
        assertEquals(80 - 2 * 26.796, value(result, "force_angle_empirical"), 0.01);
        assertNote(result, "ill-conditioned", "2 %");
        assertNote(result, "flank-forces-included", "flank");
    }

    @Test
    void followsTheWorkedExampleAtTwentyDegrees() {
        Result result =
                solve(
                        "rake=20 chip_compression=1.84 measured_cutting_force=1640 measured_thrust_force=607.6");
        assertEquals(31.17, value(result, "plastic_shear_angle"), 0.01);
        assertEquals(0.48, value(result, "plastic_length"), 0.005);
        assertEquals(0.94, value(result, "contact_length"), 0.005);
        assertEquals(0.67, value(result, "plastic_friction"), 0.005);
        assertEquals(0.85, value(result, "mean_friction"), 0.005);
        assertEquals(1240, value(result, "plastic_normal_force"), 5);
    }

    @Test
    void aLargeRemainderIsWellConditioned() {
        Result result = solve("measured_cutting_force=2450 measured_thrust_force=1300");
        assertValue((1300 - 769.0) / (2450 - 1863.2), result, "elastic_friction", 1e-3);
        assertValue(
                (2450 - 1863.2) / (2.5 * (1.02112 - 0.57994)),
                result,
                "elastic_normal_stress",
                1e-3);
        assertFalse(Codes.has(result, "ill-conditioned"));
    }

    @Test
    void takesTheStrengthFromATensileTest() {
        Result result =
                Cases.solve(
                        CONTACT, CUT + "tensile_strength=543 elongation=41 strength_factor=0.982");
        assertEquals(752, value(result, "shear_strength"), 0.5);
        assertNote(
                Cases.solve(CONTACT, CUT + "tensile_strength=543"), "missing-input", "elongation");
    }

    @Test
    void takesTheStrengthFromAFlowCurve() {
        // K = 1 shears at 45° with a strain of 2, and Lee and Shaffer's force angle is then 0.
        Result result =
                Cases.solve(
                        CONTACT,
                        CUT
                                + "chip_compression=1 flow_curve_coefficient=500 flow_curve_exponent=0.2");
        double strength = 500 * pow(2, 0.2);
        assertValue(strength, result, "shear_strength", 1e-12);
        assertValue(2 * strength * 0.291 * 2.5, result, "zorev_cutting_force", 1e-12);
    }

    @Test
    void predictsTheThrustFromTheMaterialsForceAngle() {
        String material = "force_angle_offset=10 force_angle_exponent=0.5 ";
        Result positive = solve(material + "rake=16");
        assertEquals(
                45 - value(positive, "shear_angle") + 10 - 4, value(positive, "force_angle"), 1e-9);
        assertValue(
                value(positive, "cutting_force") * tan(toRadians(value(positive, "force_angle"))),
                positive,
                "thrust_force",
                1e-12);
        Result negative = solve(material + "rake=-9");
        assertEquals(
                45 - value(negative, "shear_angle") + 10 + 3, value(negative, "force_angle"), 1e-9);
        assertNote(negative, "force-angle-untested", "negative rake");
        assertNote(solve(""), "thrust-plastic-zone-only", "flank");
    }

    @ParameterizedTest
    @CsvSource({
        "rake=25 chip_compression=3, shear-angle-below-rake, variant=consistent",
        "density=4430, not-ductile-steel, ductile steels",
        "chip_compression=0.5, thin-chip, inverse",
        "chip_thickness=0.9, conflicting-inputs, 'chip_compression = 1.98 is used'",
        "tensile_strength=900 elongation=41, conflicting-inputs, '752 MPa is used, though tensile_strength and elongation give 1269 MPa'",
        "tensile_strength=543 elongation=41, shear-strength-source, as given",
        "flow_curve_coefficient=500 flow_curve_exponent=0.2, shear-strength-source, as given",
        "measured_cutting_force=900, far-from-measured, 25 %",
        "rake=-20, elastic-zone-unresolved, longer",
        "rake=-50, no-plastic-zone, rake = -50",
        "chip_compression=0.2, no-plastic-zone, 0.27",
        "rake=40 chip_compression=0.5, invalid-input, 0.6428",
        "rake=20 measured_cutting_force=300 measured_thrust_force=1500, implausible-forces, swapped"
    })
    void namesWhatIsDoubtful(String words, String code, String text) {
        assertNote(solve(words), code, text);
    }

    @Property(seed = "1", tries = 300)
    void thePlasticZoneIsInBalance(
            @ForAll @DoubleRange(min = -10, max = 25) double rake,
            @ForAll @DoubleRange(min = 1.3, max = 6) double compression,
            @ForAll boolean consistent) {
        Result result =
                solve(
                        "rake="
                                + rake
                                + " chip_compression="
                                + compression
                                + (consistent ? " variant=consistent" : ""));
        double friction = value(result, "plastic_friction_force");
        double normal = value(result, "plastic_normal_force");
        assertValue(
                normal * cos(toRadians(rake)) + friction * sin(toRadians(rake)),
                result,
                "cutting_force",
                1e-9);
        assertValue(
                friction / (2.5 * value(result, "plastic_length")),
                result,
                "plastic_shear_stress",
                1e-9);
        if (consistent) {
            assertValue(value(result, "shear_angle"), result, "plastic_shear_angle", 1e-12);
        }
    }

    @Property(seed = "2", tries = 1000)
    void everyCaseHasAnAnswerOrACause(
            @ForAll @DoubleRange(min = -89.9, max = 89.9) double rake,
            @ForAll @DoubleRange(min = 0.01, max = 50) double compression,
            @ForAll @DoubleRange(min = -5000, max = 5000) double thrust,
            @ForAll boolean consistent) {
        Codes.assertAnswered(
                solve(
                        "force_angle_offset=10 force_angle_exponent=1.2 flow_curve_coefficient=500 flow_curve_exponent=0.2 measured_cutting_force=2000 measured_thrust_force="
                                + thrust
                                + " rake="
                                + rake
                                + " chip_compression="
                                + compression
                                + (consistent ? " variant=consistent" : "")),
                "cutting_force");
    }
}
