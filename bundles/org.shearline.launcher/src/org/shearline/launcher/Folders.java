package org.shearline.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;

/** Makes, copies and deletes the folders that hold the framework's state. */
final class Folders {
    private static final long LEAST_FREE_BYTES = 2_000_000;

    private Folders() {}

    /** Equinox keeps folders as URLs and cuts them at # and ?, and cannot bear a full disk. */
    static boolean isUsable(Path folder) {
        return Files.isDirectory(folder)
                && Files.isWritable(folder)
                && folder.toFile().getUsableSpace() >= LEAST_FREE_BYTES
                && !folder.toString().matches(".*[#?].*");
    }

    /** A temporary folder in the first place that will take one. */
    static Path temporary() throws IOException {
        String system = System.getProperty("java.io.tmpdir");
        for (String place : List.of(system, "/tmp", "/dev/shm", System.getProperty("user.home"))) {
            if (isUsable(Path.of(place))) {
                return temporaryIn(Path.of(place).toAbsolutePath());
            }
        }
        throw new IOException(
                "the temporary folder "
                        + system
                        + " is full or read-only. Make room there, or"
                        + " set TMPDIR to another");
    }

    /** A new private folder, which is deleted when the process ends. */
    static Path temporaryIn(Path parent) throws IOException {
        // Files.createTempDirectory would spend tens of milliseconds on seeding SecureRandom.
        Path folder = parent.resolve("shearline-" + Long.toHexString(System.nanoTime()));
        if (parent.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            var ownerOnly = PosixFilePermissions.fromString("rwx------");
            Files.createDirectory(folder, PosixFilePermissions.asFileAttribute(ownerOnly));
        } else {
            Files.createDirectory(folder);
        }
        Runtime.getRuntime().addShutdownHook(new Thread(() -> delete(folder)));
        return folder;
    }

    static void copyContent(Path from, Path to) throws IOException {
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(from)) {
            for (Path entry : entries) {
                Path copy = to.resolve(from.relativize(entry));
                if (Files.isDirectory(entry)) {
                    copyContent(entry, Files.createDirectories(copy));
                } else {
                    Files.write(copy, Files.readAllBytes(entry));
                }
            }
        }
    }

    /** Deletes as much as it can, and follows no link. */
    static boolean delete(Path path) {
        File[] children = Files.isSymbolicLink(path) ? null : path.toFile().listFiles();
        if (children != null) {
            for (File child : children) {
                delete(child.toPath());
            }
        }
        return path.toFile().delete();
    }
}
