package org.shearline.engine.dropins;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Where drop-ins lie: the folder that the environment names, if any, and the user's own. */
record DropinFolders(Optional<Path> extra, Path user) {
    private static final String VARIABLE = "SHEARLINE_DROPINS";

    static DropinFolders ofThisUser() {
        return new DropinFolders(
                Optional.ofNullable(System.getenv(VARIABLE))
                        .filter(name -> !name.isEmpty())
                        .map(name -> Path.of(name).toAbsolutePath().normalize()),
                Path.of(System.getProperty("user.home"), ".shearline", "dropins").toAbsolutePath());
    }

    /** In the order of loading, so the extra folder's jar wins over an installed copy. */
    List<Path> jars(Consumer<String> problems) {
        List<Path> jars = new ArrayList<>();
        for (Path folder : Stream.concat(extra.stream(), Stream.of(user)).distinct().toList()) {
            if (Files.isDirectory(folder)) {
                try (Stream<Path> files = Files.list(folder)) {
                    files.filter(DropinFolders::isJar).sorted().forEach(jars::add);
                } catch (IOException e) {
                    problems.accept("The drop-ins folder " + folder + " cannot be read.");
                }
            } else if (!folder.equals(user)) {
                problems.accept(VARIABLE + " names " + folder + ", which is not a folder.");
            }
        }
        return jars;
    }

    /** Hidden files, such as the {@code ._x.jar} that macOS leaves on shares, do not count. */
    static boolean isJar(Path file) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        return name.endsWith(".jar") && !name.startsWith(".");
    }
}
