package org.shearline.engine.optimization;

import org.shearline.api.Quantity;
import org.shearline.api.unit.Numbers;
import org.shearline.engine.PlanException;

/** An input that the search may set anywhere from min to max. */
public record Variable(Quantity quantity, double min, double max) {
    /** Refuses a range that is empty or holds impossible values. */
    public Variable {
        if (!quantity.isNumber()) {
            throw new PlanException(quantity + " is no number, so it cannot be optimised.");
        }
        if (!(min < max)) {
            throw new PlanException("The least " + quantity + " must be below the greatest.");
        }
        String problem = quantity.problemWith(min).or(() -> quantity.problemWith(max)).orElse(null);
        if (problem != null) {
            throw new PlanException(problem + ".");
        }
    }

    public String key() {
        return quantity.key();
    }

    /** The value this share, 0 to 1, of the way from min to max. */
    public double at(double share) {
        return Math.max(min, Math.min(max, Numbers.tidy(min * (1 - share) + max * share)));
    }
}
