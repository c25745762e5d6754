package org.shearline.ui.team;

import java.io.IOException;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.shearline.team.git.Revision;
import org.shearline.team.git.Workspace;

/** The commits of a workspace, with what the selected one changed. */
final class HistoryDialog extends TeamDialog {
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm", Locale.ROOT);

    private final Workspace workspace;
    private final List<Revision> revisions;
    private final int unpushed;
    private Table table;
    private Text message;
    private ChangeViewer viewer;

    HistoryDialog(Shell parent, Workspace workspace) throws IOException {
        super(parent, "History", 1);
        this.workspace = workspace;
        revisions = workspace.history();
        unpushed = workspace.unpushed();
    }

    @Override
    void createBody(Composite body) {
        setTitle("History of " + workspace.folder().getFileName());
        String count = Controls.count(revisions.size(), "commit");
        setMessage(
                (revisions.size() == Workspace.HISTORY_LIMIT ? "The last " + count : count)
                        + (unpushed == 0 ? "." : ", " + unpushed + " not pushed yet."));
        table =
                Controls.table(
                        body,
                        SWT.SINGLE,
                        new Controls.Column("When", 2),
                        new Controls.Column("Who", 2),
                        new Controls.Column("Message", 7));
        fill(table.getParent(), 9);
        for (Revision revision : revisions) {
            String time = TIME.format(revision.time().atZone(ZoneId.systemDefault()));
            new TableItem(table, SWT.NONE)
                    .setText(new String[] {time, revision.author(), revision.summary()});
        }
        table.select(0);
        table.addListener(SWT.Selection, event -> update());
        message = new Text(body, SWT.BORDER | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
        GridDataFactory.fillDefaults().hint(0, convertHeightInCharsToPixels(4)).applyTo(message);
        viewer = new ChangeViewer(body, false);
        fill(viewer.control(), 15);
    }

    @Override
    void update() {
        if (table.getSelectionIndex() < 0) {
            return;
        }
        Revision revision = revisions.get(table.getSelectionIndex());
        message.setText(revision.message().strip());
        try {
            viewer.show(workspace.changesIn(revision));
            setErrorMessage(null);
        } catch (IOException e) {
            viewer.show(List.of());
            setErrorMessage("This commit cannot be read: " + e.getMessage());
        }
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, IDialogConstants.OK_ID, IDialogConstants.CLOSE_LABEL, true);
    }
}
