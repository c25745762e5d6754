package org.shearline.ui.views.live;

import java.util.Optional;
import org.shearline.ui.views.analysis.Analysis;

/**
 * Where the analysis of the shown subject stands.
 *
 * @param analysis the last one of this subject; it is current only in {@link Phase#CURRENT}
 * @param message why there is no current one, or empty
 */
public record State(Phase phase, Optional<Analysis> analysis, String message) {
    /** The phases. */
    public enum Phase {
        /** There is no project, or nothing in it to compute. */
        EMPTY,
        COMPUTING,
        CURRENT,
        /** A field of the editor holds text that is not in the model. */
        WAITING,
        CANCELLED,
        /** The subject cannot be computed as it stands. */
        FAILED
    }

    /** The analysis, if it is of the project as it is now. */
    public Optional<Analysis> current() {
        return analysis.filter(any -> phase == Phase.CURRENT);
    }
}
