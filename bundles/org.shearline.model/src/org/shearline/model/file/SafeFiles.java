package org.shearline.model.file;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import org.shearline.model.content.Ids;

/** Replaces a file so that a crash or a full disk leaves either the old content or the new. */
public final class SafeFiles {
    private static final int MAX_LINKS = 40;

    private SafeFiles() {}

    /** What goes into a file. */
    public interface Content {
        /** Writes it all, and leaves the stream open. */
        void writeTo(OutputStream out) throws IOException;
    }

    /** Fills the temporary file that will take the target's place. */
    interface Filler {
        void fill(FileChannel channel) throws IOException;
    }

    /**
     * Writes a temporary file beside the target, forces it to disk and renames it. The target keeps
     * its permissions, and a symbolic link stays a link.
     *
     * @throws IOException with a message for the user; the old file is then untouched
     */
    public static void write(Path file, byte[] bytes) throws IOException {
        write(
                file,
                channel -> {
                    ByteBuffer buffer = ByteBuffer.wrap(bytes);
                    while (buffer.hasRemaining()) {
                        channel.write(buffer);
                    }
                });
    }

    /** As {@link #write(Path, byte[])}, for content that is too long to hold in memory. */
    public static void stream(Path file, Content content) throws IOException {
        write(file, channel -> content.writeTo(Channels.newOutputStream(channel)));
    }

    static void write(Path file, Filler filler) throws IOException {
        try {
            replace(followLinks(file), filler);
        } catch (IOException e) {
            String kept = Files.isRegularFile(file) ? " The file on disk is unchanged." : "";
            throw new IOException("Cannot save " + file + ": " + reason(e) + "." + kept, e);
        }
    }

    /** The cause of a failed file operation in plain words, without the file's name. */
    public static String reason(IOException failure) {
        if (failure instanceof FileSystemException system && system.getReason() != null) {
            return system.getReason();
        }
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        return failure instanceof NoSuchFileException
                ? "no such file or folder"
                : String.valueOf(failure.getMessage());
    }

    private static void replace(Path target, Filler filler) throws IOException {
        if (Files.exists(target) && !Files.isRegularFile(target)) {
            throw new IOException("it is not an ordinary file");
        }
        if (Files.exists(target) && !Files.isWritable(target)) {
            throw new IOException("the file is read-only");
        }
        Path temporary = target.resolveSibling("." + Ids.create("shearline") + ".tmp");
        try {
            try (FileChannel channel =
                    FileChannel.open(
                            temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                // So that Ctrl-C leaves nothing behind.
                temporary.toFile().deleteOnExit();
                copyPermissions(target, temporary);
                filler.fill(channel);
                channel.force(true);
            }
            Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
        } catch (AccessDeniedException e) {
            throw new IOException("the folder is read-only, or the file is in use", e);
        } finally {
            Files.deleteIfExists(temporary);
        }
    }

    private static Path followLinks(Path file) throws IOException {
        Path target = file.toAbsolutePath();
        for (int links = 0; Files.isSymbolicLink(target); links++) {
            if (links == MAX_LINKS) {
                throw new IOException("its symbolic links form a circle");
            }
            target = target.resolveSibling(Files.readSymbolicLink(target));
        }
        return target;
    }

    private static void copyPermissions(Path from, Path to) throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(to, PosixFileAttributeView.class);
        if (view == null || !Files.exists(from)) {
            return;
        }
        PosixFileAttributes old = Files.readAttributes(from, PosixFileAttributes.class);
        try {
            view.setPermissions(old.permissions());
            view.setGroup(old.group());
            view.setOwner(old.owner());
        } catch (FileSystemException ignored) {
            // Only root may give a file away, and some network shares have no permissions at all.
        }
    }
}
