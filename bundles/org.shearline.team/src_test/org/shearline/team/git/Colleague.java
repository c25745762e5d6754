package org.shearline.team.git;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.function.Executable;
import org.shearline.model.Project;
import org.shearline.model.examples.Examples;
import org.shearline.model.file.Projects;
import org.shearline.team.merge.Conflict;
import org.shearline.team.merge.Side;

/** One person with a clone, who answers prompts as the test has told them to. */
final class Colleague implements Prompts {
    static final String TOUR = Examples.BUILT_IN;

    final List<String> asked = new ArrayList<>();
    final Path folder;
    final Path home;
    Side side;
    String secret;
    boolean trustsHosts = true;
    boolean cancels;

    Colleague(Path root, String name) {
        home = root.resolve(name);
        folder = home.resolve("lab #1");
    }

    Access access() {
        return new Access(this, () -> cancels, home);
    }

    Workspace workspace() {
        return new Workspace(folder);
    }

    void shareExamples(String address) throws IOException {
        Examples.writeTo(folder);
        Sharing.share(folder, address, access());
        publish();
    }

    void cloneFrom(String address) throws IOException {
        Sharing.cloneInto(folder, address, access());
    }

    Project load(String name) throws IOException {
        return Projects.load(folder.resolve(name));
    }

    void edit(String name, Consumer<Project> change) throws IOException {
        Project project = load(name);
        change.accept(project);
        Projects.save(project, folder.resolve(name));
    }

    void write(String path, String text) throws IOException {
        Path file = folder.resolve(path);
        Files.createDirectories(file.resolve("..").normalize());
        Files.writeString(file, text);
    }

    void commit() throws IOException {
        List<String> paths = workspace().changes().stream().map(FileChange::path).toList();
        workspace().commit(paths, "Work", new Author(String.valueOf(home.getFileName()), ""));
    }

    void publish() throws IOException {
        commit();
        assertTrue(workspace().push(access()));
    }

    List<FileChange> pull() throws IOException {
        return workspace().pull(access());
    }

    /** The commits, the uncommitted changes and the content of every working file. */
    List<Object> state() throws IOException {
        List<Object> state = new ArrayList<>(List.of(workspace().history(), workspace().changes()));
        for (Path file : files()) {
            if (!file.startsWith(folder.resolve(".git"))) {
                state.add(file + Files.readString(file, StandardCharsets.ISO_8859_1));
            }
        }
        return state;
    }

    List<Path> files() throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(Files::isRegularFile).sorted().toList();
        }
    }

    /** Runs something that must fail with these words and leave the work as it was. */
    TeamException fails(String words, Executable operation) throws IOException {
        List<Object> before = state();
        TeamException failure = assertThrows(TeamException.class, operation);
        assertTrue(failure.getMessage().contains(words), failure.getMessage());
        assertEquals(before, state());
        return failure;
    }

    @Override
    public Optional<Login> login(String server, boolean refused) {
        asked.add("login");
        return Optional.ofNullable(secret).map(token -> new Login("user", token));
    }

    @Override
    public Optional<String> passphrase(String keyFile, boolean refused) {
        asked.add(refused ? "passphrase again" : "passphrase");
        return Optional.ofNullable(secret);
    }

    @Override
    public boolean confirm(String question) {
        asked.add("confirm");
        return trustsHosts;
    }

    @Override
    public Optional<Map<String, Side>> settle(List<Conflict> conflicts) {
        conflicts.forEach(conflict -> asked.add(conflict.toString()));
        return Optional.ofNullable(side)
                .map(
                        chosen ->
                                conflicts.stream()
                                        .collect(Collectors.toMap(Conflict::id, c -> chosen)));
    }
}
