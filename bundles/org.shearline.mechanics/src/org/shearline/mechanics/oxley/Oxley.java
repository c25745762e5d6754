package org.shearline.mechanics.oxley;

import static java.lang.Math.toRadians;

import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.exception.NoBracketingException;
import org.apache.commons.math3.exception.TooManyEvaluationsException;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.optim.univariate.UnivariatePointValuePair;

/**
 * Finds the shear angle, from 8° to 45°, at which the chip just carries the friction that the shear
 * zone asks for. Where several do, it takes the steepest, which needs the least force.
 */
public final class Oxley {
    private static final double FLATTEST = toRadians(8);
    private static final double STEEPEST = toRadians(45);
    private static final int SCAN_STEPS = 12;
    private static final double ANGLE_ACCURACY = 1e-9;
    private static final double PEAK_ACCURACY = 1e-4;
    private static final int MOST_STEPS = 200;

    /** A balance, or the reason that there is none. */
    public sealed interface Outcome permits Balanced, Unbalanced {}

    /**
     * The solution.
     *
     * @param angleOnBound whether the force would fall further at a steeper angle than is allowed
     */
    public record Balanced(ChipFormation chip, boolean angleOnBound) implements Outcome {}

    /** Why no shear angle balances. */
    public enum Unbalanced implements Outcome {
        /** The chip carries more friction than any shear angle asks for, so it would not stick. */
        CHIP_TOO_STRONG,
        /** The chip yields even at the steepest shear angle, whatever δ. */
        CHIP_TOO_WEAK,
        /** Inputs far from any metal or cut made the stresses overflow. */
        OVERFLOW
    }

    private final Workpiece work;
    private final double rake;
    private final double thickness;
    private final double speed;

    private Oxley(Workpiece work, double rake, double thickness, double speed) {
        this.work = work;
        this.rake = rake;
        this.thickness = thickness;
        this.speed = speed;
    }

    /** The material must harden with strain, and be below its melting point. */
    public static Outcome solve(Workpiece work, double rake, double thickness, double speed) {
        try {
            return new Oxley(work, rake, thickness, speed).scanDownwards();
        } catch (NoBracketingException | TooManyEvaluationsException e) {
            return Unbalanced.OVERFLOW;
        }
    }

    private Outcome scanDownwards() {
        double steepest = steepestPossible();
        if (steepest <= FLATTEST) {
            return Unbalanced.CHIP_TOO_STRONG;
        }
        ChipFormation first = chip(steepest);
        if (first.imbalance() > 0) {
            return first.strengthened(work, thickness, speed)
                    .<Outcome>map(chip -> new Balanced(chip, true))
                    .orElse(Unbalanced.CHIP_TOO_WEAK);
        }
        double step = (steepest - FLATTEST) / SCAN_STEPS;
        double above = steepest;
        double nearest = steepest;
        double nearestImbalance = first.imbalance();
        for (int i = 0; i < SCAN_STEPS && ShearField.at(above - step, rake).isPossible(); i++) {
            double below = above - step;
            double imbalance = imbalance(below);
            if (imbalance >= 0) {
                return between(below, above);
            }
            if (imbalance > nearestImbalance) {
                nearest = below;
                nearestImbalance = imbalance;
            }
            above = below;
        }
        return nearPeak(Math.max(above, nearest - step), Math.min(steepest, nearest + step));
    }

    /** Where solutions cease, two roots draw together, and both can lie within one step. */
    private Outcome nearPeak(double below, double above) {
        if (below >= above) {
            return Unbalanced.CHIP_TOO_STRONG;
        }
        UnivariatePointValuePair peak =
                new BrentOptimizer(PEAK_ACCURACY, PEAK_ACCURACY)
                        .optimize(
                                new MaxEval(MOST_STEPS),
                                new UnivariateObjectiveFunction(this::imbalance),
                                GoalType.MAXIMIZE,
                                new SearchInterval(below, above));
        return peak.getValue() >= 0 ? between(peak.getPoint(), above) : Unbalanced.CHIP_TOO_STRONG;
    }

    private Balanced between(double below, double above) {
        double angle =
                new BrentSolver(ANGLE_ACCURACY).solve(MOST_STEPS, this::imbalance, below, above);
        return new Balanced(chip(angle), false);
    }

    /** Friction and hardening both fall as the plane steepens; either may vanish below 45°. */
    private double steepestPossible() {
        double angle = STEEPEST;
        while (angle > FLATTEST && !ShearField.at(angle, rake).isPossible()) {
            angle -= toRadians(0.5);
        }
        return angle;
    }

    private double imbalance(double shearAngle) {
        return chip(shearAngle).imbalance();
    }

    private ChipFormation chip(double shearAngle) {
        return ChipFormation.of(work, thickness, speed, ShearField.at(shearAngle, rake));
    }
}
