package org.shearline.ui.session;

import java.io.File;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.ide.FileStoreEditorInput;
import org.eclipse.ui.part.FileEditorInput;

/** Translates between paths and the workbench's names for files. */
public final class EditorInputs {
    private EditorInputs() {}

    /** The input of a workspace file where there is one at this path, else of an outside file. */
    public static IEditorInput of(Path file) {
        Optional<IFile> inWorkspace = workspaceFile(file);
        return inWorkspace.isPresent()
                ? new FileEditorInput(inWorkspace.get())
                : new FileStoreEditorInput(EFS.getLocalFileSystem().fromLocalFile(file.toFile()));
    }

    /** The absolute path of the input; empty if it is no local file. */
    public static Optional<Path> path(IEditorInput input) {
        if (input instanceof IFileEditorInput workspace) {
            return Optional.ofNullable(workspace.getFile().getLocation()).map(IPath::toPath);
        }
        if (input instanceof IURIEditorInput outside
                && EFS.SCHEME_FILE.equals(outside.getURI().getScheme())) {
            return Optional.of(new File(outside.getURI()).toPath().normalize());
        }
        return Optional.empty();
    }

    /** The file of an open workspace project at this path, which the workspace may not know yet. */
    public static Optional<IFile> workspaceFile(Path file) {
        IPath location = IPath.fromPath(file.toAbsolutePath().normalize());
        return Optional.ofNullable(
                        ResourcesPlugin.getWorkspace().getRoot().getFileForLocation(location))
                .filter(found -> found.getProject().isOpen());
    }
}
