package org.shearline.team.git;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jgit.api.Git;
import org.eclipse.jgit.api.errors.GitAPIException;
import org.eclipse.jgit.api.errors.JGitInternalException;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.PersonIdent;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.lib.RepositoryState;
import org.eclipse.jgit.lib.StoredConfig;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevWalk;
import org.eclipse.jgit.revwalk.RevWalkUtils;
import org.shearline.model.file.Projects;

/**
 * A folder under git. It holds nothing open between calls, and a call that fails leaves the files
 * and the commits as they were.
 *
 * @param folder the top of the working tree
 */
public record Workspace(Path folder) {
    /** The most revisions that {@link #history} lists. */
    public static final int HISTORY_LIMIT = 1000;

    /**
     * The workspace that a folder is in. A repository further up counts only if it tracks something
     * in the folder, since many people keep their whole home under git.
     */
    public static Optional<Workspace> find(Path folder) throws IOException {
        Path start = folder.toAbsolutePath().normalize();
        Path top = start;
        while (top != null && !Files.exists(top.resolve(Constants.DOT_GIT))) {
            top = top.getParent();
        }
        if (top == null) {
            return Optional.empty();
        }
        Workspace workspace = new Workspace(top);
        String inside = top.relativize(start).toString().replace(File.separatorChar, '/');
        try (Git git = workspace.open()) {
            boolean tracked =
                    inside.isEmpty()
                            || git.getRepository().readDirCache().getEntriesWithin(inside).length
                                    > 0;
            return tracked ? Optional.of(workspace) : Optional.empty();
        }
    }

    /** The address of the remote, without any login. */
    public Optional<String> address() throws IOException {
        try (Git git = open()) {
            return Upstream.of(git.getRepository()).address().map(TeamException::withoutLogin);
        }
    }

    /** The author as git's configuration has it. */
    public Author author() throws IOException {
        try (Git git = open()) {
            StoredConfig config = git.getRepository().getConfig();
            return new Author(
                    Objects.toString(config.getString("user", null, "name"), ""),
                    Objects.toString(config.getString("user", null, "email"), ""));
        }
    }

    /** What has changed on disk since the last commit. */
    public List<FileChange> changes() throws IOException {
        try (Git git = open()) {
            Repository repository = git.getRepository();
            Map<String, Blob> last = Blob.filesOf(repository, repository.resolve(Constants.HEAD));

            List<FileChange> changes = new ArrayList<>();
            for (String path : new UncommittedWork(git).paths()) {
                Path file = folder.resolve(path);
                changes.add(
                        FileChange.of(
                                path,
                                FileChange.kind(last.containsKey(path), exists(path)),
                                () -> Blob.project(repository, path, last.get(path)),
                                () -> Projects.readAlone(Projects.bytesOf(file), Path.of(path))));
            }
            return changes;
        }
    }

    /** Commits the given changed paths as they are on disk, and remembers the author. */
    public void commit(Collection<String> paths, String message, Author author) throws IOException {
        if (paths.isEmpty() || message.isBlank() || author.name().isBlank()) {
            throw new TeamException("A commit needs a file, a message and your name.");
        }
        boolean known = author.equals(author());
        try (Git git = open()) {
            refuseUnfinishedMerge(git);
            if (!known) {
                StoredConfig config = git.getRepository().getConfig();
                config.setString("user", null, "name", author.name());
                config.setString("user", null, "email", author.email());
                config.save();
            }
            var add = git.add();
            var commit = git.commit().setMessage(message).setSign(false);
            paths.forEach(add::addFilepattern);
            paths.forEach(commit::setOnly);
            add.call();
            commit.setAuthor(author.name(), author.email());
            commit.setCommitter(author.name(), author.email()).call();
        } catch (GitAPIException | JGitInternalException e) {
            throw new TeamException("Nothing was committed: " + TeamException.rootCause(e));
        }
    }

    /** How many commits the remote did not have when it was last seen. */
    public int unpushed() throws IOException {
        try (Git git = open();
                RevWalk walk = new RevWalk(git.getRepository())) {
            Repository repository = git.getRepository();
            ObjectId head = repository.resolve(Constants.HEAD);
            ObjectId seen = repository.resolve(Upstream.of(repository).trackingRef());
            return head == null
                    ? 0
                    : RevWalkUtils.count(
                            walk,
                            walk.parseCommit(head),
                            seen == null ? null : walk.parseCommit(seen));
        }
    }

    /** Sends the commits, and tells whether there were any to send. */
    public boolean push(Access access) throws IOException {
        try (Git git = open()) {
            return git.getRepository().resolve(Constants.HEAD) != null
                    && Upstream.of(git.getRepository()).push(git, access);
        }
    }

    /** Takes the colleagues' commits and merges them; returns what that changed here. */
    public List<FileChange> pull(Access access) throws IOException {
        try (Git git = open()) {
            refuseUnfinishedMerge(git);
            return new Pull(git, access).run();
        }
    }

    /** The commits of the current branch, newest first. */
    public List<Revision> history() throws IOException {
        try (Git git = open()) {
            List<Revision> revisions = new ArrayList<>();
            if (git.getRepository().resolve(Constants.HEAD) != null) {
                for (RevCommit commit : git.log().setMaxCount(HISTORY_LIMIT).call()) {
                    PersonIdent author = commit.getAuthorIdent();
                    revisions.add(
                            new Revision(
                                    commit.name(),
                                    author.getName(),
                                    author.getWhenAsInstant(),
                                    commit.getFullMessage()));
                }
            }
            return revisions;
        } catch (GitAPIException | JGitInternalException e) {
            throw new TeamException("The history cannot be read: " + TeamException.rootCause(e));
        }
    }

    /** What a commit changed; for a merge, what it brought to the one who merged. */
    public List<FileChange> changesIn(Revision revision) throws IOException {
        try (Git git = open()) {
            RevCommit commit = git.getRepository().parseCommit(ObjectId.fromString(revision.id()));
            ObjectId parent = commit.getParentCount() == 0 ? null : commit.getParent(0).copy();
            return FileChange.between(git.getRepository(), parent, commit);
        }
    }

    Git open() throws IOException {
        return Git.open(folder.toFile());
    }

    private boolean exists(String path) {
        return Files.exists(folder.resolve(path), LinkOption.NOFOLLOW_LINKS);
    }

    private static void refuseUnfinishedMerge(Git git) throws TeamException {
        if (git.getRepository().getRepositoryState() != RepositoryState.SAFE) {
            throw new TeamException(
                    "Git has a merge or a rebase under way here. Finish it, or undo it with 'git"
                            + " merge --abort' or 'git rebase --abort' and pull here instead.");
        }
    }
}
