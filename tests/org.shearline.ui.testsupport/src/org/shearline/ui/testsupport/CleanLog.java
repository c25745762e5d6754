package org.shearline.ui.testsupport;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Fails a test during which an error is logged. Leaked SWT resources are logged as errors. */
public final class CleanLog implements BeforeEachCallback, AfterEachCallback {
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
    }

    @Override
    public void afterEach(ExtensionContext context) {
        Wait.idle();
        Platform.removeLogListener(listener);
        if (!errors.isEmpty()) {
            throw new AssertionError("Errors in the log: " + errors, errors.get(0).getException());
        }
    }
}
