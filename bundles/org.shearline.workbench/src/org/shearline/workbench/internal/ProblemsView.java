package org.shearline.workbench.internal;

import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeColumn;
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
            Tree tree = viewer.getTree();
            tree.setLayout(null);
            tree.addListener(SWT.Resize, event -> shareWidth(tree));
        }
    }

    /** The platform's fixed widths cut most descriptions short. */
    private static void shareWidth(Tree tree) {
        int narrow = tree.getClientArea().width / 7;
        for (TreeColumn column : tree.getColumns()) {
            column.setWidth(column == tree.getColumn(0) ? 5 * narrow : narrow);
        }
    }
}
