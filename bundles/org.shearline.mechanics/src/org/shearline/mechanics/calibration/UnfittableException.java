package org.shearline.mechanics.calibration;

/** The tests do not determine a law. The message is a clause that says why. */
public final class UnfittableException extends Exception {
    private static final long serialVersionUID = 1L;

    UnfittableException(String reason) {
        super(reason, null, false, false);
    }
}
