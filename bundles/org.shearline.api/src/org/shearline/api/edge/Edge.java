package org.shearline.api.edge;

import java.util.List;
import java.util.OptionalDouble;

/**
 * A cutting edge as a space curve by arc length u, which is 0 at the tip and grows in the feed
 * direction. Its tangent is continuous, so round a corner with a tiny arc. It must move away from
 * the axis on both sides of the tip; the solvers refuse a cut in which it turns back.
 */
@FunctionalInterface
public interface Edge {
    /** The edge at an arc length from {@link #start} to {@link #end}. Called hundreds of times. */
    EdgePoint at(double u);

    /** Arc length of the trailing end: negative. */
    default double start() {
        return Double.NEGATIVE_INFINITY;
    }

    /** Arc length of the leading end: positive. */
    default double end() {
        return Double.POSITIVE_INFINITY;
    }

    /** Arc lengths at which the curvature jumps, as where an arc meets a line. */
    default List<Double> joints() {
        return List.of();
    }

    /** Arc length of the point from whose normal the chip's flow angle is measured. */
    default double reference() {
        return 0;
    }

    /**
     * The angle between rake face and flank, if the shape fixes it. Otherwise it follows from the
     * inputs {@code rake} and {@code clearance}.
     */
    default OptionalDouble wedgeAngle() {
        return OptionalDouble.empty();
    }
}
