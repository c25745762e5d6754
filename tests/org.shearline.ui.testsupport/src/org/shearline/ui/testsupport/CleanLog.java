package org.shearline.ui.testsupport;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.Status;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Fails a test during which an error is logged or a dialog is left unanswered. */
public final class CleanLog implements BeforeEachCallback, AfterEachCallback {
    private static final int WATCH_MILLIS = 30_000;

    private final Runnable watchdog = this::closeStuckDialogs;
    private List<Shell> dialogs = List.of();
    private final List<IStatus> errors = new CopyOnWriteArrayList<>();
    private final ILogListener listener =
            (status, plugin) -> {
                if (status.matches(IStatus.ERROR)) {
                    errors.add(status);
                }
            };

    @Override
    public void beforeEach(ExtensionContext context) {
        errors.clear();
        Platform.addLogListener(listener);
        Display.getCurrent().timerExec(WATCH_MILLIS, watchdog);
    }

    @Override
    public void afterEach(ExtensionContext context) {
        Wait.idle();
        Platform.removeLogListener(listener);
        Display.getCurrent().timerExec(-1, watchdog);
        if (!errors.isEmpty()) {
            throw new AssertionError("Errors in the log: " + errors, errors.get(0).getException());
        }
    }

    /** A modal dialog would block the test for ever, so one that is seen twice is closed. */
    private void closeStuckDialogs() {
        for (Shell dialog : dialogs) {
            if (!dialog.isDisposed()) {
                errors.add(
                        Status.error(
                                "Unanswered: " + dialog.getText() + "\n" + Widgets.text(dialog)));
                dialog.close();
            }
        }
        dialogs =
                Arrays.stream(Display.getCurrent().getShells())
                        .filter(
                                shell ->
                                        shell.isVisible()
                                                && (shell.getStyle()
                                                                & (SWT.APPLICATION_MODAL
                                                                        | SWT.PRIMARY_MODAL))
                                                        != 0)
                        .toList();
        Display.getCurrent().timerExec(WATCH_MILLIS, watchdog);
    }
}
