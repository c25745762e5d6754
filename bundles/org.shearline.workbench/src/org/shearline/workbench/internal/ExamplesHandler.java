package org.shearline.workbench.internal;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.ui.handlers.HandlerUtil;

/** Help &gt; Open Examples. */
public final class ExamplesHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) throws ExecutionException {
        ExampleProject.install(
                HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage(), true);
        return null;
    }
}
