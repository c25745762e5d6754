package org.shearline.engine.dropins;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * A jar in a drop-ins folder.
 *
 * @param contributions such as "solver taylor" or "edge shape wiper"; none for a library
 * @param problem why the jar was refused, as a clause to follow its name
 */
public record Dropin(Path jar, List<String> contributions, Optional<String> problem) {
    /** Copies the contributions. */
    public Dropin {
        contributions = List.copyOf(contributions);
    }

    static Dropin refused(Path jar, String reason) {
        return new Dropin(jar, List.of(), Optional.of(reason));
    }
}
