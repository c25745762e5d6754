package org.shearline.engine.calibration;

/** The tests cannot be calibrated. The message tells the user what to measure or mend. */
public final class CalibrationException extends Exception {
    private static final long serialVersionUID = 1L;

    CalibrationException(String message) {
        super(message);
    }
}
