package org.shearline.workbench.internal;

import java.util.List;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IPerspectiveDescriptor;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PerspectiveAdapter;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;

/** The size and trim of the workbench window. */
final class WindowAdvisor extends WorkbenchWindowAdvisor {
    private static final int WIDTH = 1680;
    private static final int HEIGHT = 1020;

    /** Action sets that the platform switches on by itself; no activity can hide them. */
    private static final List<String> IDE_ACTION_SETS =
            List.of(
                    "org.eclipse.ui.actionSet.keyBindings",
                    "org.eclipse.ui.actionSet.openFiles",
                    "org.eclipse.ui.edit.text.actionSet.annotationNavigation",
                    "org.eclipse.ui.edit.text.actionSet.navigation",
                    "org.eclipse.ui.edit.text.actionSet.convertLineDelimitersTo");

    WindowAdvisor(IWorkbenchWindowConfigurer configurer) {
        super(configurer);
    }

    @Override
    public void preWindowOpen() {
        IWorkbenchWindowConfigurer configurer = getWindowConfigurer();
        Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
        configurer.setInitialSize(
                new Point(Math.min(WIDTH, screen.width), Math.min(HEIGHT, screen.height)));
        configurer.setTitle("Shearline");
        configurer.setShowCoolBar(true);
        configurer.setShowStatusLine(true);
        configurer.setShowProgressIndicator(true);
        configurer.setShowPerspectiveBar(false);
    }

    @Override
    public void postWindowCreate() {
        IWorkbenchWindow window = getWindowConfigurer().getWindow();
        hideIdeActions(window.getActivePage());
        window.addPerspectiveListener(
                new PerspectiveAdapter() {
                    @Override
                    public void perspectiveChanged(
                            IWorkbenchPage page,
                            IPerspectiveDescriptor perspective,
                            String change) {
                        if (IWorkbenchPage.CHANGE_RESET_COMPLETE.equals(change)) {
                            hideIdeActions(page);
                        }
                    }
                });
    }

    private static void hideIdeActions(IWorkbenchPage page) {
        IDE_ACTION_SETS.forEach(page::hideActionSet);
    }

    @Override
    public ActionBarAdvisor createActionBarAdvisor(IActionBarConfigurer configurer) {
        return new Menus(configurer);
    }
}
