package org.shearline.ui.internal.study;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.dialogs.StatusDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.shearline.api.unit.ValueException;
import org.shearline.ui.internal.values.Measure;
import org.shearline.ui.internal.values.Measured;
import org.shearline.ui.internal.values.Sentences;
import org.shearline.ui.internal.values.SettingText;
import org.shearline.ui.session.UiIds;

/** Composes the value text of a sweep, a list or an uncertainty from plain fields. */
final class VaryDialog extends StatusDialog {
    private static final Pattern SWEEP = Pattern.compile("(.*)\\.\\.(.*):(.*)");
    private static final int COLUMNS = 7;

    private final SettingText setting;
    private Button single;
    private Button stepped;
    private Text value;
    private Text from;
    private Text to;
    private Text steps;
    private Text list;
    private Text doubt;
    private String text;

    VaryDialog(Shell shell, Measure measure, SettingText setting) {
        super(shell);

        this.setting = setting;
        String unit = measure.unit().symbol();
        setTitle(measure.quantity().label() + (unit.isEmpty() ? "" : " (" + unit + ")"));
        setHelpAvailable(false);
    }

    /** The text to store; empty if the dialog is cancelled. */
    Optional<String> ask() {
        return open() == OK ? Optional.of(text) : Optional.empty();
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite area = (Composite) super.createDialogArea(parent);
        ((GridLayout) area.getLayout()).numColumns = COLUMNS;
        single = radio(area, "&One value");
        value = field(area, "", single, COLUMNS - 2, "Empty: the inherited value");
        stepped = radio(area, "&Even steps");
        from = field(area, "from", stepped, 1, "");
        to = field(area, "to", stepped, 1, "");
        steps = field(area, "values", stepped, 1, "");
        Button listed = radio(area, "A &list");
        list = field(area, "", listed, COLUMNS - 2, "10; 20; 45");
        new Label(area, SWT.NONE).setText("Standard uncertainty");
        doubt = field(area, "±", null, COLUMNS - 2, "0.05 or 2 %; empty for none");
        load(listed);
        return area;
    }

    private void load(Button listed) {
        String[] parts = setting.read().split(Pattern.quote(Measured.PLUS_MINUS), 2);
        doubt.setText(parts.length > 1 ? parts[1] : "");
        Matcher sweep = SWEEP.matcher(parts[0]);
        steps.setText(sweep.matches() ? sweep.group(3) : "9");
        if (sweep.matches()) {
            from.setText(sweep.group(1));
            to.setText(sweep.group(2));
            choose(stepped);
            from.setFocus();
        } else {
            boolean isList = parts[0].contains(";");
            (isList ? list : value).setText(parts[0]);
            choose(isList ? listed : single);
            (isList ? list : value).setFocus();
        }
    }

    private Button radio(Composite area, String label) {
        Button radio = new Button(area, SWT.RADIO);
        radio.setText(label);
        radio.addListener(SWT.Selection, event -> compose());
        return radio;
    }

    /** Typing in a field chooses the kind of setting that it belongs to. */
    private Text field(Composite area, String label, Button kind, int span, String example) {
        new Label(area, SWT.NONE).setText(label);
        Text field = new Text(area, SWT.BORDER);
        field.setMessage(example);
        GridDataFactory.fillDefaults()
                .span(span, 1)
                .hint(convertWidthInCharsToPixels(9), SWT.DEFAULT)
                .applyTo(field);
        field.addListener(SWT.Modify, event -> choose(kind));
        return field;
    }

    private void choose(Button kind) {
        if (kind != null) {
            for (Control sibling : kind.getParent().getChildren()) {
                if (sibling instanceof Button radio) {
                    radio.setSelection(radio.equals(kind));
                }
            }
        }
        compose();
    }

    private void compose() {
        String values = single.getSelection() ? value.getText() : list.getText();
        if (stepped.getSelection()) {
            values = from.getText() + " .. " + to.getText() + ":" + steps.getText();
        }
        text = values + (doubt.getText().isBlank() ? "" : Measured.PLUS_MINUS + doubt.getText());
        try {
            setting.parse(text);
            updateStatus(new Status(IStatus.OK, UiIds.BUNDLE, ""));
        } catch (ValueException e) {
            updateStatus(Status.error(Sentences.of(e.getMessage())));
        }
    }
}
