package org.shearline.solvers.turning;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.shearline.solvers.section.Cases.assertNote;
import static org.shearline.solvers.section.Cases.assertValue;
import static org.shearline.solvers.section.Cases.section;
import static org.shearline.solvers.section.Cases.solve;
import static org.shearline.solvers.section.Cases.value;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shearline.api.Diagnostic;
import org.shearline.api.Input;
import org.shearline.api.Inputs;
import org.shearline.api.Result;
import org.shearline.api.Solver;
import org.shearline.api.law.CuttingLaw;
import org.shearline.api.law.Element;
import org.shearline.api.law.Load;
import org.shearline.solvers.contact.ContactSolver;
import org.shearline.solvers.edge.BuiltInShapes;
import org.shearline.solvers.law.ContactLaw;
import org.shearline.solvers.law.KienzleLaw;
import org.shearline.solvers.reference.Codes;
import org.shearline.solvers.section.RandomCuts;

class TurningSolverTest {
    private static final Solver TURNING =
            new TurningSolver(BuiltInShapes.all(), List.of(new KienzleLaw(), new ContactLaw()));
    private static final String KIENZLE =
            " speed=200 law=kienzle kienzle_kc11=1700 kienzle_mc=0.25 ";
    private static final String CHIP =
            " speed=200 chip_compression=2.2 shear_strength=600 force_angle_offset=8 force_angle_exponent=0.5 ";
    private static final String EVERYDAY =
            "insert=CNMG120408 cutting_edge_angle=95 rake=-6 inclination=-6 workpiece_diameter=80 feed=0.25 depth=2";

    /** The corner is a thousandth of this cut, and the work all but flat. */
    private static final String LONG_EDGE =
            "edge=nose nose_radius=0 included_angle=80 workpiece_diameter=1e6 feed=0.2 depth=200 ";

    private record Law(String id, List<Input> inputs, Response response) implements CuttingLaw {
        @Override
        public Response prepare(Inputs given, Element typical, Consumer<Diagnostic> notes) {
            return response;
        }
    }

    static Stream<String> tools() {
        String cut = " workpiece_diameter=80 feed=0.5 depth=0.2 rake=-10";
        return Stream.of(
                "edge=straight inclination=45" + cut,
                "edge=convex insert_diameter=9 inclination=30" + cut,
                "edge=concave clearance=10 inclination=45" + cut,
                "edge=cylindrical insert_diameter=7" + cut,
                EVERYDAY);
    }

    @ParameterizedTest
    @ValueSource(doubles = {45, 90})
    void aLongStraightEdgeGivesTheOrthogonalResult(double angle) {
        double sin = Math.sin(Math.toRadians(angle));
        Result orthogonal =
                solve(
                        new ContactSolver(),
                        CHIP + "rake=10 uncut_thickness=" + 0.2 * sin + " width=" + 200 / sin);
        Result result =
                solve(
                        TURNING,
                        LONG_EDGE + CHIP + "law=contact rake=10 cutting_edge_angle=" + angle);
        double thrust = value(orthogonal, "thrust_force");
        assertValue(value(orthogonal, "cutting_force"), result, "cutting_force", 1e-3);
        assertValue(thrust * sin, result, "feed_force", 1e-3);
        assertEquals(
                thrust * Math.cos(Math.toRadians(angle)),
                value(result, "passive_force"),
                1e-3 * thrust);
        assertEquals(0, value(result, "flow_angle"), 0.1);
        for (String key : List.of("contact_length", "plastic_length", "plastic_friction")) {
            double[] along = result.curve(key).orElseThrow().y();
            assertValue(along[along.length * 2 / 3], orthogonal, key, 1e-3);
        }
    }

    @Test
    void aLongEdgeFollowsKienzleAndAddsItsEdgeForces() {
        Result result =
                solve(
                        TURNING,
                        LONG_EDGE
                                + KIENZLE
                                + "cutting_edge_angle=90 kienzle_kt11=400 kienzle_mt=0.6 edge_cutting_coefficient=30 edge_thrust_coefficient=40");
        assertValue(200 * (1700 * Math.pow(0.2, 0.75) + 30), result, "cutting_force", 1e-3);
        assertValue(200 * (400 * Math.pow(0.2, 0.4) + 40), result, "feed_force", 1e-3);
    }

    /** With no friction the force is normal to the rake face, whatever the inclination. */
    @Test
    void aFrictionlessFacePushesAlongItsNormal() {
        Result result =
                solve(
                        TURNING,
                        LONG_EDGE
                                + KIENZLE
                                + "cutting_edge_angle=90 rake=-15 inclination=-25 friction=0");
        double cutting = value(result, "cutting_force");
        assertValue(cutting * Math.tan(Math.toRadians(25)), result, "passive_force", 2e-3);
        assertValue(
                cutting * Math.tan(Math.toRadians(15)) / Math.cos(Math.toRadians(25)),
                result,
                "feed_force",
                2e-3);
        assertEquals(-25, value(result, "flow_angle"), 0.1);
    }

    @ParameterizedTest
    @MethodSource("tools")
    void aConstantSpecificForceGivesThatForceTimesTheArea(String tool) {
        Result result = solve(TURNING, tool + KIENZLE + "kienzle_mc=0");
        double force = 1700 * value(section(tool), "area");
        assertValue(force, result, "cutting_force", 1e-12);
        assertValue(force * 200 / 60_000, result, "power", 1e-12);
    }

    @ParameterizedTest
    @MethodSource("tools")
    void doublingTheElementsChangesNothingThatMatters(String tool) {
        for (String law : List.of(KIENZLE, CHIP + "law=contact ")) {
            Result usual = solve(TURNING, tool + law);
            Result fine = solve(TURNING, tool + law + "elements=96");
            for (String key : List.of("cutting_force", "feed_force", "passive_force")) {
                assertEquals(
                        value(fine, key),
                        value(usual, key),
                        1e-3 * value(fine, "resultant_force"),
                        key);
            }
            assertEquals(value(fine, "flow_angle"), value(usual, "flow_angle"), 0.05);
        }
    }

    @Test
    void rateAndTorqueAreThoseOfTheRingRemoved() {
        Result result = solve(TURNING, EVERYDAY + KIENZLE + "feed=0.05 kienzle_mc=0");
        double ring = Math.PI * (40 * 40 - 38 * 38);
        assertValue(
                ring * 0.05 * value(result, "spindle_speed") / 1000, result, "removal_rate", 1e-3);
        assertValue(value(result, "cutting_force") * 0.039, result, "torque", 1e-3);
    }

    @Test
    void kienzleWithoutThrustConstantsSaysWhatItAssumes() {
        Result result = solve(TURNING, EVERYDAY + KIENZLE);
        assertNote(result, "thrust-assumed", "0.5");
        for (String key :
                List.of(
                        "cutting_force",
                        "feed_force",
                        "passive_force",
                        "power",
                        "torque",
                        "removal_rate",
                        "flow_angle")) {
            assertTrue(value(result, key) > 0, key);
        }
        assertNote(
                solve(TURNING, EVERYDAY + KIENZLE + "kienzle_kt11=400"),
                "thrust-assumed",
                "kienzle_mt");
        assertNote(
                solve(TURNING, EVERYDAY + KIENZLE + "kienzle_mt=0.6"),
                "missing-input",
                "kienzle_kt11");
    }

    @Test
    void anEdgeThatWrapsRoundTheWorkPointsToTheFixedAxes() {
        String skiving = "edge=straight inclination=45 workpiece_diameter=80 feed=0.5 depth=0.2";
        assertNote(solve(TURNING, skiving + KIENZLE), "edge-wraps-round-work", "tool_force_x");
        assertFalse(Codes.has(solve(TURNING, EVERYDAY + KIENZLE), "edge-wraps-round-work"));
    }

    @Test
    void theContactLawPassesOnTheMethodsDoubts() {
        assertNote(
                solve(TURNING, EVERYDAY + CHIP + "law=contact density=4430"),
                "not-ductile-steel",
                "steel");
        assertNote(solve(TURNING, EVERYDAY + CHIP + "law=contact"), "outside-range", "rake");
        assertNote(
                solve(TURNING, EVERYDAY + " speed=200 law=contact chip_compression=2"),
                "missing-input",
                "shear_strength");
    }

    @Test
    void elementsWithoutAnAnswerBorrowOneAndAreReported() {
        Law thick =
                new Law(
                        "thick",
                        List.of(),
                        element ->
                                element.thickness() > 0.05
                                        ? Optional.of(Load.of(2000, 800))
                                        : Optional.empty());
        Law broken =
                new Law("broken", List.of(), element -> Optional.of(Load.of(2000, Double.NaN)));
        Solver solver = new TurningSolver(BuiltInShapes.all(), List.of(thick, broken));
        Result result = solve(solver, EVERYDAY + " speed=200 law=thick");
        assertNote(result, "law-unresolved", "nearest element");
        assertValue(2000, result, "specific_cutting_force", 1e-12);
        assertNote(solve(solver, EVERYDAY + " speed=200 law=broken"), "law-unresolved", "100 %");
    }

    @Property(seed = "20250405", tries = 300)
    void anySectionHasFiniteForcesOnItsWholeArea(@ForAll long seed) {
        String tool = RandomCuts.any(seed);
        Result section = section(tool);
        Result result = solve(TURNING, tool + KIENZLE + "kienzle_mc=0");
        assertEquals(
                section.values().isEmpty(),
                result.diagnostics().stream().anyMatch(Diagnostic::isError),
                tool);
        if (!section.values().isEmpty()) {
            assertEquals(1700, value(result, "specific_cutting_force"), 1e-8, tool);
        }
    }
}
