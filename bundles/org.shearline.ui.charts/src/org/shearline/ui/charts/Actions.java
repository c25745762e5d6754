package org.shearline.ui.charts;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;

/** The steps that the copy and export actions of charts and tables share. */
public final class Actions {
    private Actions() {}

    /** An action that runs some code. */
    public static IAction of(String label, Runnable code) {
        return new Action(label) {
            @Override
            public void run() {
                code.run();
            }
        };
    }

    /** Puts text on the clipboard. */
    public static void copy(String text) {
        copy(text, TextTransfer.getInstance());
    }

    static void copy(Object data, Transfer transfer) {
        Clipboard clipboard = new Clipboard(Display.getCurrent());
        try {
            clipboard.setContents(new Object[] {data}, new Transfer[] {transfer});
        } finally {
            clipboard.dispose();
        }
    }

    /** Asks where to export, and before replacing a file. Adds the extension if it is left out. */
    public static Optional<Path> askForFile(
            Shell shell, String kind, String name, String extension) {
        FileDialog dialog = new FileDialog(shell, SWT.SAVE);
        dialog.setText("Export " + kind);
        dialog.setFileName(name.replaceAll("[\\\\/:*?\"<>|\\p{Cc}]", "-") + "." + extension);
        dialog.setFilterNames(new String[] {kind + " (*." + extension + ")"});
        dialog.setFilterExtensions(new String[] {"*." + extension});
        dialog.setOverwrite(true);
        String chosen = dialog.open();
        if (chosen == null || chosen.toLowerCase(Locale.ROOT).endsWith("." + extension)) {
            return Optional.ofNullable(chosen).map(Path::of);
        }
        Path file = Path.of(chosen + "." + extension);
        boolean free =
                !Files.exists(file)
                        || MessageDialog.openQuestion(
                                shell, "Export", file + " exists. Replace it?");
        return free ? Optional.of(file) : Optional.empty();
    }
}
