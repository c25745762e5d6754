package org.shearline.ui.internal.workbench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.shearline.model.Project;
import org.shearline.model.file.Projects;
import org.shearline.ui.session.EditorInputs;
import org.shearline.ui.session.UiIds;

/** Creates a project file in the workspace and opens it. */
abstract class NewFileWizard extends Wizard implements INewWizard {
    private NewFilePage page;

    /** Sets up the one page. */
    final void ask(String title, String description, NewFilePage question) {
        setWindowTitle(title);
        page = question;
        page.setTitle(title);
        page.setDescription(description);
        addPage(page);
    }

    /** The open folder that is selected, or that holds the selected file. */
    static Optional<IContainer> folderOf(IStructuredSelection selection) {
        return Optional.ofNullable(Adapters.adapt(selection.getFirstElement(), IResource.class))
                .map(
                        resource ->
                                resource instanceof IContainer folder
                                        ? folder
                                        : resource.getParent())
                .filter(folder -> folder.getProject() != null && folder.isAccessible());
    }

    /** Gives the new project what the chosen options ask for. */
    abstract void fill(Project project, NewFilePage answers);

    /** Runs once the file exists, before it is opened. */
    abstract void created(Path file, NewFilePage answers) throws IOException;

    @Override
    public final boolean performFinish() {
        IFile file = page.file();
        Project project = Projects.create(page.projectName());
        fill(project, page);
        try {
            if (!file.getProject().exists()) {
                file.getProject().create(null);
                file.getProject().open(null);
            }
            file.create(Projects.toBytes(project), IResource.NONE, null);
            // Without a snapshot, a crash would leave the new folder closed.
            file.getWorkspace().save(false, null);
            Path path = file.getLocation().toPath();
            created(path, page);
            IWorkbenchWindow window = PlatformUI.getWorkbench().getWorkbenchWindows()[0];
            BasicNewResourceWizard.selectAndReveal(file, window);
            window.getActivePage().openEditor(EditorInputs.of(path), UiIds.EDITOR);
            return true;
        } catch (CoreException | IOException e) {
            page.setErrorMessage(e.getMessage());
            return false;
        }
    }
}
