package org.shearline.ui.internal.workbench;

import java.nio.file.Path;
import org.eclipse.core.runtime.ILog;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchListener;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.shearline.ui.internal.document.Drafts;
import org.shearline.ui.internal.problems.WorkspaceCheck;
import org.shearline.ui.session.EditorInputs;
import org.shearline.ui.session.UiIds;

/** Starts the checking of the workspace, and opens the files that a crash left edits for. */
public final class Startup implements IStartup, IWorkbenchListener {
    @Override
    public void earlyStartup() {
        IWorkbench workbench = PlatformUI.getWorkbench();
        workbench.addWorkbenchListener(this);
        WorkspaceCheck.start();
        for (Drafts.Draft draft : Drafts.ofWorkspace().all()) {
            workbench.getDisplay().asyncExec(() -> open(workbench, draft.file()));
        }
    }

    @Override
    public boolean preShutdown(IWorkbench workbench, boolean forced) {
        return true;
    }

    @Override
    public void postShutdown(IWorkbench workbench) {
        WorkspaceCheck.stop();
    }

    private static void open(IWorkbench workbench, Path file) {
        try {
            workbench
                    .getWorkbenchWindows()[0]
                    .getActivePage()
                    .openEditor(EditorInputs.of(file), UiIds.EDITOR);
        } catch (PartInitException e) {
            ILog.get().log(e.getStatus());
        }
    }
}
