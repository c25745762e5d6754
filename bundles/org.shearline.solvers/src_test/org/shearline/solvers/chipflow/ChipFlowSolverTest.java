package org.shearline.solvers.chipflow;

import static java.lang.Math.abs;
import static java.lang.Math.atan;
import static java.lang.Math.hypot;
import static java.lang.Math.toDegrees;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.shearline.solvers.section.Cases.assertNote;
import static org.shearline.solvers.section.Cases.assertValue;
import static org.shearline.solvers.section.Cases.value;

import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.shearline.api.Result;
import org.shearline.api.Solver;
import org.shearline.solvers.reference.Codes;
import org.shearline.solvers.reference.ReferenceRow;
import org.shearline.solvers.section.Cases;

class ChipFlowSolverTest {
    private static final Solver CHIP_FLOW = new ChipFlowSolver();

    private static Result solve(String words) {
        return Cases.solve(CHIP_FLOW, "rake=15 inclination=15 chip_compression=2.28 " + words);
    }

    static Stream<ReferenceRow> observed() {
        return ReferenceRow.of("chip-flow-published.csv");
    }

    static Stream<ReferenceRow> forces() {
        return ReferenceRow.of("chip-flow-forces.csv");
    }

    @ParameterizedTest
    @MethodSource("forces")
    void matchesTheAnglesFromForces(ReferenceRow row) {
        Result result = row.solve(CHIP_FLOW, "");
        for (String key : List.of("flow_angle_forces", "flow_angle_equilibrium")) {
            assertEquals(row.number("expected_" + key), value(result, key), 0.02, key);
        }
        assertValue(
                hypot(value(result, "force_along_edge"), value(result, "force_across_edge")),
                result,
                "plane_force",
                1e-12);
    }

    @ParameterizedTest
    @MethodSource("observed")
    void givesThePrintedAngleFromThePrintedShearAngle(ReferenceRow row) {
        Result result =
                row.solve(CHIP_FLOW, "measured_shear_angle=" + row.number("printed_shear_angle"));
        double printed = row.number("printed_flow_angle");
        assertTrue(
                Stream.of("flow_angle", "flow_angle_alternate")
                        .flatMapToDouble(key -> result.value(key).stream())
                        .anyMatch(angle -> abs(angle - printed) < 0.5),
                result.values()::toString);
        if (row.has("printed_flow_angle_lubricated_rule")) {
            assertEquals(
                    row.number("printed_flow_angle_lubricated_rule"),
                    value(result, "flow_angle_lubricated"),
                    0.05);
        }
    }

    @ParameterizedTest
    @MethodSource({"observed", "forces"})
    void isStablersRuleWithoutAMeasuredShearAngle(ReferenceRow row) {
        Result result = row.solve(CHIP_FLOW, "");
        assertEquals(row.number("inclination"), value(result, "flow_angle"));
        assertNote(result, "reduces-to-stabler", "measured_shear_angle");
    }

    @Test
    void thePapersSteepestLubricatedCaseIsTheOtherRoot() {
        String cut = "inclination=50 chip_compression=2.22 measured_shear_angle=26.73 ";
        assertEquals(61.82, value(solve(cut), "flow_angle_alternate"), 0.5);
        assertNote(solve(cut + "measured_flow_angle=62"), "measured-on-other-root", "62.15°");
        assertFalse(Codes.has(solve(cut + "measured_flow_angle=53"), "measured-on-other-root"));
    }

    @Test
    void theSensitivityIsTheSlope() {
        double slope =
                (value(solve("measured_shear_angle=25.6601"), "flow_angle")
                                - value(solve("measured_shear_angle=25.6599"), "flow_angle"))
                        / 0.0002;
        Result result = solve("measured_shear_angle=25.66");
        assertValue(slope, result, "flow_angle_sensitivity", 1e-4);
        assertNote(result, "ill-conditioned", "0.1°");
    }

    @Test
    void theDeflectionIsNotTheFlowAngle() {
        // With γ = 30°, λ = η = 45° and K = 2.5 its tangent is (2.5 − 1)/(2.5 − 0.5).
        assertValue(
                toDegrees(atan(0.75)),
                solve("rake=30 inclination=45 chip_compression=2.5"),
                "chip_deflection",
                1e-12);
    }

    @ParameterizedTest
    @CsvSource({
        "rake=0, flow-angle-indeterminate, zero rake",
        "measured_shear_angle=30, no-root, 26.01",
        "rake=40 measured_shear_angle=26, no-root, No direction"
    })
    void saysWhyThereIsNoAngle(String words, String code, String text) {
        Result result = solve(words);
        assertNote(result, code, text);
        assertTrue(result.value("flow_angle").isEmpty());
        assertEquals(15, value(result, "flow_angle_stabler"));
    }

    @Property(seed = "3", tries = 200)
    void theInverseLeadsBack(
            @ForAll @DoubleRange(min = 10, max = 50) double angle,
            @ForAll boolean left,
            @ForAll boolean negativeRake) {
        double signed = left ? -angle : angle;
        String tool = "inclination=" + signed + (negativeRake ? " rake=-10" : "");
        double implied =
                value(solve(tool + " measured_flow_angle=" + 1.1 * signed), "shear_angle_implied");
        assertEquals(
                1.1 * signed,
                value(solve(tool + " measured_shear_angle=" + implied), "flow_angle"),
                1e-6);
    }

    @Property(seed = "4", tries = 1000)
    void everyCaseHasAnAnswerOrACause(
            @ForAll @DoubleRange(min = -89.9, max = 89.9) double rake,
            @ForAll @DoubleRange(min = -89.9, max = 89.9) double inclination,
            @ForAll @DoubleRange(min = 0.01, max = 20) double compression,
            @ForAll @DoubleRange(min = 0, max = 89) double shear) {
        Codes.assertAnswered(
                solve(
                        "measured_cutting_force=900 measured_passive_force=100 measured_feed_force=-50 measured_flow_angle=20 rake="
                                + rake
                                + " inclination="
                                + inclination
                                + " chip_compression="
                                + compression
                                + (shear > 0 ? " measured_shear_angle=" + shear : "")),
                "flow_angle");
    }
}
