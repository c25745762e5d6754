package org.shearline.ui.internal.editor;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.shearline.ui.internal.document.Stamps;

/**
 * Says on the UI thread when one of some files has changed. It polls in the background, since
 * shared folders send no events and may be slow to answer.
 */
final class FileWatch {
    private static final long INTERVAL_MILLIS = 700;

    private final Control owner;
    private final Display display;
    private final Runnable listener;
    private final Job job = Job.createSystem("Watching files", this::poll);
    private final AtomicReference<Stamps> stamps = new AtomicReference<>(Stamps.of(List.of()));
    private List<Path> files = List.of();

    FileWatch(Control owner, Runnable listener) {
        this.owner = owner;
        this.listener = listener;
        display = owner.getDisplay();
        owner.addDisposeListener(
                event -> {
                    stamps.set(null);
                    job.cancel();
                });
        job.schedule(INTERVAL_MILLIS);
    }

    /** Watches these files from now on. */
    void watch(List<Path> next) {
        if (!next.equals(files)) {
            files = List.copyOf(next);
            stamps.set(Stamps.of(files));
        }
    }

    private void poll(IProgressMonitor monitor) {
        Stamps last = stamps.get();
        if (last == null || monitor.isCanceled()) {
            return;
        }
        if (last.hold()) {
            job.schedule(INTERVAL_MILLIS);
        } else {
            display.asyncExec(this::report);
        }
    }

    private void report() {
        if (owner.isDisposed()) {
            return;
        }
        job.schedule(INTERVAL_MILLIS);
        // A dialog may be working on the model as it is, so the news waits until it has closed.
        if (Arrays.stream(display.getShells()).noneMatch(FileWatch::isModal)) {
            stamps.set(Stamps.of(files));
            listener.run();
        }
    }

    private static boolean isModal(Shell shell) {
        return shell.isVisible()
                && (shell.getStyle() & (SWT.APPLICATION_MODAL | SWT.PRIMARY_MODAL)) != 0;
    }
}
