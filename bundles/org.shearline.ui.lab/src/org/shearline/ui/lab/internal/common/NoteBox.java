package org.shearline.ui.lab.internal.common;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** What a reader has to say about a file. It takes no room while there is nothing. */
public final class NoteBox {
    private static final int LEAST_WIDTH = 300;

    private final Composite row;
    private final Label text;

    /** Adds a row. */
    public NoteBox(Composite parent) {
        row = Controls.row(parent, 2);
        Label icon = new Label(row, SWT.NONE);
        icon.setImage(JFaceResources.getImage(Dialog.DLG_IMG_MESSAGE_INFO));
        GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(icon);
        text = new Label(row, SWT.WRAP);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(LEAST_WIDTH, SWT.DEFAULT)
                .applyTo(text);
        show(List.of());
    }

    /** Shows each note on a line of its own. */
    public void show(List<String> notes) {
        String lines = notes.stream().map(Wording::sentence).collect(Collectors.joining("\n"));
        text.setText(LegacyActionTools.escapeMnemonics(lines));
        row.setVisible(!notes.isEmpty());
        ((GridData) row.getLayoutData()).exclude = notes.isEmpty();
        text.requestLayout();
    }
}
