package org.shearline.ui.views.live;

import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.widgets.Display;
import org.shearline.engine.PlanException;
import org.shearline.engine.Progress;
import org.shearline.ui.views.analysis.Task;

/**
 * Runs one task at a time off the UI thread. Starting another cancels the one before, whose result
 * is then never delivered. Use it on the UI thread, where it also answers.
 */
public final class Latest {
    private Run<?> current;

    /** Starts a task; one of the two consumers hears of its end, unless it is cancelled. */
    public <T> void start(Task<T> task, Consumer<T> done, Consumer<String> failed) {
        cancel();
        current = new Run<>(task, done, failed);
        current.schedule();
    }

    /** Drops the task that is running, if there is one. */
    public void cancel() {
        if (current != null) {
            current.unwanted = true;
            current = null;
        }
    }

    public boolean isRunning() {
        return current != null;
    }

    /** How much of the running task is done, from 0 to 1. */
    public double share() {
        return current == null ? 0 : current.share;
    }

    private final class Run<T> extends Job implements Progress {
        private final Display display = Display.getCurrent();
        private final Task<T> task;
        private final Consumer<T> done;
        private final Consumer<String> failed;
        private volatile boolean unwanted;
        private volatile double share;

        Run(Task<T> task, Consumer<T> done, Consumer<String> failed) {
            super("Computing");
            this.task = task;
            this.done = done;
            this.failed = failed;
            setSystem(true);
            setPriority(INTERACTIVE);
        }

        @Override
        public void update(long finished, long total) {
            share = total > 0 ? (double) finished / total : 0;
        }

        @Override
        public boolean isCancelled() {
            return unwanted;
        }

        @Override
        protected IStatus run(IProgressMonitor monitor) {
            try {
                if (!unwanted) {
                    T result = task.run(this);
                    answer(() -> done.accept(result));
                }
            } catch (CancellationException e) {
                return Status.CANCEL_STATUS;
            } catch (PlanException e) {
                answer(() -> failed.accept(e.getMessage()));
            } catch (OutOfMemoryError e) {
                answer(() -> failed.accept("There is not enough memory. Take fewer steps."));
            } catch (RuntimeException e) {
                ILog.get().error("The views could not be computed", e);
                answer(() -> failed.accept("This could not be computed: " + e));
            }
            return Status.OK_STATUS;
        }

        private void answer(Runnable answer) {
            try {
                display.asyncExec(
                        () -> {
                            if (!unwanted) {
                                current = null;
                                answer.run();
                            }
                        });
            } catch (SWTException e) {
                if (e.code != SWT.ERROR_DEVICE_DISPOSED) {
                    throw e;
                }
            }
        }
    }
}
