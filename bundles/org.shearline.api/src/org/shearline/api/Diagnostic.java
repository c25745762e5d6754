package org.shearline.api;

import java.util.Locale;
import java.util.Objects;

/**
 * Something the user should know about a result.
 *
 * @param code stable, for scripts and for merging repeats, such as {@code ill-conditioned}
 * @param message what happened, with the value and the limit, and what to do about it
 */
public record Diagnostic(Severity severity, String code, String message) {
    /** In rising order. A case with an error has failed. */
    public enum Severity {
        INFO,
        WARNING,
        ERROR;

        /** As printed: {@code info}, {@code warning} or {@code error}. */
        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** No part may be null. */
    public Diagnostic {
        Objects.requireNonNull(severity, "severity");
        Objects.requireNonNull(code, "code");
        Objects.requireNonNull(message, "message");
    }

    public static Diagnostic info(String code, String message) {
        return new Diagnostic(Severity.INFO, code, message);
    }

    public static Diagnostic warning(String code, String message) {
        return new Diagnostic(Severity.WARNING, code, message);
    }

    public static Diagnostic error(String code, String message) {
        return new Diagnostic(Severity.ERROR, code, message);
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }
}
