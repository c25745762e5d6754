package org.shearline.ui.internal.editor;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.ide.ResourceUtil;

/** Reports that an editor's file was renamed, moved or deleted in the Project Explorer. */
final class WorkspaceMoves {
    private WorkspaceMoves() {}

    static void follow(
            Control owner, Supplier<IEditorInput> input, Consumer<Path> moved, Runnable deleted) {
        Display display = owner.getDisplay();
        IResourceChangeListener listener =
                event -> {
                    IFile file = ResourceUtil.getFile(input.get());
                    IResourceDelta delta =
                            file == null ? null : event.getDelta().findMember(file.getFullPath());
                    if (delta == null || delta.getKind() != IResourceDelta.REMOVED) {
                        return;
                    }
                    Optional<Path> target =
                            Optional.ofNullable(delta.getMovedToPath())
                                    .map(
                                            path ->
                                                    file.getWorkspace()
                                                            .getRoot()
                                                            .getFile(path)
                                                            .getLocation())
                                    .map(IPath::toPath);
                    display.asyncExec(
                            () -> {
                                if (!owner.isDisposed()) {
                                    target.ifPresentOrElse(moved, deleted);
                                }
                            });
                };
        IWorkspace workspace = ResourcesPlugin.getWorkspace();
        workspace.addResourceChangeListener(listener, IResourceChangeEvent.POST_CHANGE);
        owner.addDisposeListener(event -> workspace.removeResourceChangeListener(listener));
    }
}
