package org.shearline.team.git;

import java.time.Instant;

/** One commit of the history. */
public record Revision(String id, String author, Instant time, String message) {
    /** The first line of the message. */
    public String summary() {
        return message.lines().findFirst().orElse("");
    }
}
