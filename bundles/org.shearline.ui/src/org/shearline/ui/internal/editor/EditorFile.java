package org.shearline.ui.internal.editor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.shearline.model.file.ProjectException;
import org.shearline.model.file.Projects;
import org.shearline.ui.charts.Actions;
import org.shearline.ui.internal.document.ProjectDocument;
import org.shearline.ui.internal.document.WorkspaceFiles;
import org.shearline.ui.internal.state.EditorSession;

/** Keeps an editor and its file in step: loads, saves, and answers changes made elsewhere. */
final class EditorFile {
    private static final String SAVE = "Save";

    private final ProjectEditor editor;
    private FileWatch own;
    private FileWatch libraries;

    EditorFile(ProjectEditor editor) {
        this.editor = editor;
    }

    /** Loads the file, and watches it as long as the owner lives. */
    void start(Control owner) {
        own = new FileWatch(owner, this::changedOnDisk);
        libraries = new FileWatch(owner, () -> editor.session().ifPresent(EditorSession::relink));
        own.watch(List.of(editor.path()));
        WorkspaceMoves.follow(owner, editor::getEditorInput, this::moved, this::deleted);
        load();
    }

    /** Call it when the list of libraries may have changed. */
    void watchLibraries() {
        editor.session()
                .ifPresent(
                        session ->
                                libraries.watch(ProjectDocument.libraryFiles(session.project())));
    }

    /** False if the project is still unsaved. */
    boolean save() {
        boolean overwrites = Files.exists(editor.path()) && document().changedOnDisk();
        String question =
                name() + " has changed on disk since it was opened. Saving replaces those changes.";
        return (!overwrites || ask(MessageDialog.WARNING, question, "Replace"))
                && write(editor.path());
    }

    boolean saveAs() {
        FileDialog dialog = new FileDialog(editor.getSite().getShell(), SWT.SAVE);
        dialog.setText("Save As");
        dialog.setFilterPath(editor.path().toFile().getParent());
        dialog.setFileName(name());
        dialog.setFilterExtensions(new String[] {"*" + Projects.EXTENSION});
        dialog.setOverwrite(true);
        String chosen = dialog.open();
        if (chosen == null) {
            return false;
        }
        boolean complete = chosen.endsWith(Projects.EXTENSION);
        Path target = Path.of(complete ? chosen : chosen + Projects.EXTENSION);
        boolean free =
                complete
                        || !Files.exists(target)
                        || ask(MessageDialog.WARNING, target + " exists.", "Replace");
        return free && write(target);
    }

    private boolean write(Path target) {
        try {
            document().save(target);
        } catch (IOException e) {
            String message = e.getMessage() + "\n\nYour edits are still here in the editor.";
            return ask(MessageDialog.ERROR, message, "Save Elsewhere…") && saveAs();
        }
        WorkspaceFiles.refresh(target);
        if (!target.equals(editor.path())) {
            follow(target);
            editor.session().ifPresent(EditorSession::relink);
        }
        editor.fileChanged();
        return true;
    }

    private void load() {
        try {
            editor.show(ProjectDocument.load(editor.path()));
            watchLibraries();
        } catch (ProjectException e) {
            editor.show(e);
        }
    }

    private void changedOnDisk() {
        if (editor.session().isEmpty()) {
            load();
        } else if (!Files.exists(editor.path())) {
            editor.banner()
                    .show(
                            name() + " has been deleted or moved on disk.",
                            Actions.of("Save It Again", this::save),
                            Actions.of("Close", this::close));
        } else if (!document().changedOnDisk()) {
            editor.banner().hide();
        } else if (editor.isDirty()) {
            editor.banner()
                    .show(
                            name() + " has changed on disk, and you have unsaved edits.",
                            Actions.of("Keep My Edits", this::keepEdits),
                            Actions.of("Reload and Lose Them", this::load));
        } else {
            load();
        }
    }

    private void keepEdits() {
        document().keepOverDisk();
        editor.fileChanged();
    }

    private void moved(Path target) {
        follow(target);
        if (!editor.isDirty()) {
            load();
            return;
        }
        try {
            editor.show(ProjectDocument.unsaved(target, document().content()));
        } catch (ProjectException e) {
            MessageDialog.openError(editor.getSite().getShell(), "Move", e.getMessage());
        }
    }

    private void deleted() {
        if (!editor.isDirty() && !Files.exists(editor.path())) {
            close();
        }
    }

    private void follow(Path target) {
        editor.rename(target);
        own.watch(List.of(target));
    }

    private void close() {
        editor.getSite().getPage().closeEditor(editor, true);
    }

    private boolean ask(int kind, String message, String action) {
        Shell shell = editor.getSite().getShell();
        return MessageDialog.open(
                        kind, shell, SAVE, message, SWT.NONE, action, IDialogConstants.CANCEL_LABEL)
                == 0;
    }

    private ProjectDocument document() {
        return editor.session().orElseThrow().document();
    }

    private String name() {
        return editor.getEditorInput().getName();
    }
}
