package org.shearline.api;

import java.util.Objects;

/** Declares a curve of one case. Curves whose x and y have the same keys share a chart. */
public record CurveSpec(String key, String label, Quantity x, Quantity y) {
    /** The key has the form of a quantity's. */
    public CurveSpec {
        Quantity.requireKey(key);
        Objects.requireNonNull(label, "label");
        Objects.requireNonNull(x, "x");
        Objects.requireNonNull(y, "y");
    }
}
