package org.shearline.ui.team;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.shearline.team.git.Addresses;
import org.shearline.team.git.TeamException;
import org.shearline.team.git.Workspace;

/** Asks for the address of a remote and, for a clone, the name of the new project. */
final class AddressDialog extends TeamDialog {
    private final String heading;
    private final String explanation;
    private final boolean cloning;
    private Text addressField;
    private Text nameField;
    private String address;
    private String name = "";

    private AddressDialog(
            Shell parent, boolean cloning, String heading, String explanation, String address) {
        super(parent, cloning ? "Clone Project" : "Share Project", 3);
        this.cloning = cloning;
        this.heading = heading;
        this.explanation = explanation;
        this.address = address;
    }

    static AddressDialog forSharing(Shell parent, Path folder, String current) {
        return new AddressDialog(
                parent,
                false,
                "Share " + folder.getFileName(),
                "Give an empty folder that your colleagues can reach, or the HTTPS or SSH address"
                        + " of an empty git repository.",
                current);
    }

    static AddressDialog forCloning(Shell parent) {
        return new AddressDialog(
                parent,
                true,
                "Clone a shared project",
                "Give the folder, or the HTTPS or SSH address, that the project was shared to.",
                "");
    }

    /** Runs the task with what was entered, and after a failure asks again with the same text. */
    Optional<Workspace> askAndRun(String taskName, RemoteTask<Workspace> task) throws IOException {
        while (open() == OK) {
            try {
                return Optional.of(RemoteTask.run(getParentShell(), taskName, task));
            } catch (TeamException e) {
                if (e.reason() == TeamException.Reason.CANCELLED) {
                    throw e;
                }
                MessageDialog.openError(
                        getParentShell(), taskName, Controls.literal(e.getMessage()));
            }
        }
        return Optional.empty();
    }

    String address() {
        return address;
    }

    String projectName() {
        return name;
    }

    @Override
    void createBody(Composite body) {
        setTitle(heading);
        setMessage(""); // or a reopened dialog takes its message for shown already
        addressField = Controls.field(body, "&Address:", SWT.SINGLE);
        addressField.setMessage("A folder, https://server/lab.git or git@server:lab.git");
        addressField.setText(address);
        addressField.addModifyListener(event -> addressChanged());
        Button browse = new Button(body, SWT.PUSH);
        browse.setText("&Folder...");
        browse.addListener(
                SWT.Selection,
                event ->
                        Optional.ofNullable(new DirectoryDialog(getShell()).open())
                                .ifPresent(addressField::setText));
        if (cloning) {
            nameField = Controls.field(body, "Project &name:", SWT.SINGLE);
            nameField.setText(name);
            nameField.addModifyListener(event -> update());
        }
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, false);
        createButton(parent, IDialogConstants.OK_ID, cloning ? "Clone" : "Share", true);
    }

    private void addressChanged() {
        if (nameField != null && name.equals(Addresses.folderName(address))) {
            nameField.setText(Addresses.folderName(addressField.getText()));
        }
        update();
    }

    @Override
    void update() {
        address = addressField.getText().strip();
        name = nameField == null ? "" : nameField.getText().strip();
        Optional<String> problem =
                address.isEmpty()
                        ? Optional.empty()
                        : Addresses.problemWith(address).or(this::problemWithName);
        setMessage(explanation);
        setErrorMessage(problem.orElse(null));
        getButton(IDialogConstants.OK_ID).setEnabled(!address.isEmpty() && problem.isEmpty());
    }

    private Optional<String> problemWithName() {
        IWorkspace workspace = ResourcesPlugin.getWorkspace();
        if (!cloning) {
            return Optional.empty();
        }
        if (!workspace.validateName(name, IResource.PROJECT).isOK()) {
            return Optional.of("Give the project a name that a folder can have.");
        }
        return workspace.getRoot().getProject(name).exists()
                ? Optional.of("There is a project " + name + " already. Choose another name.")
                : Optional.empty();
    }
}
