package org.shearline.solvers.edge;

import org.shearline.api.InputException;
import org.shearline.api.Inputs;
import org.shearline.api.Quantities;
import org.shearline.api.Quantity;
import org.shearline.api.Range;
import org.shearline.api.edge.RakeFace;

/** What the built-in shapes share. */
final class Shapes {
    /** From a micrometre to ten metres: past that, rounding spoils the stated accuracy. */
    static final Quantity INSERT_DIAMETER =
            Quantities.INSERT_DIAMETER.withLimits(Range.closed(1e-3, 1e4));

    private Shapes() {}

    static RakeFace face(Inputs inputs) {
        return RakeFace.of(inputs.number(Quantities.RAKE), inputs.number(Quantities.INCLINATION));
    }

    /** A straight edge leaves the work only because it is inclined. */
    static void requireInclination(Inputs inputs, String shape) {
        if (inputs.number(Quantities.INCLINATION) == 0) {
            throw new InputException(
                    "edge-never-leaves-work",
                    "With no inclination a "
                            + shape
                            + " edge lies parallel to the axis and never leaves the work. Give an inclination other than 0°, or use edge=nose for a tool that cuts with its corner");
        }
    }
}
