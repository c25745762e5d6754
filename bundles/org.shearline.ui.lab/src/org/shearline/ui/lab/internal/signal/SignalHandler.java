package org.shearline.ui.lab.internal.signal;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.handlers.HandlerUtil;
import org.shearline.ui.lab.internal.common.FileField;

/** Opens a signal window, which leaves the workbench free to be used beside it. */
public final class SignalHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) {
        SignalWindow window =
                new SignalWindow(HandlerUtil.getActiveWorkbenchWindow(event).getShell());
        var selected = FileField.selectedIn(event);
        window.open();
        selected.ifPresent(window::load);
        return null;
    }
}
