package org.shearline.team.git;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.Repository;
import org.shearline.model.Project;
import org.shearline.model.file.ProjectException;
import org.shearline.team.merge.Change;
import org.shearline.team.merge.Diff;

/**
 * A file that was added, removed or changed.
 *
 * @param path from the top of the workspace, with forward slashes
 * @param details what changed inside a project
 * @param remark why a changed project has no details; else empty
 */
public record FileChange(String path, Change.Kind kind, List<Change> details, String remark) {
    /** Reads one version of a project, which may fail. */
    interface Version {
        Project read() throws IOException;
    }

    /** The change of a project whose details are known. */
    public static FileChange ofProject(String path, Change.Kind kind, List<Change> details) {
        return new FileChange(path, kind, details, details.isEmpty() ? "same content" : "");
    }

    /** The change of a file, with the details if it is a project that was not removed. */
    static FileChange of(String path, Change.Kind kind, Version before, Version after)
            throws IOException {
        if (!Blob.isProject(path) || kind == Change.Kind.REMOVED) {
            return new FileChange(path, kind, List.of(), "");
        }
        try {
            return ofProject(path, kind, Diff.between(before.read(), after.read()));
        } catch (ProjectException e) {
            return new FileChange(path, kind, List.of(), e.problems().get(0).toString());
        }
    }

    /** What differs between two commits; the first may be null. */
    static List<FileChange> between(Repository repository, ObjectId from, ObjectId to)
            throws IOException {
        Map<String, Blob> before = Blob.filesOf(repository, from);
        Map<String, Blob> after = Blob.filesOf(repository, to);
        List<FileChange> changes = new ArrayList<>();
        for (String path : Blob.differing(before, after)) {
            changes.add(
                    of(
                            path,
                            kind(before.containsKey(path), after.containsKey(path)),
                            () -> Blob.project(repository, path, before.get(path)),
                            () -> Blob.project(repository, path, after.get(path))));
        }
        return changes;
    }

    static Change.Kind kind(boolean existed, boolean exists) {
        if (!exists) {
            return Change.Kind.REMOVED;
        }
        return existed ? Change.Kind.CHANGED : Change.Kind.ADDED;
    }
}
