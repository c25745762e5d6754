package org.shearline.ui.internal.fields;

import java.util.Map;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.actions.ActionFactory;

/** Gives the Edit menu's commands to a control while it has the focus; text fields keep theirs. */
public final class FocusActions {
    private FocusActions() {}

    /** Ties each action to its standard command, and so to that command's key. */
    public static void install(
            Control control, IActionBars bars, Map<ActionFactory, IAction> actions) {
        actions.forEach((command, action) -> action.setActionDefinitionId(command.getCommandId()));
        Listener update =
                event -> {
                    actions.forEach(
                            (command, action) -> {
                                if (event.type == SWT.FocusIn) {
                                    bars.setGlobalActionHandler(command.getId(), action);
                                } else if (action.equals(
                                        bars.getGlobalActionHandler(command.getId()))) {
                                    bars.setGlobalActionHandler(command.getId(), null);
                                }
                            });
                    bars.updateActionBars();
                };
        control.addListener(SWT.FocusIn, update);
        control.addListener(SWT.FocusOut, update);
        control.addListener(
                SWT.Dispose,
                event -> {
                    if (control.isFocusControl()) {
                        update.handleEvent(event);
                    }
                });
    }
}
