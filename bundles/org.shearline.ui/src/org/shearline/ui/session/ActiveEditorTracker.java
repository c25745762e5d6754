package org.shearline.ui.session;

import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;

/** Passes on the changes of the active editor's session, and says when that is another one. */
final class ActiveEditorTracker implements IPartListener2 {
    private final SessionListener relay;
    private IWorkbenchWindow window;
    private ProjectSession session;

    ActiveEditorTracker(SessionListener relay) {
        this.relay = relay;
    }

    Optional<ProjectSession> current() {
        IWorkbenchWindow active = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
        if (active != null && !active.equals(window)) {
            window = active;
            window.getPartService().addPartListener(this);
            follow(editorOnTop());
        }
        return Optional.ofNullable(session);
    }

    @Override
    public void partActivated(IWorkbenchPartReference part) {
        update();
    }

    @Override
    public void partBroughtToTop(IWorkbenchPartReference part) {
        update();
    }

    @Override
    public void partVisible(IWorkbenchPartReference part) {
        update();
    }

    @Override
    public void partInputChanged(IWorkbenchPartReference part) {
        update();
    }

    @Override
    public void partClosed(IWorkbenchPartReference part) {
        // The page may still name the closing editor as its active one.
        IEditorPart editor = editorOnTop();
        follow(Objects.equals(editor, part.getPart(false)) ? null : editor);
    }

    private void update() {
        follow(editorOnTop());
    }

    private IEditorPart editorOnTop() {
        IWorkbenchPage page = window.getActivePage();
        return page == null ? null : page.getActiveEditor();
    }

    private void follow(IEditorPart editor) {
        ProjectSession next = Adapters.adapt(editor, ProjectSession.class);
        if (Objects.equals(next, session)) {
            return;
        }
        if (session != null) {
            session.removeListener(relay);
        }
        session = next;
        if (session != null) {
            session.addListener(relay);
        }
        relay.sessionChanged(SessionChange.ACTIVATION);
    }
}
