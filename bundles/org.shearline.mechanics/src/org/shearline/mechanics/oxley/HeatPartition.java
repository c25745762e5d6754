package org.shearline.mechanics.oxley;

import static java.lang.Math.log10;

/**
 * The share of the shear zone's heat that flows back into the work: Oxley's fit to Boothroyd's
 * measurements, against Rt·tan φ. The fit falls below zero once that number passes 100.
 */
public enum HeatPartition {
    /** Follows the fit below zero, as the public benchmark program does. */
    PUBLISHED,
    /** Stops at zero, so the chip never takes more heat than the zone makes. */
    BOUNDED;

    double shareIntoWork(double number) {
        double decades = log10(number);
        double share = Math.min(1, decades <= 1 ? 0.5 - 0.35 * decades : 0.3 - 0.15 * decades);
        return this == BOUNDED ? Math.max(0, share) : share;
    }
}
