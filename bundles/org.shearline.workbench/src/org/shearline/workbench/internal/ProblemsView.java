package org.shearline.workbench.internal;

import org.eclipse.ui.views.markers.MarkerSupportView;

/** The problems as one flat list; the platform's own view hides them in folded groups. */
public final class ProblemsView extends MarkerSupportView {
    static final String ID = "org.shearline.workbench.problems";

    /** Takes its columns from the content generator that has the view's id. */
    public ProblemsView() {
        super(ID);
    }
}
