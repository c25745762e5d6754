package org.shearline.team.git;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jgit.util.FileUtils;

/**
 * Keeps files on disk while they are replaced, so that putting them back takes no memory and no
 * free space: a full disk is the likeliest reason for having to.
 */
final class Backup implements AutoCloseable {
    private final Path folder;
    private final Map<Path, Path> kept = new LinkedHashMap<>();
    private final List<Path> absent = new ArrayList<>();

    Backup(Path parent) throws IOException {
        folder = Files.createTempDirectory(parent, "backup");
    }

    /** Notes a file as it is now. It may then be deleted or renamed over, but not written into. */
    void keep(Path file) throws IOException {
        if (!isFileOrLink(file)) {
            absent.add(file);
            return;
        }
        Path copy = folder.resolve(Integer.toString(kept.size()));
        if (Files.isSymbolicLink(file) || !link(copy, file)) {
            Files.copy(file, copy, LinkOption.NOFOLLOW_LINKS, StandardCopyOption.COPY_ATTRIBUTES);
        }
        kept.put(file, copy);
    }

    void restore() throws IOException {
        for (Path file : absent) {
            deleteHalfWritten(file);
            if (isFileOrLink(file)) {
                Files.delete(file);
            }
        }
        for (Map.Entry<Path, Path> entry : kept.entrySet()) {
            Path file = entry.getKey();
            deleteHalfWritten(file);
            FileUtils.mkdirs(file.toFile().getParentFile(), true);
            Files.move(entry.getValue(), file, StandardCopyOption.REPLACE_EXISTING);
        }
    }

    @Override
    public void close() throws IOException {
        FileUtils.delete(folder.toFile(), FileUtils.RECURSIVE | FileUtils.IGNORE_ERRORS);
    }

    private static boolean isFileOrLink(Path file) {
        return Files.isRegularFile(file) || Files.isSymbolicLink(file);
    }

    /** False on a file system without hard links. */
    private static boolean link(Path link, Path file) throws IOException {
        try {
            Files.createLink(link, file);
            return true;
        } catch (UnsupportedOperationException | FileSystemException e) {
            return false;
        }
    }

    /** JGit leaves the temporary file behind when it cannot finish writing one. */
    private static void deleteHalfWritten(Path file) throws IOException {
        Path parent = file.resolve("..").normalize();
        if (!Files.isDirectory(parent)) {
            return;
        }
        String start = "._" + file.getFileName();
        try (DirectoryStream<Path> temporary = Files.newDirectoryStream(parent, "._*.tmp")) {
            for (Path each : temporary) {
                if (String.valueOf(each.getFileName()).startsWith(start)) {
                    Files.delete(each);
                }
            }
        }
    }
}
