package org.shearline.workbench.internal;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.jface.action.GroupMarker;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionManager;
import org.eclipse.jface.action.ICoolBarManager;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.action.ToolBarContributionItem;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.actions.ContributionItemFactory;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;
import org.eclipse.ui.views.IViewDescriptor;

/** The menu bar and the toolbar, with the named groups that other bundles add to. */
final class Menus extends ActionBarAdvisor {
    private static final String ADDITIONS = IWorkbenchActionConstants.MB_ADDITIONS;

    private final Map<ActionFactory, IAction> actions = new HashMap<>();
    private final IWorkbenchWindow window;

    Menus(IActionBarConfigurer configurer) {
        super(configurer);
        window = configurer.getWindowConfigurer().getWindow();
    }

    @Override
    protected void fillMenuBar(IMenuManager bar) {
        bar.add(fileMenu());
        bar.add(editMenu());
        bar.add(menu("&Solvers", "solvers", ADDITIONS));
        bar.add(menu("&Team", "team", "share", "sync", "history", ADDITIONS));
        bar.add(new GroupMarker(ADDITIONS));
        bar.add(windowMenu());
        MenuManager help = menu("&Help", IWorkbenchActionConstants.M_HELP, "start", ADDITIONS);
        group(help, "about", ActionFactory.ABOUT);
        bar.add(help);
    }

    @Override
    protected void fillCoolBar(ICoolBarManager bar) {
        ToolBarManager file = new ToolBarManager(SWT.FLAT);

        file.add(new GroupMarker("open"));
        file.add(action(ActionFactory.SAVE));
        addToolBar(bar, "file", file);
        ToolBarManager edit = new ToolBarManager(SWT.FLAT);
        // The platform hides the buttons that have the ids of its own undo and redo actions.
        edit.add(
                new CommandContributionItem(
                        item("org.shearline.undo", IWorkbenchCommandConstants.EDIT_UNDO)));
        edit.add(
                new CommandContributionItem(
                        item("org.shearline.redo", IWorkbenchCommandConstants.EDIT_REDO)));
        addToolBar(bar, "edit", edit);
        addToolBar(bar, "data", new ToolBarManager(SWT.FLAT));
        addToolBar(bar, "team", new ToolBarManager(SWT.FLAT));
        bar.add(new GroupMarker(ADDITIONS));
    }

    private MenuManager fileMenu() {
        MenuManager menu = new MenuManager("&File", IWorkbenchActionConstants.M_FILE);
        menu.add(NewMenu.create(window));
        menu.add(new GroupMarker("new"));
        menu.add(new GroupMarker("open"));
        MenuManager recent = new MenuManager("Open Recen&t", "recent");
        recent.add(ContributionItemFactory.REOPEN_EDITORS.create(window));
        menu.add(recent);
        group(menu, "closing", ActionFactory.CLOSE, ActionFactory.CLOSE_ALL);
        group(menu, "saving", ActionFactory.SAVE, ActionFactory.SAVE_AS, ActionFactory.SAVE_ALL);
        group(menu, "import");
        group(menu, "export");
        group(menu, ADDITIONS);

        group(menu, "leaving", ActionFactory.QUIT);
        return menu;
    }

    private MenuManager editMenu() {
        MenuManager menu = new MenuManager("&Edit", IWorkbenchActionConstants.M_EDIT);
        group(menu, "history", ActionFactory.UNDO, ActionFactory.REDO);
        group(menu, "clipboard", ActionFactory.CUT, ActionFactory.COPY, ActionFactory.PASTE);
        group(
                menu,
                "content",
                ActionFactory.DELETE,
                ActionFactory.RENAME,
                ActionFactory.SELECT_ALL);
        // The text editor, which repairs a broken file, adds its items here.
        group(menu, IWorkbenchActionConstants.FIND_EXT);
        group(menu, ADDITIONS);
        action(ActionFactory.REFRESH);
        action(ActionFactory.FIND);
        return menu;
    }

    private MenuManager windowMenu() {
        MenuManager menu = new MenuManager("&Window", IWorkbenchActionConstants.M_WINDOW);
        for (String id : Perspective.VIEWS) {
            IViewDescriptor view = window.getWorkbench().getViewRegistry().find(id);
            if (view != null) {
                menu.add(showViewItem(view));
            }
        }
        group(menu, ADDITIONS);
        group(menu, "layout", ActionFactory.RESET_PERSPECTIVE, ActionFactory.PREFERENCES);
        action(ActionFactory.RESET_PERSPECTIVE).setText("&Reset Layout...");
        return menu;
    }

    private CommandContributionItem showViewItem(IViewDescriptor view) {
        var item = item(null, IWorkbenchCommandConstants.VIEWS_SHOW_VIEW);
        item.parameters = Map.of(IWorkbenchCommandConstants.VIEWS_SHOW_VIEW_PARM_ID, view.getId());
        item.label = view.getLabel();
        item.icon = view.getImageDescriptor();
        return new CommandContributionItem(item);
    }

    private CommandContributionItemParameter item(String id, String command) {
        return new CommandContributionItemParameter(
                window, id, command, CommandContributionItem.STYLE_PUSH);
    }

    private MenuManager menu(String label, String id, String... groups) {
        MenuManager menu = new MenuManager(label, id);
        for (String name : groups) {
            group(menu, name);
        }
        return menu;
    }

    private void group(IContributionManager menu, String name, ActionFactory... factories) {
        menu.add(new Separator(name));
        for (ActionFactory factory : factories) {
            menu.add(action(factory));
        }
    }

    private static void addToolBar(ICoolBarManager bar, String name, ToolBarManager tools) {
        tools.add(new GroupMarker(ADDITIONS));
        bar.add(new ToolBarContributionItem(tools, "org.shearline.toolbar." + name));
    }

    /** Registering an action ties it to its key and to the active part's handler. */
    private IAction action(ActionFactory factory) {
        return actions.computeIfAbsent(
                factory,
                missing -> {
                    IAction action = missing.create(window);
                    register(action);
                    return action;
                });
    }
}
