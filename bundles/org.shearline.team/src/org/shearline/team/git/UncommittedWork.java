package org.shearline.team.git;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.eclipse.jgit.api.Git;
import org.eclipse.jgit.api.Status;
import org.eclipse.jgit.api.errors.GitAPIException;
import org.eclipse.jgit.api.errors.JGitInternalException;
import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.lib.Repository;
import org.shearline.model.file.Format;
import org.shearline.model.file.Projects;

/** The work that git does not have yet. A merge cannot see it, so a pull must keep clear of it. */
final class UncommittedWork {
    private final Repository repository;
    private final Path top;
    private final Set<String> paths;

    UncommittedWork(Git git) throws IOException {
        repository = git.getRepository();
        top = repository.getWorkTree().toPath();
        Status status = status(git);
        paths = new TreeSet<>(status.getUncommittedChanges());
        paths.addAll(status.getUntracked());
    }

    /** The files that were changed, added or deleted, in order. */
    List<String> paths() {
        return List.copyOf(paths);
    }

    /** Refuses a move between two sets of files that would overwrite it or break its references. */
    void refuseToHarm(Map<String, Blob> from, Map<String, Blob> to) throws IOException {
        Set<String> changing = Blob.differing(from, to);
        Set<String> inTheWay = new TreeSet<>(paths);
        inTheWay.removeIf(own -> changing.stream().noneMatch(path -> overlap(own, path)));
        // The status leaves out ignored files.
        changing.stream()
                .filter(path -> !from.containsKey(path) && Files.isRegularFile(top.resolve(path)))
                .forEach(inTheWay::add);
        if (!inTheWay.isEmpty()) {
            throw refusal(
                    "Your colleagues changed files in which you have uncommitted work: "
                            + String.join(", ", inTheWay));
        }
        if (paths.stream().anyMatch(Blob::isProject)) {
            refuseToBreakLinks(from, to);
        }
    }

    private void refuseToBreakLinks(Map<String, Blob> from, Map<String, Blob> to)
            throws IOException {
        LibraryLinks links = new LibraryLinks(repository);
        Map<LibraryLinks.Broken, String> broken = links.broken(laidOver(to));
        broken.keySet().removeAll(links.broken(laidOver(from)).keySet());
        broken.keySet().removeAll(links.broken(to).keySet());
        if (!broken.isEmpty()) {
            var first = broken.entrySet().iterator().next();
            throw refusal(
                    "Your uncommitted work and your colleagues' changes disagree: "
                            + first.getValue()
                            + " would lose what it uses from "
                            + first.getKey().targetFile());
        }
    }

    /** The files, with the uncommitted projects as they are on disk. */
    private Map<String, Blob> laidOver(Map<String, Blob> files) throws IOException {
        Map<String, Blob> all = new TreeMap<>(files);
        for (String path : paths) {
            Path file = top.resolve(path);
            all.remove(path);
            if (Blob.isProject(path)
                    && Files.isRegularFile(file)
                    && Files.size(file) <= Format.MAX_BYTES) {
                all.put(
                        path,
                        Blob.store(repository, Projects.bytesOf(file), FileMode.REGULAR_FILE));
            }
        }
        return all;
    }

    private static Status status(Git git) throws TeamException {
        try {
            return git.status().call();
        } catch (GitAPIException | JGitInternalException e) {
            throw new TeamException(
                    "The state of the files cannot be read: " + TeamException.rootCause(e));
        }
    }

    /** Whether two paths are the same, or one is a folder of the other. */
    private static boolean overlap(String first, String second) {
        return (first + "/").startsWith(second + "/") || second.startsWith(first + "/");
    }

    private static TeamException refusal(String cause) {
        return new TeamException(
                TeamException.Reason.UNCOMMITTED,
                cause + ". Nothing was changed. Commit your work, then pull again to merge.");
    }
}
