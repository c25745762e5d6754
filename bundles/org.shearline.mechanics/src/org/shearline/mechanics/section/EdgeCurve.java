package org.shearline.mechanics.section;

import java.util.List;
import java.util.function.DoubleFunction;

/**
 * A cutting edge by arc length from its tip, the point nearest the axis. Arc length grows in the
 * feed direction.
 *
 * @param frames the edge at an arc length
 * @param start arc length of the trailing end; may be infinite
 * @param end arc length of the leading end; may be infinite
 * @param joints arc lengths at which the curvature jumps
 */
public record EdgeCurve(
        DoubleFunction<EdgeFrame> frames, double start, double end, List<Double> joints) {
    public EdgeCurve {
        joints = List.copyOf(joints);
    }

    public EdgeFrame at(double u) {
        return frames.apply(u);
    }
}
