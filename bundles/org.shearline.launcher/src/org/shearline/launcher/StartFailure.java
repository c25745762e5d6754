package org.shearline.launcher;

import java.nio.file.NoSuchFileException;

/** Tells the user why the product did not start. */
final class StartFailure {
    private static final int EXIT_STATUS = 2;

    private StartFailure() {}

    static int report(Exception cause) {
        String reason =
                cause instanceof NoSuchFileException missing
                        ? missing.getFile() + " is missing. Unpack the archive again"
                        : cause.getMessage();
        System.err.println("Shearline cannot start: " + reason + ".");
        return EXIT_STATUS;
    }
}
