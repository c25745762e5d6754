package org.shearline.workbench.internal;

import java.io.IOException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.shearline.model.examples.Examples;

/** The examples, as a folder in the workspace. */
final class ExampleProject {
    private static final String NAME = "Examples";
    private static final QualifiedName OFFERED =
            new QualifiedName("org.shearline.workbench", "examplesOffered");

    private ExampleProject() {}

    /** Installs the examples on the first start only, so that deleted ones stay deleted. */
    static void offerOnce(IWorkbenchPage page, boolean open) {
        IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
        try {
            if (root.getPersistentProperty(OFFERED) == null) {
                install(page, open);
                root.setPersistentProperty(OFFERED, "true");
                saveWorkspace();
            }
        } catch (CoreException e) {
            report(page, e);
        }
    }

    /** After a crash, a workspace that was never saved comes back with its projects closed. */
    private static void saveWorkspace() {
        ICoreRunnable save = monitor -> ResourcesPlugin.getWorkspace().save(true, monitor);
        Job.createSystem("Saving the workspace", save).schedule();
    }

    /** Writes the examples that are missing and leaves edited ones alone. */
    static void install(IWorkbenchPage page, boolean open) {
        IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject(NAME);
        try {
            if (!project.exists()) {
                project.create(null);
            }
            project.open(null);
            Examples.writeTo(project.getLocation().toPath());
            project.refreshLocal(IResource.DEPTH_INFINITE, null);
            IFile tour = project.getFile(Examples.BUILT_IN);
            reveal(page, tour);
            if (open) {
                IDE.openEditor(page, tour);
            }
        } catch (CoreException | IOException e) {
            report(page, e);
        }
    }

    /** Unfolds the Project Explorer down to a file. */
    static void reveal(IWorkbenchPage page, IFile file) {
        if (page.findView(IPageLayout.ID_PROJECT_EXPLORER) instanceof ISetSelectionTarget tree) {
            tree.selectReveal(new StructuredSelection(file));
        }
    }

    private static void report(IWorkbenchPage page, Exception cause) {
        MessageDialog.openError(
                page.getWorkbenchWindow().getShell(),
                NAME,
                "The examples could not be put in the workspace: " + cause.getMessage());
    }
}
