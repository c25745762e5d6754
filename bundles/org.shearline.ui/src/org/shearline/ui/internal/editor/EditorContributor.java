package org.shearline.ui.internal.editor;

import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.part.EditorActionBarContributor;

/** Gives Undo and Redo to the project editor that is on top. */
public final class EditorContributor extends EditorActionBarContributor {
    @Override
    public void setActiveEditor(IEditorPart part) {
        if (part instanceof ProjectEditor editor) {
            getActionBars().setGlobalActionHandler(ActionFactory.UNDO.getId(), editor.undoAction());
            getActionBars().setGlobalActionHandler(ActionFactory.REDO.getId(), editor.redoAction());
            getActionBars().updateActionBars();
        }
    }
}
