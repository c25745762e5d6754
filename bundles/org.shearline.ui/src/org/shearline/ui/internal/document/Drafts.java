package org.shearline.ui.internal.document;

import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.shearline.model.file.SafeFiles;

/** Keeps unsaved edits in a folder, where they outlive a crash. */
public final class Drafts {
    private static final String SUFFIX = ".draft";

    private final Path folder;

    /**
     * The unsaved content of a project.
     *
     * @param store the draft's own file: a line that names the project's file, then the content
     */
    public record Draft(Path store, Path file, Instant time) {
        /** The project as it would have been saved. */
        public byte[] content() throws IOException {
            byte[] bytes = Files.readAllBytes(store);
            return Arrays.copyOfRange(bytes, heading(file).length, bytes.length);
        }
    }

    public Drafts(Path folder) {
        this.folder = folder;
    }

    /** The drafts of the running workbench's workspace. */
    public static Drafts ofWorkspace() {
        Bundle bundle = FrameworkUtil.getBundle(Drafts.class);
        return new Drafts(Platform.getStateLocation(bundle).toPath().resolve("drafts"));
    }

    /** A place for one editor's draft, which no earlier editor has used. */
    public Path newStore() {
        return folder.resolve(UUID.randomUUID() + SUFFIX);
    }

    /** Replaces the draft in a store safely. */
    public void write(Path store, Path file, byte[] content) throws IOException {
        var bytes = new ByteArrayOutputStream();
        bytes.writeBytes(heading(file));
        bytes.writeBytes(content);
        Files.createDirectories(folder);
        SafeFiles.write(store, bytes.toByteArray());
    }

    /** Every readable draft, the newest first. */
    public List<Draft> all() {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> stores = Files.list(folder)) {
            return stores.filter(store -> store.toString().endsWith(SUFFIX))
                    .flatMap(store -> read(store).stream())
                    .sorted(Comparator.comparing(Draft::time).reversed())
                    .toList();
        } catch (IOException e) {
            return List.of();
        }
    }

    private static Optional<Draft> read(Path store) {
        try (BufferedReader in = Files.newBufferedReader(store, StandardCharsets.UTF_8)) {
            Path file = Path.of(new URI(Objects.toString(in.readLine(), "")));
            Instant time = Files.getLastModifiedTime(store).toInstant();
            return Optional.of(new Draft(store, file, time));
        } catch (IOException
                | URISyntaxException
                | IllegalArgumentException
                | FileSystemNotFoundException e) {
            return Optional.empty();
        }
    }

    private static byte[] heading(Path file) {
        return (file.toUri().toASCIIString() + "\n").getBytes(StandardCharsets.US_ASCII);
    }
}
