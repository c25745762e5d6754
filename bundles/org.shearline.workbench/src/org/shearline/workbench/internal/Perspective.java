package org.shearline.workbench.internal;

import java.util.List;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/**
 * The editor beside the charts; under them the files, and the results with room for many columns.
 */
public final class Perspective implements IPerspectiveFactory {
    static final String ID = "org.shearline.workbench.perspective";

    /** On a lower screen the charts need its whole height. */
    private static final int TALL_SCREEN = 850;

    private static final String TABLES = "tables";
    private static final String CHARTS = "org.shearline.ui.views.charts";
    private static final String RESULTS = "org.shearline.ui.views.results";

    /** The views that the Window menu offers. */
    static final List<String> VIEWS =
            List.of(IPageLayout.ID_PROJECT_EXPLORER, CHARTS, RESULTS, ProblemsView.ID);

    @Override
    public void createInitialLayout(IPageLayout layout) {
        if (Display.getCurrent().getPrimaryMonitor().getClientArea().height < TALL_SCREEN) {
            addCharts(layout);
            addTables(layout).addView(IPageLayout.ID_PROJECT_EXPLORER);
        } else {
            addTables(layout);
            layout.createFolder("files", IPageLayout.LEFT, 0.225f, TABLES)
                    .addView(IPageLayout.ID_PROJECT_EXPLORER);
            addCharts(layout);
        }
        NewMenu.wizards().forEach(wizard -> layout.addNewWizardShortcut(wizard.getId()));
    }

    private static void addCharts(IPageLayout layout) {
        layout.createFolder("charts", IPageLayout.RIGHT, 0.43f, layout.getEditorArea())
                .addView(CHARTS);
    }

    private static IFolderLayout addTables(IPageLayout layout) {
        IFolderLayout tables =
                layout.createFolder(TABLES, IPageLayout.BOTTOM, 0.672f, layout.getEditorArea());
        tables.addView(RESULTS);
        tables.addView(ProblemsView.ID);
        return tables;
    }
}
