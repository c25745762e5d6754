package org.shearline.launcher;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;

/**
 * The user's folder for what makes a second start faster. The start script names one for each build
 * and place of installation. Everything works without it.
 */
final class Cache {
    private static final String OWNER = "installation";

    private Cache() {}

    /** Empty if the folder cannot be used. */
    static Optional<Path> folder(Installation installation) {
        String name = System.getProperty("shearline.cache", "");
        if (name.isEmpty()) {
            return Optional.empty();
        }
        Path folder = Path.of(name).toAbsolutePath();
        try {
            if (!Files.exists(folder.resolve(OWNER))) {
                // The jar's name holds the build's time, so it goes when the build is replaced.
                String owner = installation.jars().get(0).toString();
                Files.writeString(Files.createDirectories(folder).resolve(OWNER), owner);
                deleteOrphans(folder.resolve("..").normalize());
            }
        } catch (IOException | InvalidPathException e) {
            return Optional.empty();
        }
        return Optional.of(folder).filter(Folders::isUsable);
    }

    private static void deleteOrphans(Path caches) throws IOException {
        try (DirectoryStream<Path> folders = Files.newDirectoryStream(caches)) {
            for (Path folder : folders) {
                Path owner = folder.resolve(OWNER);
                if (Files.exists(owner) && Files.notExists(Path.of(Files.readString(owner)))) {
                    Folders.delete(folder);
                }
            }
        }
    }
}
