package org.shearline.engine.optimization;

import org.shearline.api.Quantity;

/** An output that must stay at most, or at least, at a bound. */
public record Limit(Quantity quantity, boolean upper, double bound) {
    /** The room left, as a share of the bound; negative where the limit is broken. */
    public double margin(double value) {
        return (upper ? bound - value : value - bound) / (bound == 0 ? 1 : Math.abs(bound));
    }

    /** Such as "Cutting power ≤ 5 kW". */
    public String describe() {
        return quantity.label() + (upper ? " ≤ " : " ≥ ") + quantity.unit().format(bound);
    }
}
