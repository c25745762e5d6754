package org.shearline.solvers.reference;

import static org.shearline.solvers.section.Cases.assertValue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.shearline.api.Result;
import org.shearline.api.Solver;
import org.shearline.solvers.section.Cases;

/** A row of a table in tests/data/reference, without its empty cells. */
public record ReferenceRow(Map<String, String> cells) {
    private static final String EXPECTED = "expected_";

    /** Reads a table whose only quoted cells are in its last column. */
    public static Stream<ReferenceRow> of(String table) {
        Path file = Path.of(System.getProperty("shearline.root"), "tests/data/reference", table);
        try {
            List<String> lines =
                    Files.readAllLines(file, StandardCharsets.UTF_8).stream()
                            .filter(line -> !line.startsWith("#"))
                            .toList();
            String[] keys = lines.get(0).split(",");
            return lines.stream().skip(1).map(line -> parse(keys, line.split(",", keys.length)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static ReferenceRow parse(String[] keys, String[] texts) {
        Map<String, String> cells = new LinkedHashMap<>();
        for (int i = 0; i < texts.length; i++) {
            cells.put(keys[i], texts[i]);
        }
        cells.values().removeIf(String::isEmpty);
        return new ReferenceRow(cells);
    }

    public boolean has(String key) {
        return cells.containsKey(key);
    }

    public double number(String key) {
        return Double.parseDouble(cells.get(key));
    }

    /** The cells that are inputs of the solver, as {@code key=value} words. */
    public String words(Solver solver) {
        return cells.keySet().stream()
                .filter(key -> solver.descriptor().input(key).isPresent())
                .map(key -> key + "=" + cells.get(key))
                .collect(Collectors.joining(" "));
    }

    /** Solves the row, with more {@code key=value} words if there are any. */
    public Result solve(Solver solver, String more) {
        return Cases.solve(solver, words(solver) + " " + more);
    }

    /** Asserts each {@code expected_} column within a relative tolerance. */
    public void assertExpected(Result result, double tolerance) {
        cells.keySet().stream()
                .filter(key -> key.startsWith(EXPECTED))
                .forEach(
                        key ->
                                assertValue(
                                        number(key),
                                        result,
                                        key.substring(EXPECTED.length()),
                                        tolerance));
    }
}
