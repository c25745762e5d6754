package org.shearline.ui.views.parts;

import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.shearline.api.Diagnostic.Severity;
import org.shearline.ui.views.live.LiveAnalysis;
import org.shearline.ui.views.live.State;
import org.shearline.ui.views.live.State.Phase;

/** Says how the analysis stands, with progress and Cancel while it is computed. */
final class StatusStrip {
    private static final int LONGEST = 260;

    private final LiveAnalysis live = LiveAnalysis.get();
    private final Composite strip;
    private final Label icon;
    private final Label text;
    private final ProgressBar bar;
    private final Button button;
    private final Grace grace;

    StatusStrip(Composite parent) {
        strip = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(strip);
        GridLayoutFactory.fillDefaults().numColumns(4).margins(8, 5).applyTo(strip);
        icon = new Label(strip, SWT.NONE);
        text = new Label(strip, SWT.WRAP);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .align(SWT.FILL, SWT.CENTER)
                .hint(100, SWT.DEFAULT)
                .applyTo(text);
        bar = new ProgressBar(strip, SWT.SMOOTH);
        GridDataFactory.swtDefaults().hint(150, SWT.DEFAULT).applyTo(bar);
        button = new Button(strip, SWT.PUSH);
        GridDataFactory.swtDefaults().applyTo(button);
        button.addListener(SWT.Selection, event -> press());
        grace = new Grace(strip, this::showProgress);
        show(Severity.INFO, "", "");
    }

    Composite control() {
        return strip;
    }

    void update() {
        State state = live.state();
        if (state.phase() == Phase.COMPUTING) {
            grace.start();
            return;
        }
        grace.stop();
        switch (state.phase()) {
            case CURRENT -> {
                String summary = state.analysis().orElseThrow().summary();
                show(
                        state.analysis().get().severity(),
                        (live.remark() + " " + summary).strip(),
                        "");
            }
            case WAITING -> show(Severity.WARNING, "Out of date: " + state.message(), "");
            case CANCELLED ->
                    show(Severity.WARNING, "Cancelled. There are no current results.", "Compute");
            case FAILED -> show(Severity.ERROR, "No results.", "");
            default -> show(Severity.INFO, "No results.", "");
        }
    }

    private void showProgress() {
        show(Severity.INFO, "Computing...", "Cancel");
        bar.setSelection((int) (bar.getMaximum() * live.progress()));
        grace.start();
    }

    private void press() {
        if (live.state().phase() == Phase.COMPUTING) {
            live.cancel();
        } else {
            live.recompute();
        }
    }

    private void show(Severity severity, String message, String command) {
        String brief = message.length() > LONGEST ? message.substring(0, LONGEST) + "…" : message;
        String shown = LegacyActionTools.escapeMnemonics(brief);
        icon.setImage(Icons.of(severity));
        if (shown.equals(text.getText()) && !shown.isEmpty()) {
            return;
        }
        text.setText(shown);
        text.setToolTipText(
                brief.equals(message) ? null : LegacyActionTools.escapeMnemonics(message));
        button.setText(command);
        Layouts.include(bar, live.state().phase() == Phase.COMPUTING);
        Layouts.include(button, !command.isEmpty());
        strip.getParent().layout(true, true);
    }
}
