package org.shearline.workbench.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardWatchEventKinds;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import org.eclipse.core.runtime.ILog;

/** Lets a second start hand its files to the workbench that holds the workspace. */
final class OpenRequests {
    private static final String SUFFIX = ".request";

    private final Path folder;

    OpenRequests(Path workspace) {
        folder = workspace.resolve(".metadata").resolve("open-requests");
    }

    void send(List<Path> files) throws IOException {
        Files.createDirectories(folder);
        for (Path file : files) {
            String name = UUID.randomUUID().toString();
            Path draft = Files.writeString(folder.resolve(name), file.toString());
            Files.move(draft, folder.resolve(name + SUFFIX), StandardCopyOption.ATOMIC_MOVE);
        }
    }

    /** Passes each requested file to {@code opener} until the returned thread is interrupted. */
    Thread listen(Consumer<Path> opener) {
        Thread thread = new Thread(() -> watch(opener), "Shearline open requests");
        thread.setDaemon(true);
        thread.start();
        return thread;
    }

    private void watch(Consumer<Path> opener) {
        try (WatchService watcher = folder.getFileSystem().newWatchService()) {
            Files.createDirectories(folder).register(watcher, StandardWatchEventKinds.ENTRY_CREATE);
            WatchKey key;
            do {
                receive(opener);
                key = watcher.take();
                key.pollEvents();
            } while (key.reset());
        } catch (IOException e) {
            ILog.get().warn("Files named by a second start will not be opened", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void receive(Consumer<Path> opener) throws IOException {
        try (DirectoryStream<Path> requests = Files.newDirectoryStream(folder, "*" + SUFFIX)) {
            for (Path request : requests) {
                String file = Files.readString(request, StandardCharsets.UTF_8);
                Files.delete(request);
                opener.accept(Path.of(file));
            }
        }
    }
}
