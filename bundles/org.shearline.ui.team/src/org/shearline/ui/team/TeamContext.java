package org.shearline.ui.team;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IViewSite;
import org.eclipse.ui.IWorkbenchPartSite;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.ide.ResourceUtil;
import org.shearline.team.git.Workspace;
import org.shearline.ui.session.Sessions;

/** What a team command works on: the selected folder, or else that of the active editor. */
record TeamContext(IWorkbenchWindow window) {
    Shell shell() {
        return window.getShell();
    }

    /** The folder of the workbench project at hand, or of a file that is open from elsewhere. */
    Path folder() throws IOException {
        IResource resource = Adapters.adapt(selection().getFirstElement(), IResource.class);
        IEditorPart editor = window.getActivePage().getActiveEditor();
        if (resource == null && editor != null) {
            resource = ResourceUtil.getResource(editor.getEditorInput());
        }
        IProject project = resource == null ? null : resource.getProject();
        IPath location = project == null ? null : project.getLocation();
        if (location != null) {
            return location.toPath();
        }
        return Sessions.active()
                .map(session -> session.file().getParent())
                .or(TeamContext::onlyProject)
                .orElseThrow(
                        () -> new IOException("Select a project in the Project Explorer first."));
    }

    /** The active view's own; the workbench's goes on naming a view that has lost the focus. */
    private IStructuredSelection selection() {
        if (window.getActivePage().getActivePart() instanceof IViewPart view) {
            ISelectionProvider provider = view.getSite().getSelectionProvider();
            if (provider != null && provider.getSelection() instanceof IStructuredSelection items) {
                return items;
            }
        }
        return StructuredSelection.EMPTY;
    }

    private static Optional<Path> onlyProject() {
        IProject[] projects = ResourcesPlugin.getWorkspace().getRoot().getProjects();
        return projects.length == 1
                ? Optional.ofNullable(projects[0].getLocation()).map(IPath::toPath)
                : Optional.empty();
    }

    Workspace workspace() throws IOException {
        Path folder = folder();
        return Workspace.find(folder)
                .orElseThrow(
                        () ->
                                new IOException(
                                        folder.getFileName()
                                                + " is not shared yet. Choose Team > Share Project."));
    }

    /** The selected files, in the order of the selection. */
    List<Path> selectedFiles() {
        return Stream.of(selection().toArray())
                .map(item -> Adapters.adapt(item, IFile.class))
                .filter(Objects::nonNull)
                .map(IFile::getLocation)
                .filter(Objects::nonNull)
                .map(IPath::toPath)
                .toList();
    }

    /**
     * Has the edits to these files or folders saved, and tells whether they are. There is no way on
     * without: after a pull, unsaved edits could only be dropped or saved over a colleague's.
     */
    boolean saveEditors(Path... places) {
        List<IEditorPart> unsaved =
                Stream.of(window.getWorkbench().getWorkbenchWindows())
                        .flatMap(each -> Stream.of(each.getActivePage().getDirtyEditors()))
                        .filter(editor -> Stream.of(places).anyMatch(place -> isIn(editor, place)))
                        .toList();
        String names =
                unsaved.stream().map(IEditorPart::getTitle).collect(Collectors.joining(", "));
        String question =
                "You have unsaved edits in " + names + ". They must be saved before you go on.";
        return unsaved.isEmpty()
                || offer("Unsaved Edits", question, "Save")
                        && unsaved.stream().allMatch(TeamContext::save);
    }

    private static boolean isIn(IEditorPart editor, Path place) {
        return editor.getEditorInput() instanceof IURIEditorInput input
                && Path.of(input.getURI()).startsWith(place);
    }

    private static boolean save(IEditorPart editor) {
        editor.getSite().getPage().saveEditor(editor, false);
        return !editor.isDirty();
    }

    /** Asks whether to take a next step. */
    boolean offer(String title, String message, String action) {
        String text = Controls.literal(message);
        return MessageDialog.open(
                        MessageDialog.QUESTION, shell(), title, text, SWT.NONE, action, "Not Now")
                == 0;
    }

    /** Lets the explorer and the editors see what has changed on disk. */
    void refresh() throws CoreException {
        ResourcesPlugin.getWorkspace().getRoot().refreshLocal(IResource.DEPTH_INFINITE, null);
    }

    void showStatus(String message) {
        var part = window.getActivePage().getActivePart();
        IWorkbenchPartSite site = part == null ? null : part.getSite();
        if (site instanceof IViewSite view) {
            view.getActionBars().getStatusLineManager().setMessage(message);
        } else if (site instanceof IEditorSite editor) {
            editor.getActionBars().getStatusLineManager().setMessage(message);
        }
    }
}
