package org.shearline.ui.internal.document;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.Notifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EContentAdapter;
import org.eclipse.emf.ecore.util.InternalEList;

/**
 * Records changes to a project so that they can be taken back. Unlike EMF's change recorder it
 * stays attached, so a keystroke costs the same in a project of any size.
 */
final class Journal extends EContentAdapter {
    private List<Notification> recording;

    Journal(EObject root) {
        root.eAdapters().add(this);
    }

    /** What the change did, oldest first. If it throws, what it had done is taken back. */
    List<Notification> record(Runnable change) {
        if (recording != null) {
            throw new IllegalStateException("An edit cannot start inside another");
        }
        List<Notification> changes = new ArrayList<>();
        boolean completed = false;
        recording = changes;
        try {
            change.run();
            completed = true;
        } finally {
            recording = null;
            if (!completed) {
                revert(changes);
            }
        }
        return changes;
    }

    /** Takes the changes back. Reverting the result makes them again. */
    List<Notification> revert(List<Notification> changes) {
        return record(
                () -> {
                    for (int i = changes.size() - 1; i >= 0; i--) {
                        invert(changes.get(i));
                    }
                });
    }

    @Override
    public void notifyChanged(Notification change) {
        super.notifyChanged(change);
        if (recording != null && !change.isTouch()) {
            recording.add(change);
        }
    }

    @Override
    protected void removeAdapter(Notifier removed) {
        // A removed part stays watched: an edit may change it and put it back.
    }

    private static void invert(Notification change) {
        EObject owner = (EObject) change.getNotifier();
        EStructuralFeature feature = (EStructuralFeature) change.getFeature();
        if (feature.isMany()) {
            invert(change, listOf(owner, feature));
        } else if (change.wasSet()) {
            owner.eSet(feature, change.getOldValue());
        } else {
            owner.eUnset(feature);
        }
    }

    private static void invert(Notification change, InternalEList<Object> list) {
        // Clearing a list reports no position.
        int position = Math.max(0, change.getPosition());
        switch (change.getEventType()) {
            case Notification.SET -> list.setUnique(position, change.getOldValue());
            case Notification.ADD -> list.remove(position);
            case Notification.REMOVE -> list.addUnique(position, change.getOldValue());
            case Notification.MOVE -> list.move((int) change.getOldValue(), position);
            case Notification.ADD_MANY -> {
                for (int i = ((List<?>) change.getNewValue()).size() - 1; i >= 0; i--) {
                    list.remove(position + i);
                }
            }
            case Notification.REMOVE_MANY -> putBack(change, list);
            default -> throw new IllegalStateException("Cannot undo " + change);
        }
    }

    private static void putBack(Notification removal, InternalEList<Object> list) {
        List<?> removed = (List<?>) removal.getOldValue();
        for (int i = 0; i < removed.size(); i++) {
            int position = removal.getNewValue() instanceof int[] positions ? positions[i] : i;
            list.addUnique(position, removed.get(i));
        }
    }

    @SuppressWarnings("unchecked")
    private static InternalEList<Object> listOf(EObject owner, EStructuralFeature feature) {
        return (InternalEList<Object>) owner.eGet(feature);
    }
}
