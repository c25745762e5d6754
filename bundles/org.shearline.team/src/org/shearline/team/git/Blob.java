package org.shearline.team.git;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectInserter;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.treewalk.TreeWalk;
import org.shearline.model.Project;
import org.shearline.model.file.Format;
import org.shearline.model.file.Projects;

/** One version of a file in the repository. */
record Blob(ObjectId id, FileMode mode) {
    /** The files of a commit by path; none for null. */
    static Map<String, Blob> filesOf(Repository repository, ObjectId commit) throws IOException {
        Map<String, Blob> files = new TreeMap<>();
        if (commit != null) {
            try (TreeWalk walk = new TreeWalk(repository)) {
                walk.addTree(repository.parseCommit(commit).getTree());
                walk.setRecursive(true);
                while (walk.next()) {
                    files.put(
                            walk.getPathString(),
                            new Blob(walk.getObjectId(0), walk.getFileMode(0)));
                }
            }
        }
        return files;
    }

    /** The paths at which two sets of files differ, in order. */
    static Set<String> differing(Map<String, Blob> first, Map<String, Blob> second) {
        Set<String> paths = new TreeSet<>(first.keySet());
        paths.addAll(second.keySet());
        paths.removeIf(path -> Objects.equals(first.get(path), second.get(path)));
        return paths;
    }

    static boolean isProject(String path) {
        return path.endsWith(Projects.EXTENSION);
    }

    static Blob store(Repository repository, byte[] bytes, FileMode mode) throws IOException {
        try (ObjectInserter inserter = repository.newObjectInserter()) {
            ObjectId id = inserter.insert(Constants.OBJ_BLOB, bytes);
            inserter.flush();
            return new Blob(id, mode);
        }
    }

    /** Whether this is an ordinary file, as opposed to a link or a submodule. */
    boolean isFile() {
        return (mode.getBits() & FileMode.TYPE_MASK) == FileMode.TYPE_FILE;
    }

    /** The content, cut one byte past the limit for a project, at which a reader refuses it. */
    byte[] bytes(Repository repository) throws IOException {
        try (InputStream in = repository.open(id).openStream()) {
            return in.readNBytes(Format.MAX_BYTES + 1);
        }
    }

    /** Reads the file as a project; a file that does not exist is an empty one. */
    static Project project(Repository repository, String path, Blob blob) throws IOException {
        return blob == null
                ? Projects.create(null)
                : Projects.readAlone(blob.bytes(repository), Path.of(path));
    }
}
