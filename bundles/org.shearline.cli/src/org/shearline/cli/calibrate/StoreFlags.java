package org.shearline.cli.calibrate;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.shearline.cli.support.UsageException;
import org.shearline.engine.calibration.CalibrationResult;
import org.shearline.engine.calibration.Calibrations;
import org.shearline.engine.calibration.LawResult;
import org.shearline.model.Calibration;
import org.shearline.model.Project;
import org.shearline.model.TestSeries;
import org.shearline.model.file.Libraries;
import org.shearline.model.file.Projects;
import picocli.CommandLine.Option;

/** The options that keep a fitted law in a project. */
final class StoreFlags {
    @Option(names = "--store", description = "Store the law in the project that the tests are in.")
    private boolean store;

    @Option(
            names = "--into",
            paramLabel = "FILE.shear",
            description = "Store the law in this project, which is created if need be.")
    private Path into;

    @Option(
            names = "--name",
            paramLabel = "NAME",
            description = "The stored calibration's name. One of that name is replaced.")
    private String name;

    /** The project to store in, if any; found before the work, so that a bad call fails at once. */
    Optional<Project> target(Optional<Project> source) throws IOException {
        if (into == null) {
            if (store && source.isEmpty()) {
                throw new UsageException(
                        "A table cannot hold a calibration; use --into FILE.shear.");
            }
            if (!store && name != null) {
                throw new UsageException("--name needs --store or --into.");
            }
            return store ? source : Optional.empty();
        }
        String file = String.valueOf(into.getFileName());
        if (!file.endsWith(Projects.EXTENSION)) {
            throw new UsageException("--into needs a file that ends in .shear, not " + into + ".");
        }
        if (!Files.exists(into)) {
            return Optional.of(Projects.create(file.substring(0, file.lastIndexOf('.'))));
        }
        boolean same =
                source.isPresent()
                        && Files.isSameFile(into, Projects.path(source.get()).orElseThrow());
        return same ? source : Optional.of(Projects.load(into));
    }

    /** Saves the project with the law in it, and returns a line that says so. */
    String store(
            Project project,
            TestSource source,
            List<String> rules,
            CalibrationResult result,
            LawResult law)
            throws IOException {
        String wanted = name == null ? Calibrations.nameFor(source.name()) : name;
        Optional<Calibration> existing =
                project.getCalibrations().stream()
                        .filter(calibration -> wanted.equals(calibration.getName()))
                        .findFirst();
        Calibration calibration =
                existing.orElseGet(() -> Calibrations.create(wanted, result, law));
        if (existing.isPresent()) {
            Calibrations.fill(calibration, result, law);
        } else {
            project.getCalibrations().add(calibration);
        }
        calibration.setSeries(
                source.series()
                        .filter(Libraries.available(project, TestSeries.class)::contains)
                        .orElse(null));
        calibration.setSource(
                calibration.getSource()
                        + ", from "
                        + source.name()
                        + (rules.isEmpty() ? "" : " where " + String.join(" and ", rules)));
        Path file = into == null ? Projects.path(project).orElseThrow() : into;
        Projects.save(project, file);
        return (existing.isPresent() ? "Replaced" : "Stored")
                + " '"
                + wanted
                + "' (law "
                + law.id()
                + ") in "
                + file
                + ".";
    }
}
