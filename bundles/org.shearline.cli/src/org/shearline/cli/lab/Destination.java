package org.shearline.cli.lab;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.shearline.api.Quantity;
import org.shearline.api.unit.ValueException;
import org.shearline.cli.support.Context;
import org.shearline.cli.support.UsageException;
import org.shearline.engine.Suggestions;
import org.shearline.model.Project;
import org.shearline.model.TestSeries;
import org.shearline.model.file.Projects;
import org.shearline.tables.series.SeriesTarget;
import org.shearline.tables.series.SeriesTarget.NewTest;
import picocli.CommandLine.Option;

/** The project and the series that new tests go into, and the values that they share. */
final class Destination {
    @Option(
            names = "--into",
            paramLabel = "FILE.shear",
            description = "The project to add to. It is created if need be.")
    private Path file;

    @Option(
            names = "--series",
            paramLabel = "NAME",
            description =
                    "The series to add to or to create. Without it, a new one is named after the"
                            + " file.")
    private String seriesName;

    @Option(
            names = "--material",
            paramLabel = "NAME",
            description = "The material of the new tests that name none.")
    private String material;

    Optional<Path> file() {
        return Optional.ofNullable(file);
    }

    /** Refuses a call that describes tests but has nowhere to put them, or a wrong place. */
    void check(List<String> assignments) {
        if (file == null && (seriesName != null || material != null || !assignments.isEmpty())) {
            throw new UsageException(
                    "KEY=VALUE, --series and --material describe a new test; name its project"
                            + " with --into FILE.shear.");
        }
        if (file != null && !file.toString().endsWith(Projects.EXTENSION)) {
            throw new UsageException("--into needs a project, whose name ends in .shear: " + file);
        }
        if (seriesName != null && seriesName.isBlank() || material != null && material.isBlank()) {
            throw new UsageException("--series and --material need a name that is not empty.");
        }
    }

    /** What the call says of every new test. */
    NewTest shared(List<String> assignments, List<Quantity> known) {
        Map<String, Object> values = new LinkedHashMap<>();
        for (String assignment : assignments) {
            String[] parts = assignment.split("=", 2);
            if (parts.length < 2) {
                throw new UsageException("'" + assignment + "' is not of the form KEY=VALUE.");
            }
            if (values.put(parts[0], value(quantity(parts[0], known), parts[1])) != null) {
                throw new UsageException(parts[0] + " is given twice.");
            }
        }
        return new NewTest(values, Optional.ofNullable(material).map(String::strip));
    }

    private static Quantity quantity(String key, List<Quantity> known) {
        List<String> keys = known.stream().map(Quantity::key).toList();
        if (!keys.contains(key)) {
            throw new UsageException(
                    "A test has no key '" + key + "'." + Suggestions.didYouMean(key, keys));
        }
        return known.get(keys.indexOf(key));
    }

    private static Object value(Quantity quantity, String text) {
        try {
            Object value = quantity.parse(text);
            Optional<String> problem = quantity.problemWith(value);
            if (problem.isPresent()) {
                throw new UsageException(problem.get() + ".");
            }
            return value;
        } catch (ValueException e) {
            throw new UsageException(quantity.key() + ": " + e.getMessage() + ".", e);
        }
    }

    /** Adds the tests and saves the project. If it throws, the file is as it was. */
    TestSeries add(List<NewTest> tests, Path source, Context context) throws IOException {
        Project project =
                Files.exists(file) ? Projects.load(file) : Projects.create(SeriesTarget.stem(file));
        String name = seriesName == null ? SeriesTarget.freeName(project, source) : seriesName;
        SeriesTarget target = new SeriesTarget(project, name, source);
        target.add(tests);
        Projects.save(project, file);
        target.notes().forEach(note -> context.tell(file + ": " + note));
        return target.series();
    }

    /** Says what {@link #add} did. */
    String summary(int added, TestSeries series) {
        return "Added "
                + added
                + (added == 1 ? " test" : " tests")
                + " to the series '"
                + series.getName()
                + "' of "
                + file
                + ".";
    }
}
