package org.shearline.engine.dropins;

/** A jar cannot be loaded, installed or removed. The message is written for the user. */
public final class DropinException extends Exception {
    DropinException(String message) {
        super(message);
    }

    DropinException(String message, Throwable cause) {
        super(message, cause);
    }
}
