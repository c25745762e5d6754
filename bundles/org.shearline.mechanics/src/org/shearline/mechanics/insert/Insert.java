package org.shearline.mechanics.insert;

import java.util.OptionalDouble;

/** What an ISO 1832 code says about the edge. Lengths are in mm and angles in degrees. */
public sealed interface Insert {
    /** The insert's own clearance, before the holder tilts it; empty for the special letter O. */
    OptionalDouble clearance();

    /** A round insert. */
    record Round(double diameter, OptionalDouble clearance) implements Insert {}

    /**
     * An insert with corners.
     *
     * @param edgeLength the side, cut down to whole millimetres as the code gives it
     * @param noseRadius 0 for a sharp corner
     */
    record Cornered(
            double includedAngle, double edgeLength, double noseRadius, OptionalDouble clearance)
            implements Insert {}
}
