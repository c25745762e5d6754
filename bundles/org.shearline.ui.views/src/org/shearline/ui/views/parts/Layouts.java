package org.shearline.ui.views.parts;

import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Control;

/** Shows and hides the cells of a grid layout. */
final class Layouts {
    private Layouts() {}

    /** Returns whether anything changed, so that the caller knows to lay out. */
    static boolean include(Control control, boolean shown) {
        GridData data = (GridData) control.getLayoutData();
        boolean changed = data.exclude == shown;
        data.exclude = !shown;
        control.setVisible(shown);
        return changed;
    }
}
