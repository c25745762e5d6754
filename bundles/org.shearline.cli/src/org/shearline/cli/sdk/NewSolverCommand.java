package org.shearline.cli.sdk;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.shearline.api.Solver;
import org.shearline.api.SolverDescriptor;
import org.shearline.cli.support.Context;
import org.shearline.cli.support.Exit;
import org.shearline.cli.support.UsageException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes a Maven project for a custom solver. */
@Command(
        name = "new-solver",
        description = "Write a small Maven project for a solver of your own.",
        footer = {
            "%nExample:",
            "  shearline new-solver tool-life",
            "  mvn -f tool-life install",
            "  shearline solve tool-life " + NewSolverCommand.SAMPLE_CASE
        })
public final class NewSolverCommand implements Callable<Integer> {
    static final String SAMPLE_CASE = "speed=200 taylor_speed=400 taylor_exponent=0.25";

    private final Context context;

    @Parameters(paramLabel = "DIR", description = "A new or empty folder.")
    private Path folder;

    @Option(
            names = "--id",
            paramLabel = "ID",
            description = "The solver's id, such as tool-life. Default: the folder's name.")
    private String givenId;

    public NewSolverCommand(Context context) {
        this.context = context;
    }

    @Override
    public Integer call() throws IOException {
        requireEmptyFolder();
        String id = givenId == null ? idFromFolder() : givenId;
        requireFree(id);
        Bundle api = FrameworkUtil.getBundle(Solver.class);
        new SolverProject(id, api.adapt(File.class).toPath()).writeTo(folder);
        context.tell("Wrote the solver " + id + " to " + folder + ". Build, install and run it:");
        context.tell("  mvn -f " + quoted(folder.toString()) + " install");
        context.tell("  shearline solve " + id + " " + SAMPLE_CASE);
        return Exit.DONE;
    }

    private void requireEmptyFolder() throws IOException {
        if (Files.isDirectory(folder)) {
            try (Stream<Path> entries = Files.list(folder)) {
                if (entries.anyMatch(entry -> !entry.endsWith(".git"))) {
                    throw new UsageException(folder + " is not empty. Name a new folder.");
                }
            }
        } else if (Files.exists(folder)) {
            throw new UsageException(folder + " is a file. Name a new folder.");
        }
    }

    private String idFromFolder() {
        String name = String.valueOf(folder.toAbsolutePath().normalize().getFileName());
        String id =
                name.toLowerCase(Locale.ROOT)
                        .replaceAll("[^a-z0-9]+", "-")
                        .replaceAll("^[^a-z]+|-$", "");
        return id.isEmpty() ? "my-solver" : id;
    }

    private void requireFree(String id) {
        try {
            SolverDescriptor.builder(id, "", "");
        } catch (IllegalArgumentException e) {
            throw new UsageException(e.getMessage() + ".");
        }
        if (context.catalog().find(id).isPresent()) {
            throw new UsageException(
                    "A solver '" + id + "' is already installed. Choose another id with --id.");
        }
    }

    private static String quoted(String path) {
        return path.matches("[\\w./\\\\:-]+") ? path : '"' + path + '"';
    }
}
