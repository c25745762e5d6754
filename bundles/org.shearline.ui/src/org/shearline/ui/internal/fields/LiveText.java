package org.shearline.ui.internal.fields;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.shearline.api.unit.ValueException;
import org.shearline.ui.internal.state.EditorSession;

/**
 * Stores a field's text as it is typed. The model always holds either what the text says or, while
 * that cannot be stored, the value from before the typing began: never a half-typed start of it.
 */
public final class LiveText implements EditorSession.InvalidField {
    private final EditorSession session;
    private final Text text;
    private final String label;
    private final Binding binding;
    private final Runnable statusChanged;
    private String shown;
    private String error;
    private boolean busy;

    /**
     * Shows the stored value and starts to listen.
     *
     * @param label names the field in the Undo menu and in messages
     * @param statusChanged called after {@link #error} may have changed
     */
    public LiveText(
            EditorSession session,
            Text text,
            String label,
            Binding binding,
            Runnable statusChanged) {
        this.session = session;
        this.text = text;
        this.label = label;
        this.binding = binding;
        this.statusChanged = statusChanged;
        shown = binding.read();
        text.setText(shown);
        text.addListener(SWT.Modify, event -> store());
        text.addListener(SWT.FocusOut, event -> finish());
        text.addListener(SWT.DefaultSelection, event -> finish());
        text.addListener(SWT.Traverse, this::cancelOnEscape);
        text.addListener(SWT.Dispose, event -> session.setInvalid(this, null));
    }

    /** Why the text is not stored. */
    public Optional<String> error() {
        return Optional.ofNullable(error);
    }

    /** Shows the stored value if something other than this field has changed it. */
    public void refresh() {
        if (!busy && !shown.equals(binding.read())) {
            discard();
        }
    }

    @Override
    public void discard() {
        shown = binding.read();
        error = null;
        if (!shown.equals(text.getText())) {
            busy = true;
            text.setText(shown);
            text.setSelection(text.isFocusControl() ? shown.length() : 0);
            busy = false;
        }
        session.setInvalid(this, null);
        statusChanged.run();
    }

    private void store() {
        if (busy) {
            return;
        }
        busy = true;
        try {
            Runnable change = binding.parse(text.getText());
            error = null;
            session.type(this, "Change " + label, change);
        } catch (ValueException e) {
            error = e.getMessage();
            session.setInvalid(this, label + ": " + error);
            session.retract(this);
        } finally {
            busy = false;
        }
        shown = binding.read();
        statusChanged.run();
    }

    private void finish() {
        session.document().history().endTyping();
        if (error == null && !text.isDisposed()) {
            discard();
        }
    }

    private void cancelOnEscape(Event event) {
        if (event.detail == SWT.TRAVERSE_ESCAPE) {
            session.retract(this);
            discard();
        }
    }
}
