package org.shearline.ui.charts;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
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

    /**
     * Asks where to export, and before replacing a file. The name always ends in one of the
     * extensions: the one typed, or else that of the chosen file type.
     */
    public static Optional<Path> askForFile(
            Shell shell, String what, String name, String... extensions) {
        String title = "Export " + what;
        FileDialog dialog = new FileDialog(shell, SWT.SAVE);
        dialog.setText(title);
        dialog.setFileName(
                name.replaceAll("[\\\\/:*?\"<>|\\p{Cc}]", "-")
                        + (extensions.length > 1 ? "" : "." + extensions[0]));
        dialog.setFilterNames(
                each(extensions, it -> it.toUpperCase(Locale.ROOT) + " (*." + it + ")"));
        dialog.setFilterExtensions(each(extensions, it -> "*." + it));
        dialog.setOverwrite(true);
        String chosen = dialog.open();
        if (chosen == null
                || Stream.of(extensions)
                        .anyMatch(it -> chosen.toLowerCase(Locale.ROOT).endsWith("." + it))) {
            return Optional.ofNullable(chosen).map(Path::of);
        }
        Path file = Path.of(chosen + "." + extensions[Math.max(0, dialog.getFilterIndex())]);
        boolean free =
                !Files.exists(file)
                        || MessageDialog.openQuestion(shell, title, file + " exists. Replace it?");
        return free ? Optional.of(file) : Optional.empty();
    }

    private static String[] each(String[] extensions, UnaryOperator<String> text) {
        return Stream.of(extensions).map(text).toArray(String[]::new);
    }
}
