package org.shearline.ui.internal.workbench;

import java.util.Map;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.commands.IElementUpdater;
import org.eclipse.ui.menus.UIElement;
import org.shearline.ui.session.DisplayUnits;

/** The menu item that switches between metric and inch units. */
public final class InchHandler extends AbstractHandler implements IElementUpdater {
    @Override
    public Object execute(ExecutionEvent event) {
        DisplayUnits.setInch(!DisplayUnits.inch());
        return null;
    }

    @Override
    public void updateElement(UIElement element, @SuppressWarnings("rawtypes") Map parameters) {
        element.setChecked(DisplayUnits.inch());
    }
}
