package org.shearline.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;

/** What a finished process left. */
record Outcome(int status, String out, String err) {
    private static final ObjectMapper JSON = new ObjectMapper();

    /** Fails on another exit status, and on a stack trace. */
    Outcome exits(int expected) {
        assertEquals(expected, status, this::toString);
        assertFalse(err.contains("\n\tat "), this::toString);
        return this;
    }

    /** Fails unless standard output holds each text. */
    Outcome prints(String... texts) {
        return holds(out, texts);
    }

    /** Fails unless standard error holds each text. */
    Outcome says(String... texts) {
        return holds(err, texts);
    }

    JsonNode json() {
        try {
            return JSON.readTree(out);
        } catch (JsonProcessingException e) {
            throw new AssertionError("no JSON in " + this, e);
        }
    }

    private Outcome holds(String stream, String... texts) {
        for (String text : texts) {
            assertTrue(stream.contains(text), () -> "no '" + text + "' in " + this);
        }
        return this;
    }

    @Override
    public String toString() {
        String start = out.substring(0, Math.min(out.length(), 4000));
        return "exit " + status + "\n--- error\n" + err + "--- output\n" + start;
    }
}
