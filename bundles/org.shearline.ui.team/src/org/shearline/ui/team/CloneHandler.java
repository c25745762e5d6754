package org.shearline.ui.team;

import java.io.IOException;
import java.nio.file.Path;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.shearline.model.file.Projects;
import org.shearline.team.git.Sharing;
import org.shearline.team.git.Workspace;

/** Clones a shared project into the workspace and opens its first project file. */
public final class CloneHandler extends TeamHandler {
    public CloneHandler() {
        super("Clone Project");
    }

    @Override
    void run(TeamContext context) throws IOException, CoreException {
        IWorkspace workspace = ResourcesPlugin.getWorkspace();
        Path root = workspace.getRoot().getLocation().toPath();
        AddressDialog dialog = AddressDialog.forCloning(context.shell());
        RemoteTask<Workspace> clone =
                access ->
                        Sharing.cloneInto(
                                root.resolve(dialog.projectName()), dialog.address(), access);
        if (dialog.askAndRun("Cloning", clone).isEmpty()) {
            return;
        }
        IProject project = workspace.getRoot().getProject(dialog.projectName());
        project.create(null);
        project.open(null);
        BasicNewResourceWizard.selectAndReveal(project, context.window());
        for (IResource member : project.members()) {
            if (member instanceof IFile file && file.getName().endsWith(Projects.EXTENSION)) {
                IDE.openEditor(context.window().getActivePage(), file);
                return;
            }
        }
    }
}
