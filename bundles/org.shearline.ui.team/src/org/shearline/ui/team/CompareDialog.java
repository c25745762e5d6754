package org.shearline.ui.team;

import java.util.List;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.shearline.team.git.FileChange;

/** Shows changes that are only to be read: what a pull brought, or how two files differ. */
final class CompareDialog extends TeamDialog {
    private final String heading;
    private final List<FileChange> changes;

    CompareDialog(Shell parent, String windowTitle, String heading, List<FileChange> changes) {
        super(parent, windowTitle, 1);
        this.heading = heading;
        this.changes = changes;
    }

    @Override
    void createBody(Composite body) {
        ChangeViewer viewer = new ChangeViewer(body, false);
        fill(viewer.control(), 14);
        viewer.show(changes);
    }

    @Override
    void update() {
        int details = changes.stream().mapToInt(change -> change.details().size()).sum();
        setTitle(heading);
        setMessage(Controls.count(details, "change") + " in projects.");
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, IDialogConstants.OK_ID, IDialogConstants.CLOSE_LABEL, true);
    }
}
