package org.shearline.ui.internal.problems;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.shearline.ui.internal.document.Drafts;
import org.shearline.ui.internal.document.ProjectDocument;
import org.shearline.ui.internal.state.Finding;

/**
 * After each pause in the editing, takes a snapshot of an open project, and in the background keeps
 * it as a draft and checks it.
 */
public final class LiveCheck {
    private static final int PAUSE_MILLIS = 400;

    private final Display display = Display.getCurrent();
    private final Drafts drafts = Drafts.ofWorkspace();
    private final Path store = drafts.newStore();
    private final AtomicReference<Snapshot> latest = new AtomicReference<>();
    private final Job job = Job.createSystem("Checking the project", this::work);
    private final Runnable snapshot = this::takeSnapshot;
    private final ProjectDocument document;
    private final Path file;
    private final Consumer<List<Finding>> receiver;
    private final Object draftLock = new Object();

    private static final class Snapshot {
        private final byte[] content;
        private final boolean isUnsaved;

        Snapshot(ProjectDocument document) {
            content = document.content();
            isUnsaved = document.isDirty();
        }
    }

    /** Checks at once. The receiver gets each result on the UI thread. */
    public LiveCheck(ProjectDocument document, Consumer<List<Finding>> receiver) {
        this.document = document;
        this.receiver = receiver;
        file = document.file();
        WorkspaceCheck.leaveToEditor(file);
        takeSnapshot();
    }

    /** Call it after every change and every save. */
    public void changed() {
        if (document.isDirty()) {
            display.timerExec(PAUSE_MILLIS, snapshot);
        } else {
            display.timerExec(-1, snapshot);
            takeSnapshot();
        }
    }

    /** Stops and removes the draft: the user has saved the edits or let them go. */
    public void close() {
        display.timerExec(-1, snapshot);
        latest.set(null);
        job.cancel();
        keepDraft();
        WorkspaceCheck.takeBack(file);
    }

    private void takeSnapshot() {
        latest.set(new Snapshot(document));
        job.schedule();
    }

    private void work(IProgressMonitor monitor) {
        keepDraft();
        Snapshot taken = latest.get();
        if (taken == null || monitor.isCanceled()) {
            return;
        }
        List<Finding> findings = Checks.of(taken.content, file);
        if (taken.equals(latest.get())) {
            display.asyncExec(
                    () -> {
                        if (taken.equals(latest.get())) {
                            receiver.accept(findings);
                        }
                    });
            Markers.set(file, findings);
        }
    }

    private void keepDraft() {
        synchronized (draftLock) {
            Snapshot taken = latest.get();
            try {
                if (taken != null && taken.isUnsaved) {
                    drafts.write(store, file, taken.content);
                } else {
                    Files.deleteIfExists(store);
                }
            } catch (IOException e) {
                ILog.get().warn("Unsaved edits of " + file + " would not outlive a crash", e);
            }
        }
    }
}
