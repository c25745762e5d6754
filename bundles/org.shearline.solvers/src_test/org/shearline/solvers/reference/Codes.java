package org.shearline.solvers.reference;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.shearline.api.Diagnostic;
import org.shearline.api.Result;

/** Questions about the diagnostics of a result. */
public final class Codes {
    private Codes() {}

    public static boolean has(Result result, String code) {
        return result.diagnostics().stream().anyMatch(note -> note.code().equals(code));
    }

    /**
     * Asserts that a case has its main output, or else a named cause, and that nothing overflowed.
     */
    public static void assertAnswered(Result result, String key) {
        assertFalse(has(result, "not-finite"), result.diagnostics()::toString);
        assertTrue(
                result.value(key).isPresent()
                        || result.diagnostics().stream()
                                .anyMatch(note -> note.severity() != Diagnostic.Severity.INFO));
    }
}
