package org.shearline.ui.internal.document;

import java.util.Collection;
import java.util.List;
import org.eclipse.emf.common.command.AbstractCommand;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.EObject;

/** The undo stack of one project. All the keystrokes in one visit to a field are one step. */
public final class History extends BasicCommandStack {
    private final Journal journal;

    /** The field whose text the top step stands for, while more may be typed in it. */
    private Object typingIn;

    History(EObject project) {
        journal = new Journal(project);
    }

    /** Adds a step, unless the change changes nothing. */
    boolean edit(String label, Runnable change) {
        typingIn = null;
        List<Notification> changes = journal.record(change);
        if (!changes.isEmpty()) {
            execute(new Step(label, journal, changes));
        }
        return !changes.isEmpty();
    }

    /** Replaces the step of the field's last keystroke, so the change sees the state before it. */
    void type(Object field, String label, Runnable change) {
        retract(field);
        if (edit(label, change)) {
            typingIn = field;
        }
    }

    /** Takes back what has been typed in the field, leaving nothing to redo. */
    boolean retract(Object field) {
        if (!field.equals(typingIn)) {
            return false;
        }
        undo();
        commandList.remove(top + 1);
        return true;
    }

    /** Makes the next keystroke start a step of its own. */
    public void endTyping() {
        typingIn = null;
    }

    @Override
    public void undo() {
        typingIn = null;
        super.undo();
    }

    @Override
    public void saveIsDone() {
        typingIn = null;
        super.saveIsDone();
    }

    private static final class Step extends AbstractCommand {
        private final Journal journal;
        private List<Notification> changes;

        Step(String label, Journal journal, List<Notification> changes) {
            super(label);
            this.journal = journal;
            this.changes = changes;
        }

        @Override
        protected boolean prepare() {
            return true;
        }

        @Override
        public void execute() {
            // Made already, because the stack would log a failure and not pass it to the caller.
        }

        @Override
        public void undo() {
            changes = journal.revert(changes);
        }

        @Override
        public void redo() {
            undo();
        }

        /** What the step has last changed, and what it has added. */
        @Override
        public Collection<?> getAffectedObjects() {
            return changes.stream()
                    .map(
                            change ->
                                    change.getEventType() == Notification.ADD
                                            ? change.getNewValue()
                                            : change.getNotifier())
                    .toList();
        }
    }
}
