package org.shearline.team.git;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jgit.api.Git;
import org.eclipse.jgit.dircache.DirCache;
import org.eclipse.jgit.dircache.DirCacheBuilder;
import org.eclipse.jgit.dircache.DirCacheEntry;
import org.eclipse.jgit.errors.DirCacheNameConflictException;
import org.eclipse.jgit.lib.CommitBuilder;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectInserter;
import org.eclipse.jgit.lib.PersonIdent;
import org.eclipse.jgit.lib.Ref;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevWalk;
import org.eclipse.jgit.revwalk.filter.RevFilter;
import org.shearline.team.merge.Change;
import org.shearline.team.merge.Choices;
import org.shearline.team.merge.Conflict;
import org.shearline.team.merge.Side;

/** Fetches and merges in memory. The working files change only once every conflict is settled. */
final class Pull {
    private final Git git;
    private final Repository repository;
    private final Access access;

    Pull(Git git, Access access) {
        this.git = git;
        this.repository = git.getRepository();
        this.access = access;
    }

    /** Returns what changed in the working files. */
    List<FileChange> run() throws IOException {
        Upstream upstream = Upstream.of(repository);
        Ref fetched = upstream.fetch(git, access).getAdvertisedRef(upstream.remoteBranch());
        ObjectId ours = repository.resolve(Constants.HEAD);
        if (fetched == null) {
            return List.of();
        }
        ObjectId theirs = fetched.getObjectId();
        List<RevCommit> bases = ours == null ? List.of() : mergeBases(ours, theirs);
        if (bases.stream().anyMatch(base -> ObjectId.isEqual(base, theirs))) {
            return List.of();
        }
        boolean onlyTheyMoved =
                ours == null || bases.stream().anyMatch(base -> ObjectId.isEqual(base, ours));
        ObjectId target = onlyTheyMoved ? theirs : merge(commonBase(bases), ours, theirs);
        List<FileChange> changes = FileChange.between(repository, ours, target);
        access.stopIfCancelled();
        Checkout.move(git, ours, target);
        return changes;
    }

    private ObjectId merge(ObjectId base, ObjectId ours, ObjectId theirs) throws IOException {
        TreeMerge merge = new TreeMerge(repository, base, ours, theirs);
        Map<String, Side> chosen = new HashMap<>();
        Choices choices = conflict -> Optional.ofNullable(chosen.get(conflict.id()));
        TreeMerge.Outcome outcome = merge.merge(choices);
        // Said before the user has spent time on conflicts.
        new UncommittedWork(git).refuseToHarm(Blob.filesOf(repository, ours), outcome.files());
        List<String> decisions = new ArrayList<>();
        while (!outcome.conflicts().isEmpty()) {
            access.stopIfCancelled();
            chosen.putAll(
                    access.prompts()
                            .settle(outcome.conflicts())
                            .orElseThrow(TeamException::cancelled));
            outcome.conflicts().forEach(c -> decisions.add(decision(c, chosen.get(c.id()))));
            outcome = merge.merge(choices);
        }
        String message = "Merge colleagues' changes\n\n" + String.join("\n", decisions);
        return commit(outcome.files(), message.strip() + "\n", ours, theirs);
    }

    private static String decision(Conflict conflict, Side side) {
        String taken = side == Side.OURS ? conflict.ours() : conflict.theirs();
        String left = side == Side.OURS ? conflict.theirs() : conflict.ours();
        return Change.oneLine(conflict.subject() + ": chose " + taken + " over " + left);
    }

    /** Histories that were merged crosswise have several bases, whose own merge is the true one. */
    private ObjectId commonBase(List<RevCommit> bases) throws IOException {
        ObjectId common = bases.isEmpty() ? null : bases.get(0);
        for (int i = 1; i < bases.size(); i++) {
            ObjectId next = bases.get(i);
            TreeMerge.Outcome outcome =
                    new TreeMerge(repository, commonBase(mergeBases(common, next)), common, next)
                            .merge(Choices.NONE);
            if (!outcome.conflicts().isEmpty()) {
                throw new TeamException(
                        "Both histories have merged the same conflicting commits, so nothing was"
                                + " changed. Run 'shearline git-setup' and 'git pull' for this one.");
            }
            common = commit(outcome.files(), "Common base\n", common, next);
        }
        return common;
    }

    private List<RevCommit> mergeBases(ObjectId first, ObjectId second) throws IOException {
        try (RevWalk walk = new RevWalk(repository)) {
            walk.setRevFilter(RevFilter.MERGE_BASE);
            walk.markStart(walk.parseCommit(first));
            walk.markStart(walk.parseCommit(second));
            List<RevCommit> bases = new ArrayList<>();
            walk.forEach(bases::add);
            return bases;
        }
    }

    private ObjectId commit(Map<String, Blob> files, String message, ObjectId... parents)
            throws IOException {
        DirCache tree = DirCache.newInCore();
        DirCacheBuilder builder = tree.builder();
        files.forEach(
                (path, blob) -> {
                    DirCacheEntry entry = new DirCacheEntry(path);
                    entry.setObjectId(blob.id());
                    entry.setFileMode(blob.mode());
                    builder.add(entry);
                });
        try (ObjectInserter inserter = repository.newObjectInserter()) {
            builder.finish();
            CommitBuilder commit = new CommitBuilder();
            commit.setTreeId(tree.writeTree(inserter));
            commit.setParentIds(parents);
            commit.setAuthor(new PersonIdent(repository));
            commit.setCommitter(commit.getAuthor());
            commit.setMessage(message);
            ObjectId id = inserter.insert(commit);
            inserter.flush();
            return id;
        } catch (DirCacheNameConflictException e) {
            throw new TeamException(
                    e.getPath1()
                            + " is a file on one side and a folder on the other. Nothing was"
                            + " changed. Rename yours, commit, and pull again.");
        }
    }
}
