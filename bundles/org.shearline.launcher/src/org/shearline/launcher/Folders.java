package org.shearline.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;

/** Makes, copies and deletes the folders that hold the framework's state. */
final class Folders {
    private Folders() {}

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
