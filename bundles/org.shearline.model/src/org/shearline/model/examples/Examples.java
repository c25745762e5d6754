package org.shearline.model.examples;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.shearline.model.Project;
import org.shearline.model.file.Projects;
import org.shearline.model.file.SafeFiles;

/** The example projects, which the build copies here from the {@code examples} folder. */
public final class Examples {
    /** The example that runs when no file is named. It needs no library. */
    public static final String BUILT_IN = "tour.shear";

    /** The starter library of materials. */
    public static final String STARTER_LIBRARY = "materials.shear";

    private static final List<String> NAMES =
            List.of(
                    BUILT_IN,
                    "contact-and-friction.shear",
                    "chip-flow.shear",
                    "oblique-edges.shear",
                    "cylindrical-face.shear",
                    "prediction.shear",
                    "optimization.shear",
                    STARTER_LIBRARY);

    private static final List<String> DATA_FILES =
            List.of("lab-sheet.csv", "dynamometer-record.csv");

    private Examples() {}

    /** The file names of the example projects, the built-in one first. */
    public static List<String> names() {
        return NAMES;
    }

    /**
     * All that {@link #writeTo} writes: the projects, then the laboratory files to try imports on.
     */
    public static List<String> namesWithData() {
        return Stream.concat(NAMES.stream(), DATA_FILES.stream()).toList();
    }

    /** A fresh copy of the built-in example. */
    public static Project builtIn() {
        return open(BUILT_IN);
    }

    /** A fresh copy of the starter library. */
    public static Project starterLibrary() {
        return open(STARTER_LIBRARY);
    }

    /**
     * Writes the examples that the folder lacks, creating it if need be. A file that is there
     * already is never replaced, since the user may have changed it.
     *
     * @return the files that were written
     */
    public static List<Path> writeTo(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        List<Path> written = new ArrayList<>();
        for (String name : namesWithData()) {
            Path file = folder.resolve(name);
            if (!Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
                SafeFiles.write(file, bytes(name));
                written.add(file);
            }
        }
        return written;
    }

    private static Project open(String name) {
        try {
            return Projects.readAlone(bytes(name), Path.of(name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static byte[] bytes(String name) throws IOException {
        try (InputStream in = Examples.class.getResourceAsStream(name)) {
            if (in == null) {
                throw new IOException("The installation is damaged: it lacks the example " + name);
            }
            return in.readAllBytes();
        }
    }
}
