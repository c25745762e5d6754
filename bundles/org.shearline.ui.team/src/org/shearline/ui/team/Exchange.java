package org.shearline.ui.team;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.dialogs.MessageDialog;
import org.shearline.team.git.FileChange;
import org.shearline.team.git.TeamException;
import org.shearline.team.git.Workspace;

/** Commit, push and pull, each leading to the other where that is the next step. */
record Exchange(TeamContext context, Workspace workspace) {
    /** Shows the changes, and commits and pushes them as the user asks. */
    void commit() throws IOException, CoreException {
        List<FileChange> changes = workspace.changes();
        if (changes.isEmpty()) {
            offerPush();
        } else if (askAndCommit(changes).filter(CommitDialog.Request::push).isPresent()) {
            push();
        }
    }

    void push() throws IOException, CoreException {
        try {
            boolean sent = RemoteTask.run(context.shell(), "Pushing", workspace::push);
            String address = workspace.address().orElse("");
            inform(
                    "Push",
                    sent
                            ? "Your commits are now at " + address + "."
                            : "There are no new commits to send. Commit under Team > Changes.");
        } catch (TeamException e) {
            if (e.reason() != TeamException.Reason.BEHIND) {
                throw e;
            }
            if (context.offer("Push", e.getMessage(), "Pull and Push")) {
                pull();
                push();
            }
        }
    }

    void pull() throws IOException, CoreException {
        List<FileChange> changes;
        try {
            changes = RemoteTask.run(context.shell(), "Pulling", workspace::pull);
        } catch (TeamException e) {
            if (e.reason() != TeamException.Reason.UNCOMMITTED) {
                throw e;
            }
            commitThenPull(e);
            return;
        }
        context.refresh();
        if (changes.isEmpty()) {
            inform("Pull", "You have all of your colleagues' work already.");
        } else {
            new CompareDialog(context.shell(), "Pull", "What the pull changed", changes).open();
        }
    }

    private void commitThenPull(TeamException refusal) throws IOException, CoreException {
        Optional<CommitDialog.Request> request =
                context.offer("Pull", refusal.getMessage(), "Commit...")
                        ? askAndCommit(workspace.changes())
                        : Optional.empty();
        boolean push = request.orElseThrow(TeamException::cancelled).push();
        pull();
        if (push) {
            push();
        }
    }

    private Optional<CommitDialog.Request> askAndCommit(List<FileChange> changes)
            throws IOException {
        Optional<CommitDialog.Request> request =
                new CommitDialog(context.shell(), workspace, changes).ask();
        if (request.isPresent()) {
            CommitDialog.Request commit = request.get();
            workspace.commit(commit.paths(), commit.message(), commit.author());
            context.showStatus("Committed " + Controls.count(commit.paths().size(), "file") + ".");
        }
        return request;
    }

    private void offerPush() throws IOException, CoreException {
        String unchanged = "Nothing has changed since your last commit.";
        int waiting = workspace.address().isEmpty() ? 0 : workspace.unpushed();
        if (waiting == 0) {
            inform("Changes", unchanged);
        } else if (context.offer(
                "Changes",
                unchanged + " You have " + Controls.count(waiting, "commit") + " to push.",
                "Push")) {
            push();
        }
    }

    private void inform(String title, String message) {
        MessageDialog.openInformation(context.shell(), title, Controls.literal(message));
    }
}
