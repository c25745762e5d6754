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
        fill(viewer.control(), 22);
        viewer.show(changes);
    }

    @Override
    void update() {
        int count = changes.stream().mapToInt(change -> Math.max(1, change.details().size())).sum();
        setTitle(heading);
        setMessage(
                Controls.count(count, "change")
                        + (changes.size() > 1
                                ? " in " + changes.size() + " files. Select a file to see its own."
                                : "."));
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, IDialogConstants.OK_ID, IDialogConstants.CLOSE_LABEL, true);
    }
}
