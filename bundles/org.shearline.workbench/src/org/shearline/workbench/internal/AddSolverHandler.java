package org.shearline.workbench.internal;

import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.HandlerUtil;
import org.shearline.engine.dropins.Dropin;
import org.shearline.engine.dropins.DropinException;
import org.shearline.engine.dropins.Dropins;

/** Solvers &gt; Add Solver Bundle. */
public final class AddSolverHandler extends AbstractHandler {
    private static final String TITLE = "Add Solver Bundle";

    @Override
    public Object execute(ExecutionEvent event) throws ExecutionException {
        ask(HandlerUtil.getActiveShellChecked(event));
        return null;
    }

    static void ask(Shell shell) {
        FileDialog dialog = new FileDialog(shell, SWT.OPEN);
        dialog.setText(TITLE);
        dialog.setFilterNames(new String[] {"Solver bundles (*.jar)"});
        dialog.setFilterExtensions(new String[] {"*.jar"});
        String jar = dialog.open();
        String question =
                jar
                        + " is a program. It will run with your rights, now and at every start."
                        + " Add it only if you trust its author.";
        if (jar != null
                && MessageDialog.open(
                                MessageDialog.WARNING,
                                shell,
                                TITLE,
                                question,
                                SWT.NONE,
                                "&Add",
                                "Cancel")
                        == 0) {
            install(shell, Path.of(jar));
        }
    }

    private static void install(Shell shell, Path jar) {
        Dropin[] added = new Dropin[1];
        try {
            PlatformUI.getWorkbench()
                    .getProgressService()
                    .busyCursorWhile(
                            monitor -> {
                                try {
                                    added[0] = Dropins.running().install(jar);
                                } catch (DropinException e) {
                                    throw new InvocationTargetException(e);
                                }
                            });
            MessageDialog.openInformation(
                    shell, TITLE, "Added " + SolverEntry.contents(added[0]) + ".");
        } catch (InvocationTargetException e) {
            MessageDialog.openError(shell, TITLE, e.getCause().getMessage());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
