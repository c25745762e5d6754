package org.shearline.ui.internal.editor;

import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.actions.ActionFactory;
import org.shearline.model.NamedElement;
import org.shearline.ui.charts.Actions;
import org.shearline.ui.internal.elements.Kind;
import org.shearline.ui.internal.fields.FocusActions;
import org.shearline.ui.internal.fields.Icon;
import org.shearline.ui.internal.fields.PageContext;
import org.shearline.ui.internal.fields.PageTools;
import org.shearline.ui.internal.pages.ElementCommands;

/** The toolbar, the context menu and the keys of the element tree. */
final class TreeActions {
    private static final String MENU_ID = "org.shearline.ui.editor.elements";

    private final PageContext context;
    private final ElementTree tree;
    private final ElementCommands commands;
    private final IAction duplicate;
    private final IAction rename;
    private final IAction delete;
    private final IAction copy;
    private final IAction paste;

    TreeActions(PageContext context, ElementTree tree) {
        this.context = context;
        this.tree = tree;
        commands = new ElementCommands(context);
        duplicate = Icon.DUPLICATE.action("Duplicate", () -> commands.duplicate(named()));
        rename = Actions.of("Rename", () -> context.session().reveal(named().get(0), "name"));
        delete = Icon.DELETE.action("Delete", () -> commands.delete(tree.selectedElements()));
        copy = Actions.of("Copy", () -> commands.copy(named()));
        paste = Icon.PASTE.action("Paste", commands::paste);
    }

    void install(Composite master) {
        createToolBar(master).moveAbove(null);
        MenuManager menu = new MenuManager();
        menu.setRemoveAllWhenShown(true);
        menu.addMenuListener(this::fillContextMenu);
        tree.control().setMenu(menu.createContextMenu(tree.control()));
        context.site().registerContextMenu(MENU_ID, menu, tree.viewer(), false);
        tree.control().addDisposeListener(event -> menu.dispose());
        FocusActions.install(
                tree.control(),
                context.site().getActionBars(),
                Map.of(
                        ActionFactory.RENAME, rename,
                        ActionFactory.DELETE, delete,
                        ActionFactory.COPY, copy,
                        ActionFactory.PASTE, paste));
        tree.viewer().addSelectionChangedListener(event -> enable());
        enable();
    }

    private ToolBar createToolBar(Composite master) {
        MenuManager ways = new MenuManager();
        for (Kind kind : Kind.values()) {
            commands.waysToAdd(kind).forEach(ways::add);
        }
        ToolBarManager tools = new ToolBarManager(SWT.FLAT | SWT.RIGHT);
        ToolBar bar = tools.createControl(master);
        Menu menu = ways.createContextMenu(bar);
        IAction add =
                Icon.ADD.action(
                        "Add",
                        () -> {
                            menu.setLocation(bar.toDisplay(0, bar.getSize().y));
                            menu.setVisible(true);
                        });
        tools.add(PageTools.labelled(add));
        tools.add(duplicate);
        tools.add(delete);
        tools.update(true);
        context.toolkit().adapt(bar);
        bar.addDisposeListener(
                event -> {
                    ways.dispose();
                    tools.dispose();
                });
        return bar;
    }

    private void fillContextMenu(IMenuManager menu) {
        Object node = tree.viewer().getStructuredSelection().getFirstElement();
        Object group = node instanceof Kind ? node : tree.getParent(node);
        for (Kind kind : group instanceof Kind one ? new Kind[] {one} : Kind.values()) {
            commands.waysToAdd(kind).forEach(menu::add);
        }
        menu.add(new Separator());
        List.of(duplicate, rename, delete).forEach(menu::add);
        menu.add(new Separator());
        List.of(copy, paste).forEach(menu::add);
        menu.add(new Separator(IWorkbenchActionConstants.MB_ADDITIONS));
    }

    private List<EObject> named() {
        return tree.selectedElements().stream().filter(NamedElement.class::isInstance).toList();
    }

    private void enable() {
        duplicate.setEnabled(!named().isEmpty());
        copy.setEnabled(!named().isEmpty());
        rename.setEnabled(named().size() == 1);
        delete.setEnabled(!tree.selectedElements().isEmpty());
    }
}
