package org.shearline.ui.views.parts;

import java.util.List;
import org.eclipse.jface.action.IAction;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IViewSite;
import org.eclipse.ui.actions.ActionFactory;

/** Keeps Undo and Redo working on the project while a view has the focus. */
final class EditorHistory {
    private EditorHistory() {}

    static void lendTo(IViewSite view) {
        IEditorPart editor = view.getPage().getActiveEditor();
        IActionBars bars = view.getActionBars();
        for (String id : List.of(ActionFactory.UNDO.getId(), ActionFactory.REDO.getId())) {
            IAction action =
                    editor == null
                            ? null
                            : editor.getEditorSite().getActionBars().getGlobalActionHandler(id);
            if (action != bars.getGlobalActionHandler(id)) {
                bars.setGlobalActionHandler(id, action);
                bars.updateActionBars();
            }
        }
    }
}
