package org.shearline.ui.views.export;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.PlatformUI;
import org.shearline.engine.PlanException;
import org.shearline.engine.Progress;

/** Writes a file in the background, with progress and Cancel. A failure is told in a dialog. */
final class ExportJob extends Job {
    private static final int TICKS = 1000;

    private final Path file;
    private final Writer writer;
    private final Runnable done;

    /** Writes the file whole or not at all. */
    interface Writer {
        void write(Progress progress) throws IOException;
    }

    ExportJob(Path file, Writer writer, Runnable done) {
        super("Exporting " + file.getFileName());
        this.file = file;
        this.writer = writer;
        this.done = done;
        setUser(true);
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        monitor.beginTask(getName(), TICKS);
        try {
            writer.write(new Monitored(monitor));
            showInExplorer();
            PlatformUI.getWorkbench().getDisplay().asyncExec(done);
        } catch (CancellationException e) {
            return Status.CANCEL_STATUS;
        } catch (IOException | PlanException e) {
            PlatformUI.getWorkbench()
                    .getDisplay()
                    .asyncExec(() -> MessageDialog.openError(null, "Export", e.getMessage()));
        } catch (CoreException e) {
            return e.getStatus();
        }
        return Status.OK_STATUS;
    }

    private void showInExplorer() throws CoreException {
        for (IFile inWorkspace :
                ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(file.toUri())) {
            inWorkspace.refreshLocal(IResource.DEPTH_ZERO, null);
        }
    }

    private static final class Monitored implements Progress {
        private final IProgressMonitor monitor;
        private int reported;

        Monitored(IProgressMonitor monitor) {
            this.monitor = monitor;
        }

        @Override
        public void update(long finished, long total) {
            int reached = (int) (TICKS * finished / Math.max(1, total));
            if (reached > reported) {
                monitor.worked(reached - reported);
                reported = reached;
            }
        }

        @Override
        public boolean isCancelled() {
            return monitor.isCanceled();
        }
    }
}
