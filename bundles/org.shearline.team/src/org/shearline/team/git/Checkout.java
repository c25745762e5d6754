package org.shearline.team.git;

import java.io.IOException;
import java.util.Map;
import java.util.Set;
import org.eclipse.jgit.api.Git;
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

    /** Moves from a commit, or from none if that is null. */
    static void move(Git git, ObjectId from, ObjectId to) throws IOException {
        Repository repository = git.getRepository();
        Map<String, Blob> old = Blob.filesOf(repository, from);
        Map<String, Blob> next = Blob.filesOf(repository, to);
        Set<String> paths = Blob.differing(old, next);
        refuseForbiddenNames(paths);
        new UncommittedWork(git).refuseToHarm(old, next);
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
