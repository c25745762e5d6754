package org.shearline.cli.sdk;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.shearline.model.file.SafeFiles;

/** The files of a new solver project. It holds a copy of the API, so it builds anywhere. */
record SolverProject(String id, Path apiJar) {
    private static final List<String> FILES =
            List.of(
                    "pom.xml",
                    "README.md",
                    ".gitignore",
                    "src/main/java/com/example/solver/ToolLifeSolver.java",
                    "src/test/java/com/example/solver/ToolLifeSolverTest.java");

    void writeTo(Path folder) throws IOException {
        try {
            for (String file : FILES) {
                int name = file.lastIndexOf('/') + 1;
                Files.createDirectories(folder.resolve(file.substring(0, name)));
                Files.writeString(folder.resolve(file), filled(file.substring(name)));
            }
            Path lib = Files.createDirectories(folder.resolve("lib"));
            Files.write(lib.resolve("shearline-api.jar"), Files.readAllBytes(apiJar));
        } catch (FileSystemException e) {
            throw new IOException(
                    "Cannot write to " + folder + ": " + SafeFiles.reason(e) + ".", e);
        }
    }

    private String filled(String fileName) throws IOException {
        String resource = "template/" + fileName.replaceFirst("^\\.", "") + ".template";
        try (InputStream template = SolverProject.class.getResourceAsStream(resource)) {
            return new String(template.readAllBytes(), StandardCharsets.UTF_8)
                    .replace("@ID@", id)
                    .replace("@SAMPLE_CASE@", NewSolverCommand.SAMPLE_CASE);
        }
    }
}
