package org.shearline.ui.session;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;

/** Finds the open sessions, and follows the one whose editor is on top. */
public final class Sessions {
    private static final ListenerList<SessionListener> LISTENERS = new ListenerList<>();
    private static final ActiveEditorTracker TRACKER = new ActiveEditorTracker(Sessions::announce);

    private Sessions() {}

    /** The session of the active editor; it stays active while a view has the focus. */
    public static Optional<ProjectSession> active() {
        return TRACKER.current();
    }

    /** The sessions of all editors that have been shown. */
    public static List<ProjectSession> all() {
        return Arrays.stream(PlatformUI.getWorkbench().getWorkbenchWindows())
                .flatMap(window -> Arrays.stream(window.getPages()))
                .flatMap(page -> Arrays.stream(page.getEditorReferences()))
                .map(reference -> Adapters.adapt(reference.getEditor(false), ProjectSession.class))
                .filter(Objects::nonNull)
                .toList();
    }

    /**
     * Opens a project file, inside the workspace or not, or brings its editor to the top.
     *
     * @throws PartInitException also if the file is broken; its editor then shows why
     */
    public static ProjectSession open(Path file) throws PartInitException {
        IWorkbenchPage page = PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
        IEditorPart editor = page.openEditor(EditorInputs.of(file), UiIds.EDITOR);
        ProjectSession session = Adapters.adapt(editor, ProjectSession.class);
        if (session == null) {
            throw new PartInitException(file + " cannot be read as a project");
        }
        return session;
    }

    /** Reports the changes of whichever session is active, until the owner is disposed. */
    public static void listen(Widget owner, SessionListener listener) {
        TRACKER.current();
        LISTENERS.add(listener);
        owner.addDisposeListener(event -> LISTENERS.remove(listener));
    }

    static void announce(SessionChange change) {
        for (SessionListener listener : LISTENERS) {
            SafeRunner.run(() -> listener.sessionChanged(change));
        }
    }
}
