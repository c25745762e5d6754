package org.shearline.ui.testsupport;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;

/** Answers modal dialogs, which block the test's own thread while they are open. */
public final class Dialogs {
    private static final int POLL_MILLIS = 20;

    private final String title;
    private final Consumer<Shell> answer;
    private boolean seen;
    private boolean abandoned;
    private Throwable failure;

    private Dialogs(String title, Consumer<Shell> answer) {
        this.title = title;
        this.answer = answer;
    }

    /** Runs the trigger, and the answer in the dialog with this title once that has opened. */
    public static void answer(String title, Runnable trigger, Consumer<Shell> answer) {
        Dialogs watcher = new Dialogs(title, answer);
        Display.getCurrent().asyncExec(watcher::look);
        try {
            trigger.run();
            Wait.until("the dialog '" + title + "' opens", () -> watcher.seen);
        } finally {
            watcher.abandoned = true;
        }
        if (watcher.failure != null) {
            throw new AssertionError("In the dialog '" + title + "'", watcher.failure);
        }
    }

    /** Presses one button of the dialog that the trigger opens, and returns what it said. */
    public static String press(String title, String button, Runnable trigger) {
        StringBuilder said = new StringBuilder();
        answer(
                title,
                trigger,
                dialog -> {
                    said.append(Widgets.text(dialog));
                    Widgets.click(Widgets.button(dialog, button));
                });
        return said.toString();
    }

    private void look() {
        Optional<Shell> dialog =
                Arrays.stream(Display.getCurrent().getShells())
                        .filter(shell -> shell.isVisible() && title.equals(shell.getText()))
                        .findFirst();
        if (dialog.isPresent()) {
            answerIn(dialog.get());
        } else if (!abandoned) {
            Display.getCurrent().timerExec(POLL_MILLIS, this::look);
        }
    }

    private void answerIn(Shell dialog) {
        seen = true;
        try {
            answer.accept(dialog);
        } catch (AssertionError | RuntimeException e) {
            failure = e;
            dialog.dispose();
        }
    }
}
