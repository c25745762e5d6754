package org.shearline.api.unit;

/** Text that is not the value it should be. The message gives the cause; callers add the place. */
public final class ValueException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    public ValueException(String message) {
        super(message);
    }
}
