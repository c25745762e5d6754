package org.shearline.ui.lab.internal.common;

import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** Makes labelled controls in rows. Each has its label as its data, by which tests find it. */
public final class Controls {
    private static final int FIELD_WIDTH = 70;
    private static final int COMBO_WIDTH = 130;

    private Controls() {}

    /** A row that fills the parent's width. */
    public static Composite row(Composite parent, int columns) {
        Composite row = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(columns).applyTo(row);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
        return row;
    }

    /** A label for users' text, in which an ampersand is no mnemonic. */
    public static Label label(Composite parent, String text) {
        Label label = new Label(parent, SWT.NONE);
        label.setText(LegacyActionTools.escapeMnemonics(text));
        return label;
    }

    /** A short field after its label. */
    public static Text field(Composite parent, String label, Runnable changed) {
        label(parent, label);
        Text field = new Text(parent, SWT.BORDER);
        field.setData(label);
        GridDataFactory.swtDefaults().hint(FIELD_WIDTH, SWT.DEFAULT).applyTo(field);
        field.addListener(SWT.Modify, event -> changed.run());
        return field;
    }

    /** A list after its label, which takes its share of the spare width. */
    public static Combo combo(Composite parent, String label, int style) {
        label(parent, label);
        Combo combo = new Combo(parent, style);
        combo.setData(label);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(COMBO_WIDTH, SWT.DEFAULT)
                .applyTo(combo);
        return combo;
    }
}
