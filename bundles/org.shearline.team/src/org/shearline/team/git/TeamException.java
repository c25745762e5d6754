package org.shearline.team.git;

import java.io.IOException;
import java.util.regex.Pattern;

/** A team operation that failed. The message says what to do and holds no secret. */
public final class TeamException extends IOException {
    private static final long serialVersionUID = 1L;
    private static final Pattern LOGIN_IN_ADDRESS = Pattern.compile("(?i)(https?://)[^/\\s]*@");

    private final Reason reason;

    /** The failures that a caller can offer a next step for. */
    public enum Reason {
        CANCELLED,
        /** The remote has commits that must be pulled first. */
        BEHIND,
        /** A pull would overwrite edits that are not committed. */
        UNCOMMITTED,
        /** The server refused the token. */
        LOGIN,
        OTHER
    }

    /** Takes no cause, because a transport's own message may quote a login. */
    TeamException(Reason reason, String message) {
        super(withoutLogin(message));
        this.reason = reason;
    }

    TeamException(String message) {
        this(Reason.OTHER, message);
    }

    /** The user has stopped the operation before it changed anything. */
    public static TeamException cancelled() {
        return new TeamException(Reason.CANCELLED, "Cancelled. Your work is as it was.");
    }

    /** What JGit's own words, such as "Exception caught during execution", stand for. */
    static String rootCause(Throwable failure) {
        return failure.getCause() == null
                ? String.valueOf(failure.getMessage())
                : rootCause(failure.getCause());
    }

    static String withoutLogin(String text) {
        return LOGIN_IN_ADDRESS.matcher(text).replaceAll("$1");
    }

    public Reason reason() {
        return reason;
    }
}
