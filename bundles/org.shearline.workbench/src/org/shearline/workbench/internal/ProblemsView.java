package org.shearline.workbench.internal;

import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.jface.viewers.TableLayout;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.views.markers.MarkerSupportView;

/** The problems as one flat list; the platform's own view hides them in folded groups. */
public final class ProblemsView extends MarkerSupportView {
    static final String ID = "org.shearline.workbench.problems";

    /** Takes its columns from the content generator that has the view's id. */
    public ProblemsView() {
        super(ID);
    }

    @Override
    public void createPartControl(Composite parent) {
        super.createPartControl(parent);
        if (getSite().getSelectionProvider() instanceof TreeViewer viewer) {
            // The platform's fixed widths cut most descriptions short.
            TableLayout widths = new TableLayout();
            for (int i = 0; i < viewer.getTree().getColumnCount(); i++) {
                widths.addColumnData(new ColumnWeightData(i == 0 ? 5 : 1));
            }
            viewer.getTree().setLayout(widths);
        }
    }
}
