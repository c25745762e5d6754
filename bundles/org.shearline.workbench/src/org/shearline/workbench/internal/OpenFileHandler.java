package org.shearline.workbench.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.ide.IDE;

/** File &gt; Open File: a project file from inside or outside the workspace. */
public final class OpenFileHandler extends AbstractHandler {
    private static final String TITLE = "Open File";

    @Override
    public Object execute(ExecutionEvent event) throws ExecutionException {
        IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
        FileDialog dialog = new FileDialog(window.getShell(), SWT.OPEN);
        dialog.setText(TITLE);
        dialog.setFilterNames(new String[] {"Shearline projects and libraries (*.shear)"});
        dialog.setFilterExtensions(new String[] {"*.shear"});
        String chosen = dialog.open();
        if (chosen != null) {
            open(window.getActivePage(), Path.of(chosen));
        }
        return null;
    }

    static void open(IWorkbenchPage page, Path file) {
        Shell shell = page.getWorkbenchWindow().getShell();
        if (!Files.isRegularFile(file)) {
            MessageDialog.openError(shell, TITLE, "There is no file " + file + ".");
            return;
        }
        try {
            IDE.openEditorOnFileStore(page, EFS.getLocalFileSystem().fromLocalFile(file.toFile()));
        } catch (PartInitException e) {
            MessageDialog.openError(shell, TITLE, file + " cannot be opened: " + e.getMessage());
        }
    }
}
