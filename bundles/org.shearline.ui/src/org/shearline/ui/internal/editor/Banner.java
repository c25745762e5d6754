package org.shearline.ui.internal.editor;

import java.util.Arrays;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.shearline.ui.internal.fields.Icon;
import org.shearline.ui.internal.fields.Sheet;

/** A question across the top of the editor, which does not stop the work. */
final class Banner {
    private final Composite strip;

    Banner(Composite parent) {
        strip = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).exclude(true).applyTo(strip);
        strip.setVisible(false);
    }

    /** Shows the message with a button for each answer. */
    void show(String message, IAction... answers) {
        hide();
        int columns = answers.length + 2;
        GridLayoutFactory.fillDefaults()
                .numColumns(columns)
                .extendedMargins(8, 8, 6, 0)
                .applyTo(strip);
        new Label(strip, SWT.NONE).setImage(Icon.WARNING.image());
        Label text = new Label(strip, SWT.WRAP);
        text.setText(message.replace("&", "&&"));
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(Sheet.NARROW, SWT.DEFAULT)
                .applyTo(text);
        for (IAction answer : answers) {
            Button button = new Button(strip, SWT.PUSH);
            button.setText(answer.getText());
            button.addListener(SWT.Selection, event -> answer.run());
        }
        GridDataFactory.fillDefaults()
                .span(columns, 1)
                .applyTo(new Label(strip, SWT.SEPARATOR | SWT.HORIZONTAL));
        setVisible(true);
    }

    void hide() {
        if (strip.getVisible()) {
            Arrays.stream(strip.getChildren()).forEach(Control::dispose);
            setVisible(false);
        }
    }

    private void setVisible(boolean visible) {
        ((GridData) strip.getLayoutData()).exclude = !visible;
        strip.setVisible(visible);
        strip.getParent().layout(true);
    }
}
