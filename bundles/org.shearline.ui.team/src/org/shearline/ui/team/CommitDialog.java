package org.shearline.ui.team;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.shearline.team.git.Author;
import org.shearline.team.git.FileChange;
import org.shearline.team.git.Workspace;

/** Shows what has changed since the last commit, and asks what to commit and why. */
final class CommitDialog extends TeamDialog {
    private static final int COMMIT_ONLY = IDialogConstants.CLIENT_ID;

    private final Workspace workspace;
    private final List<FileChange> changes;
    private final Author author;
    private final Optional<String> address;
    private ChangeViewer viewer;
    private Text message;
    private Text name;
    private Text email;
    private Request request;

    /** What the user has asked for. */
    record Request(List<String> paths, String message, Author author, boolean push) {}

    CommitDialog(Shell parent, Workspace workspace, List<FileChange> changes) throws IOException {
        super(parent, "Changes", 4);
        this.workspace = workspace;
        this.changes = changes;
        author = workspace.author();
        address = workspace.address();
    }

    Optional<Request> ask() {
        open();
        return Optional.ofNullable(request);
    }

    @Override
    void createBody(Composite body) {
        setTitle("Your changes in " + workspace.folder().getFileName());
        viewer = new ChangeViewer(body, true);
        fill(viewer.control(), 22);
        viewer.show(changes);
        viewer.onCheck(this::update);
        message = Controls.field(body, "&Message:", SWT.SINGLE);
        message.setMessage("What you changed, and why");
        GridDataFactory.fillDefaults().span(3, 1).applyTo(message);
        name = Controls.field(body, "Your &name:", SWT.SINGLE);
        name.setText(author.name());
        email = Controls.field(body, "&E-mail:", SWT.SINGLE);
        email.setText(author.email());
        message.addModifyListener(event -> update());
        name.addModifyListener(event -> update());
        message.setFocus();
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CLOSE_LABEL, false);
        createButton(parent, COMMIT_ONLY, "&Commit", false);
        createButton(parent, IDialogConstants.OK_ID, "Commit and &Push", true);
    }

    @Override
    void update() {
        boolean ready =
                !viewer.checkedPaths().isEmpty()
                        && !message.getText().isBlank()
                        && !name.getText().isBlank();
        setMessage(
                "To commit the checked files, give a message and your name."
                        + address.map(to -> "\nA push sends your commits to " + to).orElse(""));
        getButton(COMMIT_ONLY).setEnabled(ready);
        getButton(IDialogConstants.OK_ID).setEnabled(ready && address.isPresent());
    }

    @Override
    protected void buttonPressed(int id) {
        if (id != IDialogConstants.CANCEL_ID) {
            request =
                    new Request(
                            viewer.checkedPaths(),
                            message.getText().strip(),
                            new Author(name.getText().strip(), email.getText().strip()),
                            id != COMMIT_ONLY);
        }
        close();
    }
}
