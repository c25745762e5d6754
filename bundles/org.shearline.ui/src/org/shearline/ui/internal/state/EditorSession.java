package org.shearline.ui.internal.state;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.EObject;
import org.shearline.model.Project;
import org.shearline.model.file.Projects;
import org.shearline.ui.internal.document.ProjectDocument;
import org.shearline.ui.internal.elements.Elements;
import org.shearline.ui.session.ProjectSession;
import org.shearline.ui.session.SessionChange;
import org.shearline.ui.session.SessionListener;

/** The session of one editor, with what only the editor's own parts need. */
public final class EditorSession implements ProjectSession {
    private final ListenerList<SessionListener> listeners = new ListenerList<>();
    private final Map<InvalidField, String> invalid = new LinkedHashMap<>();
    private final Revealer revealer;
    private ProjectDocument document;
    private EObject selection;
    private boolean typing;

    /** Shows a field of the selected element. */
    @FunctionalInterface
    public interface Revealer {
        /** The part is the selected element or lies inside it. */
        void focus(EObject part, String key);
    }

    /** A field whose text cannot be stored. */
    @FunctionalInterface
    public interface InvalidField {
        /** Shows the stored value again. */
        void discard();
    }

    public EditorSession(ProjectDocument document, Revealer revealer) {
        this.document = document;
        this.revealer = revealer;
        selection = project().getStudies().isEmpty() ? project() : project().getStudies().get(0);
    }

    public ProjectDocument document() {
        return document;
    }

    @Override
    public Project project() {
        return document.project();
    }

    @Override
    public Path file() {
        return document.file();
    }

    @Override
    public Optional<EObject> selection() {
        return Optional.of(selection);
    }

    @Override
    public boolean isDirty() {
        return document.isDirty();
    }

    @Override
    public void edit(String label, Runnable change) {
        if (document.edit(label, change)) {
            modelChanged();
        }
    }

    /** Stores what a field now says. Its keystrokes up to the end of the visit are one step. */
    public void type(InvalidField field, String label, Runnable change) {
        document.type(field, label, change);
        typed();
        setInvalid(field, null);
    }

    /** Gives the model the value that it had before the field was typed in. */
    public void retract(InvalidField field) {
        if (document.retract(field)) {
            typed();
        }
    }

    /** Whether the change being reported comes from a field of the page that is shown. */
    public boolean isTyping() {
        return typing;
    }

    /** Notes why a field's text cannot be stored, or with null that it no longer matters. */
    public void setInvalid(InvalidField field, String reason) {
        String before = reason == null ? invalid.remove(field) : invalid.put(field, reason);
        if (!Objects.equals(before, reason)) {
            fire(SessionChange.INPUT_VALIDITY);
        }
    }

    @Override
    public Optional<String> invalidInput() {
        return invalid.values().stream().findFirst();
    }

    /** What an undo would take back. */
    public Optional<String> undoLabel() {
        return invalid.isEmpty()
                ? Optional.ofNullable(document.history().getUndoCommand()).map(Command::getLabel)
                : Optional.of("Typing");
    }

    /** What a redo would do. */
    public Optional<String> redoLabel() {
        return Optional.ofNullable(document.history().getRedoCommand()).map(Command::getLabel);
    }

    /** Discards half-typed text if there is any, or else undoes a step. */
    public void undo() {
        if (invalid.isEmpty()) {
            document.undo();
            travelled();
        } else {
            List.copyOf(invalid.keySet()).forEach(InvalidField::discard);
        }
    }

    /** Redoes a step. */
    public void redo() {
        document.redo();
        travelled();
    }

    /** Reads the libraries again. */
    public void relink() {
        document.relink();
        modelChanged();
    }

    /** Goes on with another reading of the file, keeping the selection where it still exists. */
    public void replace(ProjectDocument next) {
        document = next;
        selection = Elements.find(project(), Finding.idOf(selection));
        fire(SessionChange.SELECTION);
        fire(SessionChange.MODEL);
    }

    @Override
    public void reveal(EObject element) {
        EObject target = Elements.topLevel(element);
        if (!target.equals(selection) && project().equals(Projects.of(target))) {
            selection = target;
            fire(SessionChange.SELECTION);
        }
    }

    @Override
    public void reveal(EObject element, String key) {
        reveal(element);
        revealer.focus(element, key);
    }

    @Override
    public void addListener(SessionListener listener) {
        listeners.add(listener);
    }

    @Override
    public void removeListener(SessionListener listener) {
        listeners.remove(listener);
    }

    /** Shows what an undo or a redo has changed, unless some of it is shown already. */
    private void travelled() {
        modelChanged();
        List<EObject> changed =
                document.history().getMostRecentCommand().getAffectedObjects().stream()
                        .filter(EObject.class::isInstance)
                        .map(part -> Elements.topLevel((EObject) part))
                        .filter(element -> project().equals(element.eContainer()))
                        .toList();
        if (!changed.isEmpty() && !changed.contains(selection)) {
            reveal(changed.get(0));
        }
    }

    private void typed() {
        typing = true;
        modelChanged();
        typing = false;
    }

    private void modelChanged() {
        if (!project().equals(Projects.of(selection))) {
            reveal(project());
        }
        fire(SessionChange.MODEL);
    }

    private void fire(SessionChange change) {
        for (SessionListener listener : listeners) {
            SafeRunner.run(() -> listener.sessionChanged(change));
        }
    }
}
