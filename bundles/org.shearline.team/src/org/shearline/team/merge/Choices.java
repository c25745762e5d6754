package org.shearline.team.merge;

import java.util.Optional;

/** The sides chosen so far for the conflicts of a merge. */
@FunctionalInterface
public interface Choices {
    /** Nothing is settled. */
    Choices NONE = conflict -> Optional.empty();

    Optional<Side> of(Conflict conflict);
}
