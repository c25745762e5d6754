package org.shearline.ui.internal.fields;

import java.util.Arrays;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.GroupMarker;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.menus.IMenuService;
import org.shearline.ui.session.UiIds;

/** The row of buttons at the top of a page, to which other bundles contribute. */
public final class PageTools {
    private PageTools() {}

    /** Adds the actions, then what is contributed to {@code org.shearline.ui.editor.NAME}. */
    public static void add(Sheet sheet, String name, IContributionItem... own) {
        ToolBarManager tools = new ToolBarManager(SWT.FLAT | SWT.RIGHT | SWT.WRAP);
        Arrays.stream(own).forEach(tools::add);
        tools.add(new GroupMarker(IWorkbenchActionConstants.MB_ADDITIONS));
        IMenuService menus = sheet.context().site().getService(IMenuService.class);
        menus.populateContributionManager(tools, "toolbar:" + UiIds.EDITOR + "." + name);
        ToolBar bar = tools.createControl(sheet.body());
        sheet.toolkit().adapt(bar);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(Sheet.NARROW, SWT.DEFAULT)
                .applyTo(bar);

        bar.addDisposeListener(
                event -> {
                    menus.releaseContributions(tools);
                    tools.dispose();
                });
    }

    /** An item that shows the action's text beside its icon. */
    public static IContributionItem labelled(IAction action) {
        ActionContributionItem item = new ActionContributionItem(action);
        item.setMode(ActionContributionItem.MODE_FORCE_TEXT);
        return item;
    }
}
