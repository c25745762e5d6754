package org.shearline.mechanics.insert;

/** A text is no ISO 1832 code. The message says why, in words that can follow the text. */
public final class InsertCodeException extends Exception {
    private static final long serialVersionUID = 1L;

    InsertCodeException(String reason) {
        super(reason, null, false, false);
    }
}
