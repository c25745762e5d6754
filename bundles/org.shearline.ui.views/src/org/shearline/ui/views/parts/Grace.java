package org.shearline.ui.views.parts;

import org.eclipse.swt.widgets.Widget;

/** Puts off the signs of waiting, so that a result that comes at once brings no flicker. */
final class Grace {
    private static final int MILLIS = 120;

    private final Widget owner;
    private final Runnable timer;
    private boolean running;

    Grace(Widget owner, Runnable overdue) {
        this.owner = owner;
        timer =
                () -> {
                    running = false;
                    if (!owner.isDisposed()) {
                        overdue.run();
                    }
                };
    }

    /** Further calls do not put it off again, or steady typing would hide stale results. */
    void start() {
        if (!running) {
            running = true;
            owner.getDisplay().timerExec(MILLIS, timer);
        }
    }

    void stop() {
        running = false;
        owner.getDisplay().timerExec(-1, timer);
    }
}
