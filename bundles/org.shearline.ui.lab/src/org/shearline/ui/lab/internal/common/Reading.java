package org.shearline.ui.lab.internal.common;

import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.shearline.tables.input.ReadException;
import org.shearline.tables.input.ReadProblem;

/** Reads files off the UI thread. Only the latest reading reports, while its owner lives. */
public final class Reading {
    /** Lets a path or a number be typed to its end before the reading starts. */
    private static final long DELAY_MILLISECONDS = 150;

    private final Widget owner;
    private final Display display;
    private Job job;

    /** Reads one file. */
    @FunctionalInterface
    public interface Work<T> {
        T read(IProgressMonitor monitor) throws ReadException;
    }

    /** Its readings end when the owner is disposed. */
    public Reading(Widget owner) {
        this.owner = owner;
        display = owner.getDisplay();
        owner.addDisposeListener(event -> cancel());
    }

    /** Cancels what is running, and starts this. Both listeners are called on the UI thread. */
    public <T> void start(Work<T> work, Consumer<T> done, Consumer<ReadProblem> failed) {
        cancel();
        job =
                Job.createSystem(
                        "Reading laboratory data",
                        monitor -> {
                            try {
                                T result = work.read(monitor);
                                report(() -> done.accept(result));
                            } catch (ReadException e) {
                                report(() -> failed.accept(e.problems().get(0)));
                            }
                            return Status.OK_STATUS;
                        });
        job.schedule(DELAY_MILLISECONDS);
    }

    /** From the reading's thread, runs code on the UI thread unless the reading is out of date. */
    public void report(Runnable code) {
        Job sender = Job.getJobManager().currentJob();
        if (!display.isDisposed()) {
            display.asyncExec(
                    () -> {
                        if (!owner.isDisposed() && sender.equals(job)) {
                            code.run();
                        }
                    });
        }
    }

    /** Stops the reading that is running, if any. */
    public void cancel() {
        if (job != null) {
            job.cancel();
            job = null;
        }
    }
}
