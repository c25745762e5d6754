package org.shearline.launcher;

import java.nio.file.NoSuchFileException;

/** Tells the user why the product did not start, or stopped. */
final class Failures {
    private static final int EXIT_STATUS = 2;

    private Failures() {}

    static int cannotStart(Exception cause) {
        String reason =
                cause instanceof NoSuchFileException missing
                        ? missing.getFile() + " is missing. Unpack the archive again"
                        : cause.getMessage();
        System.err.println("Shearline cannot start: " + reason + ".");
        return EXIT_STATUS;
    }

    /** Without this, the framework's threads keep the process alive after its main thread. */
    static void endProcessOnUncaught() {
        Thread.currentThread().setUncaughtExceptionHandler(Failures::end);
    }

    private static void end(Thread thread, Throwable failure) {
        System.err.println("Shearline has a fault: " + failure);
        if (Boolean.getBoolean("shearline.debug")) {
            failure.printStackTrace();
        } else {
            System.err.println("SHEARLINE_OPTS=-Dshearline.debug=true shows where.");
        }
        System.exit(EXIT_STATUS);
    }
}
