package org.shearline.workbench.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.action.GroupMarker;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;
import org.eclipse.ui.wizards.IWizardCategory;
import org.eclipse.ui.wizards.IWizardDescriptor;
import org.eclipse.ui.wizards.IWizardRegistry;

/** File &gt; New: one item for each of the product's wizards. */
final class NewMenu {
    private NewMenu() {}

    static List<IWizardDescriptor> wizards() {
        IWizardRegistry registry = PlatformUI.getWorkbench().getNewWizardRegistry();
        List<IWizardDescriptor> wizards = new ArrayList<>();
        IWizardCategory category = registry.findCategory("org.shearline.ui.wizards");
        if (category != null) {
            wizards.addAll(List.of(category.getWizards()));
        }
        wizards.add(registry.findWizard("org.eclipse.ui.wizards.new.folder"));
        return wizards;
    }

    static MenuManager create(IWorkbenchWindow window) {
        MenuManager menu = new MenuManager("&New", "file.new");
        wizards().forEach(wizard -> menu.add(item(window, wizard)));
        menu.add(new GroupMarker("wizards"));
        return menu;
    }

    private static CommandContributionItem item(IWorkbenchWindow window, IWizardDescriptor wizard) {
        var item =
                new CommandContributionItemParameter(
                        window,
                        null,
                        IWorkbenchCommandConstants.FILE_NEW,
                        CommandContributionItem.STYLE_PUSH);
        item.parameters = Map.of(IWorkbenchCommandConstants.FILE_NEW_PARM_WIZARDID, wizard.getId());
        item.label = wizard.getLabel() + "...";

        item.icon = wizard.getImageDescriptor();
        return new CommandContributionItem(item);
    }
}
