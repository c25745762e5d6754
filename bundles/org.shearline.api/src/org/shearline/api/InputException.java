package org.shearline.api;

/**
 * The inputs of a case are missing or impossible. It fails that case alone, with no stack trace.
 */
public final class InputException extends RuntimeException {
    public static final String MISSING = "missing-input";
    public static final String INVALID = "invalid-input";

    private static final long serialVersionUID = 1L;

    private final String code;

    /** The code is that of the error {@link Diagnostic} which the user sees. */
    public InputException(String code, String message) {
        super(message, null, false, false);
        this.code = code;
    }

    /** The message should name the key, or the alternatives, that would do. */
    public static InputException missing(String message) {
        return new InputException(MISSING, message);
    }

    /**
     * For a limit that depends on other inputs.
     *
     * @param limit words that follow "must be", such as "below the workpiece radius, 25 mm"
     */
    public static InputException invalid(Quantity quantity, double value, String limit) {
        return new InputException(INVALID, quantity.state(value) + ", but it must be " + limit);
    }

    public Diagnostic diagnostic() {
        return Diagnostic.error(code, getMessage());
    }
}
