package org.shearline.ui.internal.fields;

import java.util.Objects;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.widgets.Display;

/** Reads the system's clipboard. */
public final class ClipboardText {
    private ClipboardText() {}

    /** Empty if the clipboard holds no text. */
    public static String get() {
        Clipboard clipboard = new Clipboard(Display.getCurrent());
        try {
            return Objects.toString(clipboard.getContents(TextTransfer.getInstance()), "");
        } finally {
            clipboard.dispose();
        }
    }
}
