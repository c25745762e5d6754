package org.shearline.ui.lab.internal.signal;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.shearline.api.unit.Numbers;
import org.shearline.api.unit.Units;
import org.shearline.api.unit.ValueException;
import org.shearline.tables.signal.Window;
import org.shearline.tables.steady.Cut;
import org.shearline.ui.lab.internal.common.Controls;

/** The window to measure, as a cut that was found or as two times. */
final class WindowFields {
    private static final int DIGITS = 7;

    private final Runnable changed;
    private final Combo cut;
    private final Text from;
    private final Text to;
    private final Button corrected;
    private List<Cut> cuts = List.of();
    private Window exact;
    private boolean filling;

    WindowFields(Composite parent, Runnable changed) {
        this.changed = changed;
        Composite row = Controls.row(parent, 7);
        cut = Controls.combo(row, "Steady part of", SWT.READ_ONLY);
        cut.addListener(SWT.Selection, event -> set(cuts.get(cut.getSelectionIndex()).steady()));
        from = Controls.field(row, "From, s", this::typed);
        to = Controls.field(row, "To, s", this::typed);
        corrected = new Button(row, SWT.CHECK);
        corrected.setText("Take off the idle level and its drift");
        corrected.setSelection(true);
        corrected.addListener(SWT.Selection, event -> changed.run());
    }

    void offer(List<Cut> found) {
        cuts = found;
        cut.removeAll();
        for (int i = 0; i < cuts.size(); i++) {
            cut.add("Cut " + (i + 1) + " of " + cuts.size() + ": " + cuts.get(i).steady());
        }
        cut.setEnabled(!cuts.isEmpty());
    }

    /** Shows the window, and reports the change. */
    void set(Window window) {
        filling = true;
        from.setText(Numbers.brief(window.from(), DIGITS));
        to.setText(Numbers.brief(window.to(), DIGITS));
        filling = false;
        exact = window;
        cut.deselectAll();
        cut.select(cuts.stream().map(Cut::steady).toList().indexOf(window));
        changed.run();
    }

    /**
     * The window.
     *
     * @throws ValueException while a time is half typed
     */
    Window window() {
        if (exact != null) {
            return exact;
        }
        Window typed =
                new Window(
                        Numbers.parse(from.getText(), Units.SECOND),
                        Numbers.parse(to.getText(), Units.SECOND));
        if (typed.length() <= 0) {
            throw new ValueException("the window must end after it begins");
        }
        return typed;
    }

    boolean isRaw() {
        return !corrected.getSelection();
    }

    private void typed() {
        if (!filling) {
            exact = null;
            cut.deselectAll();
            changed.run();
        }
    }
}
