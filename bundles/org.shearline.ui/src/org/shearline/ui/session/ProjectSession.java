package org.shearline.ui.session;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.shearline.model.Project;

/** A project that is open in an editor. The editor adapts to this while its file is readable. */
public interface ProjectSession {
    /** Another object after the file was reloaded. Change it only inside {@link #edit}. */
    Project project();

    /** The absolute path of the project's file. */
    Path file();

    /** The element whose page is shown: a child of the project, or the project itself. */
    Optional<EObject> selection();

    /** Makes the change one undoable step. If it throws, nothing has changed. */
    void edit(String label, Runnable change);

    /** Selects the element, or the one that contains it, and leaves the focus where it is. */
    void reveal(EObject element);

    /** Activates the editor and puts the focus in the element's field with this key. */
    void reveal(EObject element, String key);

    /** Why a field's text is not in the model, while it is half typed or impossible. */
    Optional<String> invalidInput();

    /** Whether the project differs from its file. */
    boolean isDirty();

    /** Reports this session's changes; {@link Sessions#listen} follows the active one instead. */
    void addListener(SessionListener listener);

    /** Ends the reports. */
    void removeListener(SessionListener listener);
}
