package org.shearline.workbench.internal;

import java.util.List;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** Files on the left, the editor in the middle, charts over results on the right. */
public final class Perspective implements IPerspectiveFactory {
    static final String ID = "org.shearline.workbench.perspective";

    private static final String CHARTS = "org.shearline.ui.views.charts";
    private static final String RESULTS = "org.shearline.ui.views.results";

    /** The views that the Window menu offers. */
    static final List<String> VIEWS =
            List.of(IPageLayout.ID_PROJECT_EXPLORER, CHARTS, RESULTS, IPageLayout.ID_PROBLEM_VIEW);

    @Override
    public void createInitialLayout(IPageLayout layout) {
        String editor = layout.getEditorArea();
        layout.createFolder("files", IPageLayout.LEFT, 0.135f, editor)
                .addView(IPageLayout.ID_PROJECT_EXPLORER);
        layout.createFolder("charts", IPageLayout.RIGHT, 0.505f, editor).addView(CHARTS);
        IFolderLayout tables = layout.createFolder("tables", IPageLayout.BOTTOM, 0.69f, "charts");
        tables.addView(RESULTS);
        tables.addView(IPageLayout.ID_PROBLEM_VIEW);
        NewMenu.wizards().forEach(wizard -> layout.addNewWizardShortcut(wizard.getId()));
    }
}
