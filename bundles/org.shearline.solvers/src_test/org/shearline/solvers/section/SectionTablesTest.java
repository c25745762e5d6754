package org.shearline.solvers.section;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.shearline.solvers.section.Cases.assertValue;
import static org.shearline.solvers.section.Cases.section;
import static org.shearline.solvers.section.Cases.value;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.shearline.api.Result;

class SectionTablesTest {
    /** As the calculated table states it. */
    private static final double TOLERANCE = 2e-3;

    static Stream<Map<String, String>> calculated() throws IOException {
        return rows("section-calculated.csv");
    }

    static Stream<Map<String, String>> published() throws IOException {
        return rows("section-published.csv");
    }

    @ParameterizedTest
    @MethodSource({"calculated", "published"})
    void matchesTheSeparateCalculation(Map<String, String> row) {
        Result result = solve(row);
        row.forEach(
                (key, text) -> {
                    if (key.startsWith("expected_")) {
                        assertValue(
                                Double.parseDouble(text),
                                result,
                                key.substring("expected_".length()),
                                TOLERANCE);
                    }
                });
    }

    @ParameterizedTest
    @MethodSource("published")
    void matchesThePrintedTable(Map<String, String> row) {
        Result result = solve(row);
        assertEquals(
                Double.parseDouble(row.get("printed_active_length")),
                value(result, "active_length"),
                0.01);
        assertEquals(
                Double.parseDouble(row.get("printed_inclination")),
                value(result, "inclination_at_90_percent"),
                0.2);
    }

    private static Result solve(Map<String, String> row) {
        return section(
                String.join(
                        " ",
                        row.keySet().stream()
                                .filter(key -> Cases.SECTION.descriptor().input(key).isPresent())
                                .map(key -> key + "=" + row.get(key))
                                .toList()));
    }

    private static Stream<Map<String, String>> rows(String name) throws IOException {
        List<String> lines =
                Files.readAllLines(
                                Path.of(
                                        System.getProperty("shearline.root"),
                                        "tests/data/reference",
                                        name),
                                StandardCharsets.UTF_8)
                        .stream()
                        .filter(line -> !line.startsWith("#"))
                        .toList();
        String[] keys = lines.get(0).split(",");
        return lines.stream()
                .skip(1)
                .map(
                        line -> {
                            Map<String, String> row = new LinkedHashMap<>();
                            String[] cells = line.split(",");
                            for (int i = 0; i < cells.length; i++) {
                                row.put(keys[i], cells[i]);
                            }
                            row.values().removeIf(String::isEmpty);
                            return row;
                        });
    }
}
