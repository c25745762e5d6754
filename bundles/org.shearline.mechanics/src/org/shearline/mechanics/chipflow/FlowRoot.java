package org.shearline.mechanics.chipflow;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.acos;
import static java.lang.Math.pow;
import static java.lang.Math.sin;
import static java.lang.Math.tan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A working rake γд that solves K = cos(φ − γд)/sin φ, with the flow angle that goes with it.
 *
 * @param sensitivity dη/dφ; empty where it has no bound, at η = 0 and at a double root
 */
public record FlowRoot(double workingRake, double flowAngle, OptionalDouble sensitivity) {
    private static final double ROUNDING = 1e-12;

    /** Whether any working rake gives this compression at this shear angle. */
    public static boolean exists(double compression, double shearAngle) {
        return compression * sin(shearAngle) <= 1 + ROUNDING;
    }

    /** The roots that a chip direction can give, the one nearest γv first. None at zero rake. */
    public static List<FlowRoot> all(ObliqueEdge edge, double compression, double shearAngle) {
        if (!exists(compression, shearAngle)) {
            return List.of();
        }
        double spread = acos(Math.min(1, compression * sin(shearAngle)));
        double towards = Math.copySign(spread, edge.speedPlaneRake() - shearAngle);
        List<FlowRoot> roots = new ArrayList<>(2);
        at(edge, shearAngle + towards, shearAngle).ifPresent(roots::add);
        if (spread > 0) {
            at(edge, shearAngle - towards, shearAngle).ifPresent(roots::add);
        }
        return roots;
    }

    /** The root at this working rake, if some direction on the rake face has that rake. */
    public static Optional<FlowRoot> at(ObliqueEdge edge, double workingRake, double shearAngle) {
        double cosine = tan(edge.rake()) / tan(workingRake);
        if (abs(workingRake) >= PI / 2 || !(cosine > 0 && cosine <= 1 + ROUNDING)) {
            return Optional.empty();
        }
        double flowAngle = (edge.inclination() < 0 ? -1 : 1) * acos(Math.min(1, cosine));
        double rakePerShear = 1 - 1 / (tan(shearAngle) * tan(workingRake - shearAngle));
        double flowPerRake = tan(edge.rake()) / (pow(sin(workingRake), 2) * sin(flowAngle));
        double slope = rakePerShear * flowPerRake;
        return Optional.of(
                new FlowRoot(
                        workingRake,
                        flowAngle,
                        Double.isFinite(slope)
                                ? OptionalDouble.of(slope)
                                : OptionalDouble.empty()));
    }
}
