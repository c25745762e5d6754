package org.shearline.product.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A process to run as a user would: with no display, and in a home folder of the tests' own. */
final class Command {
    /** The folder of the unpacked product. */
    static final Path PRODUCT = Path.of(System.getProperty("shearline.product"));

    /** The checkout. */
    static final Path ROOT = Path.of(System.getProperty("shearline.root"));

    private static final Path SCRATCH = Path.of("target").toAbsolutePath();
    private static final int LIMIT_MINUTES = 8;

    private final ProcessBuilder builder;

    private Command(List<String> words) {
        builder = new ProcessBuilder(words);
        Map<String, String> environment = builder.environment();
        environment.keySet().removeIf(name -> name.matches("SHEARLINE_.*|(WAYLAND_)?DISPLAY"));
        environment.put("JAVA_HOME", System.getProperty("java.home"));
        environment.put("XDG_CACHE_HOME", SCRATCH.resolve("cache").toString());
        try {
            environment.put("HOME", Files.createDirectories(SCRATCH.resolve("home")).toString());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The packaged start script. Each argument is taken as its text, so paths will do. */
    static Command shearline(Object... arguments) {
        return of(PRODUCT.resolve("shearline"), arguments);
    }

    static Command of(Object program, Object... arguments) {
        return new Command(
                Stream.concat(Stream.of(program), Stream.of(arguments))
                        .map(String::valueOf)
                        .toList());
    }

    Command in(Path folder) {
        builder.directory(folder.toFile());
        return this;
    }

    Command env(String name, Object value) {
        builder.environment().put(name, String.valueOf(value));
        return this;
    }

    Command unset(String name) {
        builder.environment().remove(name);
        return this;
    }

    /** The caller reads the output and ends the process. */
    Process start() {
        try {
            Process process = builder.start();
            process.getOutputStream().close();
            return process;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Outcome run() {
        return finish(start());
    }

    /** Reads what is left of the output and waits for the end. */
    static Outcome finish(Process process) {
        CompletableFuture<String> out = read(process.getInputStream());
        CompletableFuture<String> err = read(process.getErrorStream());
        try {
            assertTrue(process.waitFor(LIMIT_MINUTES, TimeUnit.MINUTES), "the process hangs");
            return new Outcome(process.exitValue(), out.join(), err.join());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        } finally {
            process.destroyForcibly();
        }
    }

    private static CompletableFuture<String> read(InputStream stream) {
        return CompletableFuture.supplyAsync(
                () -> {
                    try (stream) {
                        return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                },
                task -> new Thread(task).start());
    }
}
