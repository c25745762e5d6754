package org.shearline.cli.calibrate;

import static org.shearline.api.Quantities.MEASURED_CUTTING_FORCE;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.shearline.api.Quantity;
import org.shearline.api.unit.ValueException;
import org.shearline.cli.lab.TableFlags;
import org.shearline.cli.support.Context;
import org.shearline.cli.support.Named;
import org.shearline.cli.support.UsageException;
import org.shearline.engine.Case;
import org.shearline.engine.Suggestions;
import org.shearline.engine.calibration.TestRecord;
import org.shearline.model.Project;
import org.shearline.model.TestSeries;
import org.shearline.model.content.Labels;
import org.shearline.model.content.Values;
import org.shearline.model.file.Libraries;

/**
 * The tests that a call names.
 *
 * @param series where they come from a project
 */
record TestSource(String name, List<TestRecord> tests, Optional<TestSeries> series) {
    static TestSource ofTable(Path file, TableFlags flags, Context context) throws IOException {
        List<TestRecord> tests =
                flags.read(file, TestRecord.QUANTITIES, context::tell)
                        .rows()
                        .map(
                                row -> {
                                    Map<String, Object> values = new LinkedHashMap<>(row.values());
                                    row.carried().forEach(values::putIfAbsent);
                                    row.material()
                                            .ifPresent(
                                                    material ->
                                                            values.put(Case.MATERIAL, material));
                                    return new TestRecord(
                                            "line " + row.line(), values, row.problems());
                                })
                        .toList();
        return new TestSource(String.valueOf(file.getFileName()), tests, Optional.empty());
    }

    /** Without a name, the project must have just one series with cutting forces. */
    static TestSource ofProject(Project project, Optional<String> name) {
        List<TestSeries> all = Libraries.available(project, TestSeries.class);
        TestSeries series =
                name.map(wanted -> Named.find(all, wanted, "series")).orElseGet(() -> only(all));
        return new TestSource(Labels.name(series), TestRecord.of(series), Optional.of(series));
    }

    /** With the values of these {@code KEY=VALUE} words in each test that lacks them. */
    List<TestRecord> filledWith(List<String> words) {
        Map<String, Object> fill = new LinkedHashMap<>();
        words.forEach(word -> read(word, fill));
        return tests.stream()
                .map(
                        test -> {
                            Map<String, Object> values = new LinkedHashMap<>(test.values());
                            fill.forEach(values::putIfAbsent);
                            return new TestRecord(test.place(), values, test.problems());
                        })
                .toList();
    }

    private static void read(String word, Map<String, Object> fill) {
        String[] parts = word.split("=", 2);
        if (parts.length < 2) {
            throw new UsageException(
                    "'" + word + "' is not KEY=VALUE. One file is calibrated at a time.");
        }
        List<String> keys = TestRecord.QUANTITIES.stream().map(Quantity::key).toList();
        if (!keys.contains(parts[0])) {
            throw new UsageException(
                    "A calibration takes no '"
                            + parts[0]
                            + "'."
                            + Suggestions.didYouMean(parts[0], keys)
                            + " To select tests, use --where.");
        }
        try {
            fill.put(parts[0], TestRecord.QUANTITIES.get(keys.indexOf(parts[0])).parse(parts[1]));
        } catch (ValueException e) {
            throw new UsageException(parts[0] + ": " + e.getMessage() + ".");
        }
    }

    private static TestSeries only(List<TestSeries> all) {
        List<TestSeries> measured =
                all.stream()
                        .filter(
                                series ->
                                        series.getTests().stream()
                                                .anyMatch(
                                                        test ->
                                                                Values.of(test)
                                                                        .containsKey(
                                                                                MEASURED_CUTTING_FORCE
                                                                                        .key())))
                        .toList();
        if (measured.isEmpty()) {
            throw new UsageException(
                    "The project has no test series with measured_cutting_force. Add one with 'shearline import'.");
        }
        if (measured.size() > 1) {
            throw new UsageException(
                    "Name the series with --series: "
                            + measured.stream()
                                    .map(series -> "'" + Labels.name(series) + "'")
                                    .collect(Collectors.joining(", "))
                            + ".");
        }
        return measured.get(0);
    }
}
