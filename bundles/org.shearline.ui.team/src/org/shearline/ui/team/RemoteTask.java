package org.shearline.ui.team;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.dialogs.ProgressMonitorDialog;
import org.eclipse.swt.widgets.Shell;
import org.shearline.team.git.Access;
import org.shearline.team.git.Prompts;
import org.shearline.team.git.TeamException;

/**
 * Work with a remote. It runs off the UI thread behind a modal progress dialog, so that nothing is
 * edited while files change.
 *
 * @param <T> its result
 */
@FunctionalInterface
interface RemoteTask<T> {
    T call(Access access) throws IOException;

    static <T> T run(Shell parent, String name, RemoteTask<T> task) throws IOException {
        AtomicReference<T> result = new AtomicReference<>();
        ProgressMonitorDialog progress = new ProgressMonitorDialog(parent);
        Prompts prompts = new DialogPrompts(parent.getDisplay(), progress::getShell);
        try {
            progress.run(
                    true,
                    true,
                    monitor -> {
                        monitor.beginTask(name, IProgressMonitor.UNKNOWN);
                        try {
                            result.set(task.call(new Access(prompts, monitor::isCanceled)));
                        } catch (IOException e) {
                            throw new InvocationTargetException(e);
                        }
                    });
        } catch (InvocationTargetException e) {
            if (e.getCause() instanceof IOException failure) {
                if (failure instanceof TeamException team
                        && team.reason() == TeamException.Reason.LOGIN) {
                    DialogPrompts.forgetLogins();
                }
                throw failure;
            }
            throw new IOException(name + " failed: " + e.getCause(), e);
        } catch (InterruptedException e) {
            throw TeamException.cancelled();
        }
        return result.get();
    }
}
