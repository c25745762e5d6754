package org.shearline.team.git;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.eclipse.jgit.api.Git;
import org.eclipse.jgit.api.Status;
import org.eclipse.jgit.api.errors.JGitInternalException;
import org.eclipse.jgit.dircache.DirCache;
import org.eclipse.jgit.dircache.DirCacheCheckout;
import org.eclipse.jgit.errors.CorruptObjectException;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.RefUpdate;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.util.SystemReader;

/** Moves the branch and the working files to another commit, wholly or not at all. */
final class Checkout {
    private Checkout() {}

    /** Moves from a commit, or from none if that is null; returns the paths that changed. */
    static Set<String> move(Git git, ObjectId from, ObjectId to) throws IOException {
        Repository repository = git.getRepository();
        Map<String, Blob> old = Blob.filesOf(repository, from);
        Set<String> paths = Blob.differing(old, Blob.filesOf(repository, to));
        refuseForbiddenNames(paths);
        refuseToOverwrite(git, paths, old.keySet());
        try (Backup backup = new Backup(repository.getDirectory().toPath())) {
            try {
                backUp(repository, paths, backup);
                checkOut(repository, from, to);
                advanceHead(repository, from, to);
            } catch (IOException | JGitInternalException e) {
                backup.restore();
                throw new TeamException(
                        "The files could not be updated, so nothing was changed. Check the free space, and that no other program is using them.\n\nDetail: "
                                + TeamException.rootCause(e));
            }
        }
        return paths;
    }

    /** Refuses if any of the paths holds work that git does not have. */
    static void refuseToOverwrite(Git git, Set<String> paths, Set<String> tracked)
            throws IOException {
        Status status = Workspace.status(git);
        Set<String> inTheWay = new TreeSet<>(status.getUncommittedChanges());
        inTheWay.addAll(status.getUntracked());
        inTheWay.removeIf(own -> paths.stream().noneMatch(path -> overlap(own, path)));
        // The status leaves out ignored files.
        Path top = git.getRepository().getWorkTree().toPath();
        paths.stream()
                .filter(path -> !tracked.contains(path) && Files.isRegularFile(top.resolve(path)))
                .forEach(inTheWay::add);
        if (!inTheWay.isEmpty()) {
            throw new TeamException(
                    TeamException.Reason.UNCOMMITTED,
                    "Your colleagues changed files in which you have uncommitted work: "
                            + String.join(", ", inTheWay)
                            + ". Nothing was changed. Commit your work, then pull again to merge.");
        }
    }

    /** Whether two paths are the same, or one is a folder of the other. */
    private static boolean overlap(String first, String second) {
        return (first + "/").startsWith(second + "/") || second.startsWith(first + "/");
    }

    private static void checkOut(Repository repository, ObjectId from, ObjectId to)
            throws IOException {
        DirCache index = repository.lockDirCache();
        try {
            ObjectId oldTree = from == null ? null : repository.parseCommit(from).getTree();
            DirCacheCheckout checkout =
                    new DirCacheCheckout(
                            repository, oldTree, index, repository.parseCommit(to).getTree());
            checkout.setFailOnConflict(true);
            checkout.checkout();
        } finally {
            index.unlock();
        }
    }

    private static void advanceHead(Repository repository, ObjectId from, ObjectId to)
            throws IOException {
        RefUpdate update = repository.updateRef(Constants.HEAD);
        update.setExpectedOldObjectId(from == null ? ObjectId.zeroId() : from);
        update.setNewObjectId(to);
        update.setRefLogMessage("pull", true);
        RefUpdate.Result result = update.update();
        if (result != RefUpdate.Result.NEW && result != RefUpdate.Result.FAST_FORWARD) {
            throw new IOException("the branch could not be moved (" + result + ")");
        }
    }

    private static void backUp(Repository repository, Set<String> paths, Backup backup)
            throws IOException {
        backup.keep(repository.getIndexFile().toPath());
        for (String path : paths) {
            backup.keep(repository.getWorkTree().toPath().resolve(path));
        }
    }

    private static void refuseForbiddenNames(Set<String> paths) throws TeamException {
        for (String path : paths) {
            try {
                SystemReader.getInstance().checkPath(path);
            } catch (CorruptObjectException e) {
                throw new TeamException(
                        "The remote holds a file name that is not allowed here: " + path);
            }
        }
    }
}
