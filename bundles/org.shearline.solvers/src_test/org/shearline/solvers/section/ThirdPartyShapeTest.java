package org.shearline.solvers.section;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.shearline.solvers.section.Cases.assertNote;
import static org.shearline.solvers.section.Cases.assertValue;
import static org.shearline.solvers.section.Cases.section;
import static org.shearline.solvers.section.Cases.solve;
import static org.shearline.solvers.section.Cases.value;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.shearline.api.Diagnostic;
import org.shearline.api.Input;
import org.shearline.api.Inputs;
import org.shearline.api.Quantities;
import org.shearline.api.Quantity;
import org.shearline.api.Result;
import org.shearline.api.Solver;
import org.shearline.api.edge.Edge;
import org.shearline.api.edge.EdgeShape;
import org.shearline.api.edge.FlatEdge;
import org.shearline.api.edge.RakeFace;
import org.shearline.api.unit.Units;
import org.shearline.solvers.edge.BuiltInShapes;
import org.shearline.solvers.edge.ConvexShape;

class ThirdPartyShapeTest {
    private static final String CUT = "workpiece_diameter=80 feed=0.2 depth=1 ";
    private static final Quantity FLAT =
            Quantity.number("wiper_length", "bs", "Wiper length", Units.MM);

    private record Shape(String id, List<Input> inputs, Function<Inputs, Edge> build)
            implements EdgeShape {
        @Override
        public Edge edge(Inputs given, Consumer<Diagnostic> notes) {
            return build.apply(given);
        }
    }

    private static Edge wiper(Inputs inputs) {
        return FlatEdge.on(RakeFace.of(0, 0))
                .leading(FlatEdge.arc(0.8, 90), FlatEdge.line(10))
                .trailing(
                        FlatEdge.line(inputs.number(FLAT)),
                        FlatEdge.arc(0.8, 10),
                        FlatEdge.line(10));
    }

    /** OSGi puts the service that came last first. */
    private static Solver with(EdgeShape added) {
        List<EdgeShape> shapes = new ArrayList<>(BuiltInShapes.all());
        shapes.add(0, added);
        return new SectionSolver(shapes);
    }

    @Test
    void aShapeBringsItsChoiceAndItsInputs() {
        Solver solver =
                with(
                        new Shape(
                                "wiper",
                                List.of(Input.withDefault(FLAT, 0.5)),
                                ThirdPartyShapeTest::wiper));
        assertEquals(
                List.of("wiper"),
                solver.descriptor()
                        .input("wiper_length")
                        .orElseThrow()
                        .condition()
                        .orElseThrow()
                        .choices());
        Result wiped = solve(solver, CUT + "edge=wiper");
        assertEquals(0, value(wiped, "roughness_rz"), 1e-9);
        assertValue(0.2, wiped, "area", 1e-9);
        assertValue(0.2 + 0.4 * Math.PI + 0.2, wiped, "active_length", 1e-6);
        assertValue(
                1000 * (0.8 - Math.sqrt(0.64 - 0.0025)),
                solve(solver, CUT + "edge=wiper wiper_length=0.1"),
                "roughness_rz",
                1e-6);
    }

    @Test
    void aSharedKeyKeepsEachShapesOwnDefault() {
        Input diameter = Input.withDefault(Quantities.INSERT_DIAMETER, 6);
        Solver solver =
                with(
                        new Shape(
                                "button",
                                List.of(diameter),
                                inputs -> new ConvexShape().edge(inputs, note -> {})));
        assertValue(
                value(section(CUT + "edge=convex insert_diameter=6"), "area"),
                solve(solver, CUT + "edge=button"),
                "area",
                0);
        assertNote(solve(solver, CUT + "edge=convex"), "missing-input", "insert_diameter");
    }

    @Test
    void aRepeatedIdIsRefusedAndNamed() {
        Result result =
                solve(
                        with(new Shape("convex", List.of(), ThirdPartyShapeTest::wiper)),
                        CUT + "edge=convex insert_diameter=6");
        assertNote(
                result,
                "extension-refused",
                "ThirdPartyShapeTest$Shape is no choice of edge: it repeats the id 'convex'");
        assertEquals(section(CUT + "edge=convex insert_diameter=6").values(), result.values());
    }

    @Test
    void aKeyInAnotherUnitIsRefused() {
        Input feed = Input.required(Quantity.number("feed", "f", "Feed", Units.NEWTON));
        Result result =
                solve(
                        with(new Shape("odd", List.of(feed), ThirdPartyShapeTest::wiper)),
                        CUT + "insert=RCMT120400");
        assertNote(result, "extension-refused", "its input feed");
    }

    @Test
    void anEdgeThatBreaksTheContractFailsItsOwnCases() {
        RakeFace face = RakeFace.of(0, 0);
        Solver parabola =
                with(new Shape("odd", List.of(), inputs -> u -> face.point(u, u * u, 1, 2 * u)));
        assertNote(solve(parabola, CUT + "edge=odd"), "broken-edge", "arc length");
        Solver notANumber =
                with(new Shape("odd", List.of(), inputs -> u -> face.point(u, Double.NaN, 1, 0)));
        assertNote(solve(notANumber, CUT + "edge=odd"), "broken-edge", "finite");
    }

    @Test
    void aShortTrailingSideLimitsTheFeed() {
        Edge stub =
                FlatEdge.on(RakeFace.of(0, 0))
                        .leading(FlatEdge.arc(2, 90))
                        .trailing(FlatEdge.arc(2, 1));
        assertNote(
                solve(with(new Shape("stub", List.of(), inputs -> stub)), CUT + "edge=stub"),
                "feed-exceeds-insert",
                "trailing end");
    }

    @Test
    void anEdgeThatDigsIsMeasured() {
        Edge hooked =
                FlatEdge.on(RakeFace.of(0, 0))
                        .symmetric(FlatEdge.arc(1, -60), FlatEdge.arc(1, 120), FlatEdge.line(10));
        assertNote(
                solve(with(new Shape("hook", List.of(), inputs -> hooked)), CUT + "edge=hook"),
                "ends-dig-below-tip",
                "dig 1 mm");
    }
}
