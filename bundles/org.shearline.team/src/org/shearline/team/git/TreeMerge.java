package org.shearline.team.git;

import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.Repository;
import org.shearline.model.Project;
import org.shearline.model.file.Projects;
import org.shearline.team.merge.Choices;
import org.shearline.team.merge.Conflict;
import org.shearline.team.merge.Use;

/**
 * Merges two commits without touching the working files. It follows moved files, and sees a
 * library's element that one side deleted while the other began to use it from another file.
 */
final class TreeMerge {
    private final Repository repository;
    private final LibraryLinks links;
    private final Map<String, Blob> base;
    private final Map<String, Blob> ours;
    private final Map<String, Blob> theirs;
    private final Map<String, String> moved = new HashMap<>();
    private final Set<LibraryLinks.Broken> brokenBefore = new HashSet<>();

    /** The merged files, which count only if no conflict is left. */
    record Outcome(Map<String, Blob> files, List<Conflict> conflicts) {}

    TreeMerge(Repository repository, ObjectId baseCommit, ObjectId ourCommit, ObjectId theirCommit)
            throws IOException {
        this.repository = repository;
        links = new LibraryLinks(repository);
        base = Blob.filesOf(repository, baseCommit);
        ours = Blob.filesOf(repository, ourCommit);
        theirs = Blob.filesOf(repository, theirCommit);
        new DisputedIds(repository, links).separate(base, ours, theirs);
        brokenBefore.addAll(links.broken(ours).keySet());
        brokenBefore.addAll(links.broken(theirs).keySet());
        follow(Renames.between(repository, baseCommit, ourCommit), theirs);
        follow(Renames.between(repository, baseCommit, theirCommit), ours);
    }

    Outcome merge(Choices choices) throws IOException {
        Map<String, Map<String, String>> needed = new HashMap<>();
        while (true) {
            FileMerge pass = new FileMerge(repository, choices);
            Map<String, Blob> files = mergeFiles(pass, needed);
            redirectToMovedLibraries(files);
            Map<LibraryLinks.Broken, String> broken = newlyBroken(files);
            if (!noteNeeds(broken, needed)) {
                if (pass.conflicts().isEmpty()) {
                    removeLinks(files, broken.keySet());
                }
                return new Outcome(files, pass.conflicts());
            }
        }
    }

    /** Moves the base's and the other side's version of each file to where one side has put it. */
    private void follow(Map<String, String> renames, Map<String, Blob> other) {
        renames.forEach(
                (from, to) -> {
                    if (base.containsKey(from)
                            && other.containsKey(from) != other.containsKey(to)) {
                        base.put(to, base.remove(from));
                        Optional.ofNullable(other.remove(from)).ifPresent(b -> other.put(to, b));
                        moved.put(from, to);
                    }
                });
    }

    private Map<String, Blob> mergeFiles(FileMerge pass, Map<String, Map<String, String>> needed)
            throws IOException {
        Set<String> paths = new TreeSet<>(ours.keySet());
        paths.addAll(theirs.keySet());
        Map<String, Blob> files = new TreeMap<>();
        for (String path : paths) {
            var file =
                    new FileMerge.Versions(path, base.get(path), ours.get(path), theirs.get(path));
            pass.merge(file, needed.getOrDefault(path, Map.of()))
                    .ifPresent(blob -> files.put(path, blob));
        }
        return files;
    }

    private Map<LibraryLinks.Broken, String> newlyBroken(Map<String, Blob> files)
            throws IOException {
        Map<LibraryLinks.Broken, String> broken = links.broken(files);
        broken.keySet().removeAll(brokenBefore);
        return broken;
    }

    /** Tells whether any need is new, which takes another pass. */
    private static boolean noteNeeds(
            Map<LibraryLinks.Broken, String> broken, Map<String, Map<String, String>> needed) {
        boolean anyNew = false;
        for (Map.Entry<LibraryLinks.Broken, String> entry : broken.entrySet()) {
            LibraryLinks.Broken link = entry.getKey();
            Map<String, String> ids =
                    needed.computeIfAbsent(link.targetFile(), f -> new HashMap<>());
            anyNew |=
                    ids.putIfAbsent(Objects.toString(link.targetId(), ""), entry.getValue())
                            == null;
        }
        return anyNew;
    }

    private void redirectToMovedLibraries(Map<String, Blob> files) throws IOException {
        for (LibraryLinks.Broken link : newlyBroken(files).keySet()) {
            if (link.targetId() == null && moved.containsKey(link.targetFile())) {
                String path = LibraryLinks.relativePath(link.file(), moved.get(link.targetFile()));
                edit(
                        files,
                        link.file(),
                        project ->
                                project.getLibraries().stream()
                                        .filter(library -> library.getId().equals(link.name()))
                                        .forEach(library -> library.setPath(path)));
            }
        }
    }

    /** Takes out the links to what the user chose to delete "with the references to it". */
    private void removeLinks(Map<String, Blob> files, Set<LibraryLinks.Broken> broken)
            throws IOException {
        for (LibraryLinks.Broken link : broken) {
            if (!links.hasTarget(ours, link) && !links.hasTarget(theirs, link)) {
                throw new TeamException(
                        "The merge would leave '"
                                + link.name()
                                + "' in "
                                + link.file()
                                + " leading nowhere, because one side points a library elsewhere and"
                                + " the other uses it anew. Nothing was changed. Undo your part of"
                                + " that, commit, and pull again.");
            }
            edit(
                    files,
                    link.file(),
                    project -> {
                        Use.remove(project, name -> (name + "#").startsWith(link.name() + "#"));
                        project.getLibraries().removeIf(l -> l.getId().equals(link.name()));
                    });
        }
    }

    private void edit(Map<String, Blob> files, String path, Consumer<Project> change)
            throws IOException {
        Project project = Blob.project(repository, path, files.get(path));
        change.accept(project);
        files.put(path, Blob.store(repository, Projects.toBytes(project), files.get(path).mode()));
    }
}
