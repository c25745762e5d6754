package org.shearline.workbench.internal;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.eclipse.ui.ide.IDE;
import org.shearline.engine.dropins.Dropins;

/** What happens as the workbench starts and stops. */
final class Advisor extends WorkbenchAdvisor {
    private final List<Path> files;
    private final OpenRequests requests;
    private Thread listener;

    Advisor(List<Path> files, OpenRequests requests) {
        this.files = files;
        this.requests = requests;
    }

    @Override
    public void initialize(IWorkbenchConfigurer configurer) {
        configurer.setSaveAndRestore(true);
        IDE.registerAdapters();
        IdeImages.declare(configurer);
    }

    @Override
    public String getInitialWindowPerspectiveId() {
        return Perspective.ID;
    }

    @Override
    public IAdaptable getDefaultPageInput() {
        return ResourcesPlugin.getWorkspace().getRoot();
    }

    @Override
    public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(
            IWorkbenchWindowConfigurer configurer) {
        return new WindowAdvisor(configurer);
    }

    @Override
    public void postStartup() {
        IWorkbenchPage page = window().getActivePage();
        ExampleProject.offerOnce(page, files.isEmpty());
        files.forEach(file -> OpenFileHandler.open(page, file));
        IEditorPart editor = page.getActiveEditor();
        if (editor != null && editor.getEditorInput() instanceof IFileEditorInput input) {
            ExampleProject.reveal(page, input.getFile());
        }
        reportRefusedJars();
        Display display = Display.getCurrent();
        listener = requests.listen(file -> display.asyncExec(() -> openRequested(file)));
    }

    @Override
    public void postShutdown() {
        if (listener != null) {
            listener.interrupt();
        }
        try {
            ResourcesPlugin.getWorkspace().save(true, null);
        } catch (CoreException e) {
            ILog.get().log(e.getStatus());
        }
    }

    /** A line in the status bar, since a dialog at every start would nag. */
    private void reportRefusedJars() {
        List<String> problems = Dropins.running().problems();
        if (!problems.isEmpty()) {
            getWorkbenchConfigurer()
                    .getWindowConfigurer(window())
                    .getActionBarConfigurer()
                    .getStatusLineManager()
                    .setErrorMessage(problems.get(0) + " See Solvers > Installed Solvers.");
        }
    }

    private static void openRequested(Path file) {
        IWorkbenchWindow window = window();
        window.getShell().setMinimized(false);
        window.getShell().forceActive();
        OpenFileHandler.open(window.getActivePage(), file);
    }

    private static IWorkbenchWindow window() {
        IWorkbench workbench = PlatformUI.getWorkbench();
        IWorkbenchWindow active = workbench.getActiveWorkbenchWindow();
        return active != null ? active : workbench.getWorkbenchWindows()[0];
    }
}
