package org.shearline.ui.testsupport;

import java.time.Duration;
import java.util.function.BooleanSupplier;
import org.eclipse.swt.widgets.Display;

/** Runs the event loop until something is true. */
public final class Wait {
    /** Only a failing test waits this long. */
    private static final Duration PATIENCE = Duration.ofSeconds(90);

    private static final int WAKE_MILLIS = 20;

    private Wait() {}

    /** Fails, saying what it waited for, if the condition does not come true. */
    public static void until(String what, BooleanSupplier condition) {
        Display display = Display.getCurrent();
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        idle();
        while (!condition.getAsBoolean()) {
            if (System.nanoTime() - deadline > 0) {
                throw new AssertionError("Waited in vain until " + what);
            }
            display.timerExec(WAKE_MILLIS, display::wake);
            display.sleep();
            idle();
        }
    }

    /** Handles the events that are waiting. */
    public static void idle() {
        Display display = Display.getCurrent();
        boolean busy = true;
        while (busy) {
            busy = display.readAndDispatch();
        }
    }
}
