package org.shearline.ui.testsupport;

import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.shearline.ui.session.ProjectSession;
import org.shearline.ui.session.Sessions;

/**
 * Gives each test an empty workspace project, and closes all editors unsaved afterwards. Use it as
 * a field with {@code @RegisterExtension}.
 */
public final class TestWorkspace implements BeforeEachCallback, AfterEachCallback {
    private static final AtomicInteger COUNT = new AtomicInteger();

    private IProject project;

    /** The page of the workbench window. */
    public static IWorkbenchPage page() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    }

    /** Runs a command as its menu item would. */
    public static void execute(String commandId) {
        try {
            PlatformUI.getWorkbench()
                    .getService(IHandlerService.class)
                    .executeCommand(commandId, null);
        } catch (CommandException e) {
            throw new AssertionError("The command " + commandId + " did not run", e);
        }
        Wait.idle();
    }

    @Override
    public void beforeEach(ExtensionContext context) throws CoreException {
        page().closeAllEditors(false);
        String name = "Test " + COUNT.incrementAndGet();
        project = ResourcesPlugin.getWorkspace().getRoot().getProject(name);
        project.create(null);
        project.open(null);
    }

    @Override
    public void afterEach(ExtensionContext context) throws CoreException {
        page().closeAllEditors(false);
        Wait.idle();
        project.delete(true, true, null);
    }

    /** The workspace project. */
    public IProject project() {
        return project;
    }

    /** The path of a file in the project, which need not exist. */
    public Path path(String name) {
        return project.getLocation().toPath().resolve(name);
    }

    /** Opens a file that the test has written to {@link #path}. */
    public ProjectSession open(String name) throws CoreException {
        project.refreshLocal(IResource.DEPTH_INFINITE, null);
        ProjectSession session = Sessions.open(path(name));
        Wait.idle();
        return session;
    }
}
