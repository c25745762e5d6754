package org.shearline.team.git;

import java.io.IOException;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jgit.api.Git;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.RefUpdate;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.lib.StoredConfig;
import org.eclipse.jgit.transport.FetchResult;
import org.eclipse.jgit.transport.PushResult;
import org.eclipse.jgit.transport.RefSpec;
import org.eclipse.jgit.transport.RemoteRefUpdate;

/** The branch of a remote that the current branch is exchanged with. */
record Upstream(Repository repository, String localBranch, String remote, String remoteBranch) {
    static Upstream of(Repository repository) throws IOException {
        String local = Objects.toString(repository.getFullBranch(), "");
        if (!local.startsWith(Constants.R_HEADS)) {
            throw new TeamException("No branch is checked out here. Run 'git switch' first.");
        }
        StoredConfig config = repository.getConfig();
        String name = Repository.shortenRefName(local);
        return new Upstream(
                repository,
                local,
                Objects.toString(
                        config.getString("branch", name, "remote"), Constants.DEFAULT_REMOTE_NAME),
                Objects.toString(config.getString("branch", name, "merge"), local));
    }

    Optional<String> address() {
        return Optional.ofNullable(repository.getConfig().getString("remote", remote, "url"));
    }

    String requireAddress() throws TeamException {
        return address()
                .orElseThrow(() -> new TeamException("There is no remote yet. Use Share first."));
    }

    /** The local ref that remembers where the remote's branch was last seen. */
    String trackingRef() {
        return Constants.R_REMOTES + remote + "/" + Repository.shortenRefName(remoteBranch);
    }

    void pointAt(String address) throws IOException {
        if (!address().orElse(address).equals(address)) {
            RefUpdate stale = repository.updateRef(trackingRef());
            stale.setForceUpdate(true);
            stale.delete();
        }
        StoredConfig config = repository.getConfig();
        String name = Repository.shortenRefName(localBranch);
        config.setString("remote", remote, "url", address);
        config.setString("remote", remote, "fetch", "+refs/heads/*:refs/remotes/" + remote + "/*");
        config.setString("branch", name, "remote", remote);
        config.setString("branch", name, "merge", remoteBranch);
        config.save();
    }

    FetchResult fetch(Git git, Access access) throws IOException {
        var command = git.fetch().setRemote(remote).setProgressMonitor(access.monitor());
        return access.call(command, requireAddress());
    }

    /** Pushes without force, and tells whether there was anything to send. */
    boolean push(Git git, Access access) throws IOException {
        String address = requireAddress();
        Addresses.refuseWorkingCopy(address);
        var command =
                git.push()
                        .setRemote(remote)
                        .setRefSpecs(new RefSpec(localBranch + ":" + remoteBranch))
                        .setProgressMonitor(access.monitor());
        boolean sent = false;
        for (PushResult result : access.call(command, address)) {
            RemoteRefUpdate update = result.getRemoteUpdate(remoteBranch);
            switch (update.getStatus()) {
                case OK -> sent = true;
                case UP_TO_DATE -> access.stopIfCancelled();
                case REJECTED_NONFASTFORWARD, REJECTED_REMOTE_CHANGED ->
                        throw new TeamException(
                                TeamException.Reason.BEHIND,
                                "A colleague has pushed since your last pull, so nothing was sent."
                                        + " Your commits are kept: pull, then push again.");
                default -> throw refusal(address, update, result);
            }
        }
        return sent;
    }

    private static TeamException refusal(
            String address, RemoteRefUpdate update, PushResult result) {
        String reason = Objects.toString(update.getMessage(), update.getStatus().name());
        return new TeamException(
                address
                        + " refused the push. Your commits are kept; try again, or ask its"
                        + " administrator for the right to write.\n\nDetail: "
                        + (reason + "\n" + result.getMessages()).strip());
    }
}
