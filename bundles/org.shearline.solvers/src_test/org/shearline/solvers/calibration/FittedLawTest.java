package org.shearline.solvers.calibration;

import static java.lang.Math.pow;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.shearline.solvers.section.Cases.assertNote;
import static org.shearline.solvers.section.Cases.assertValue;
import static org.shearline.solvers.section.Cases.value;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shearline.api.Result;
import org.shearline.api.Solver;
import org.shearline.solvers.contact.ContactSolver;
import org.shearline.solvers.edge.BuiltInShapes;
import org.shearline.solvers.law.KienzleLaw;
import org.shearline.solvers.reference.Codes;
import org.shearline.solvers.section.Cases;
import org.shearline.solvers.turning.TurningSolver;

class FittedLawTest {
    private static final Solver TURNING =
            new TurningSolver(
                    BuiltInShapes.all(),
                    List.of(
                            new KienzleLaw(),
                            new PowerLaw(),
                            new LinearLaw(),
                            new LinearExtendedLaw(),
                            new FittedContactLaw(),
                            new ShearPlaneLaw()));

    /** So long and square an edge cuts orthogonally, 0.2 mm thick and 50 mm wide. */
    private static final String CUT =
            "edge=nose nose_radius=0.01 cutting_edge_angle=90 included_angle=80 rake=0 inclination=0 workpiece_diameter=50000 feed=0.2 depth=50 speed=200 ";

    private static final String CHIP =
            " compression_scale=3 compression_thickness_exponent=0 compression_speed_exponent=0 compression_rake_factor=0";
    private static final String LINEAR =
            " cutting_coefficient=2000 edge_cutting_coefficient=50 thrust_coefficient=900 edge_thrust_coefficient=80";

    private static void assertForces(double cutting, double thrust, String words) {
        Result result = Cases.solve(TURNING, CUT + words);
        assertValue(50 * cutting, result, "cutting_force", 0.005);
        assertValue(50 * thrust, result, "feed_force", 0.01);
    }

    @Test
    void power() {
        assertForces(
                1800 * pow(0.2, 0.75) * pow(2, -0.2),
                800 * pow(0.2, 0.4) * pow(2, -0.4),
                "law=power kienzle_kc11=1800 kienzle_mc=0.25 cutting_speed_exponent=-0.2 cutting_rake_factor=0 kienzle_kt11=800 kienzle_mt=0.6 thrust_speed_exponent=-0.4 thrust_rake_factor=0");
    }

    @Test
    void edgeForcesAreAddedToALawThatFitsNone() {
        assertForces(
                360 + 30,
                160 + 40,
                "law=power kienzle_kc11=1800 kienzle_mc=0 cutting_speed_exponent=0 cutting_rake_factor=0 kienzle_kt11=800 kienzle_mt=0 thrust_speed_exponent=0 thrust_rake_factor=0 edge_cutting_coefficient=30 edge_thrust_coefficient=40");
    }

    @Test
    void linear() {
        assertForces(400 + 50, 180 + 80, "law=linear" + LINEAR);
        assertForces(
                400 + 100,
                180 + 40,
                "law=linear-extended edge_cutting_speed_exponent=1 edge_thrust_speed_exponent=-1 cutting_rake_factor=0 thrust_rake_factor=0"
                        + LINEAR);
    }

    @Test
    void shearPlane() {
        // K = 3, μ = 0.5 and τ = 380 MPa need 1520 and 760 MPa on the section.
        assertForces(
                304,
                152,
                "law=shear-plane shear_stress_scale=380 shear_stress_thickness_exponent=0 shear_stress_speed_exponent=0 shear_stress_rake_factor=0 friction_scale=0.5 friction_thickness_exponent=0 friction_speed_exponent=0 friction_rake_factor=0"
                        + CHIP);
    }

    @Test
    void contact() {
        String material = " shear_strength=500 force_angle_offset=6 force_angle_exponent=1";
        Result orthogonal =
                Cases.solve(
                        new ContactSolver(),
                        "rake=0 uncut_thickness=0.2 width=1 chip_compression=3" + material);
        assertForces(
                value(orthogonal, "cutting_force"),
                value(orthogonal, "thrust_force"),
                "law=contact-fitted" + CHIP + material);
    }

    @Test
    void aThrustThatWasNotFittedIsAssumedAloud() {
        String law = CUT + "law=linear cutting_coefficient=2000 edge_cutting_coefficient=50";
        assertNote(Cases.solve(TURNING, law), "thrust-assumed", "friction");
        assertNote(
                Cases.solve(TURNING, law + " thrust_coefficient=900"),
                "missing-input",
                "edge_thrust_coefficient");
    }

    @ParameterizedTest
    @CsvSource({"speed=400, mean speed", "feed=0.05, mean thickness", "rake=-6, mean rake"})
    void anyLawWarnsOutsideItsCalibration(String change, String text) {
        String law =
                CUT
                        + "law=kienzle kienzle_kc11=1800 kienzle_mc=0.25 calibrated_thickness_min=0.1 calibrated_thickness_max=0.2 calibrated_speed_min=100 calibrated_speed_max=200 calibrated_rake_min=0 calibrated_rake_max=0 ";
        assertFalse(Codes.has(Cases.solve(TURNING, law), "outside-calibration"));
        assertNote(Cases.solve(TURNING, law + change), "outside-calibration", text);
    }
}
