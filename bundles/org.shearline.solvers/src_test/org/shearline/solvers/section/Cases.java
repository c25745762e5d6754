package org.shearline.solvers.section;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.shearline.api.Curve;
import org.shearline.api.Diagnostic;
import org.shearline.api.InputException;
import org.shearline.api.Inputs;
import org.shearline.api.Result;
import org.shearline.api.Solver;
import org.shearline.solvers.edge.BuiltInShapes;

/** Runs cases that are written as on the command line, the way the engine does. */
public final class Cases {
    static final Solver SECTION = new SectionSolver(BuiltInShapes.all());

    private Cases() {}

    /** Reads {@code key=value} words; a later one replaces an earlier. */
    public static Inputs inputs(Solver solver, String words) {
        Map<String, Object> values = new LinkedHashMap<>();
        for (String word : words.strip().split(" +")) {
            String[] parts = word.split("=", 2);
            values.put(
                    parts[0],
                    solver.descriptor().input(parts[0]).orElseThrow().quantity().parse(parts[1]));
        }
        return solver.descriptor().withDefaults(Inputs.of(values));
    }

    /** Solves with curves. An impossible input gives a result that holds only the error. */
    public static Result solve(Solver solver, String words) {
        Inputs inputs = inputs(solver, words).withCurves(true);
        Optional<Diagnostic> refusal =
                solver.descriptor().check(inputs).stream().filter(Diagnostic::isError).findFirst();
        try {
            return refusal.map(error -> Result.builder().add(error).build())
                    .orElseGet(() -> solver.solve(inputs));
        } catch (InputException e) {
            return Result.builder().add(e.diagnostic()).build();
        }
    }

    /** Solves a case of the section solver. */
    public static Result section(String words) {
        return solve(SECTION, words);
    }

    /** An output that must be there. */
    public static double value(Result result, String key) {
        return result.value(key)
                .orElseThrow(() -> new AssertionError("No " + key + ": " + result.diagnostics()));
    }

    /** Asserts an output within a relative tolerance. */
    public static void assertValue(double expected, Result result, String key, double tolerance) {
        assertEquals(expected, value(result, key), tolerance * Math.abs(expected), key);
    }

    /** Asserts a diagnostic whose message holds the words. */
    public static void assertNote(Result result, String code, String words) {
        assertTrue(
                result.diagnostics().stream()
                        .anyMatch(
                                note -> note.code().equals(code) && note.message().contains(words)),
                result.diagnostics()::toString);
    }

    /** The area within a closed curve. */
    static double enclosed(Curve curve) {
        double[] x = curve.x();
        double[] y = curve.y();
        double twice = 0;
        for (int i = 1; i < x.length; i++) {
            twice += x[i - 1] * y[i] - x[i] * y[i - 1];
        }
        return twice / 2;
    }
}
