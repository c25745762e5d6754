package org.shearline.mechanics.oxley;

import static java.lang.Math.toRadians;

import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.exception.NoBracketingException;
import org.apache.commons.math3.exception.TooManyEvaluationsException;

/**
 * Finds the shear angle, from 8° to 45°, at which the chip just carries the friction that the shear
 * zone asks for. Where several do, it takes the steepest, which needs the least force.
 */
public final class Oxley {
    private static final double FLATTEST = toRadians(8);
    private static final double STEEPEST = toRadians(45);
    private static final int SCAN_STEPS = 12;
    private static final double ANGLE_ACCURACY = 1e-9;
    private static final int MOST_STEPS = 200;

    /** A balance, or the reason that there is none. */
    public sealed interface Outcome permits Balanced, Unbalanced {}

    /** The solution. */
    public record Balanced(ChipFormation chip) implements Outcome {}

    /** Why no shear angle balances. */
    public enum Unbalanced implements Outcome {
        /** The chip carries more friction than any shear angle asks for, so it would not stick. */
        CHIP_TOO_STRONG,
        /** The chip yields even at the steepest shear angle. */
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
        double above = steepestPossible();
        if (above <= FLATTEST) {
            return Unbalanced.CHIP_TOO_STRONG;
        }
        if (imbalance(above) > 0) {
            return Unbalanced.CHIP_TOO_WEAK;
        }
        double step = (above - FLATTEST) / SCAN_STEPS;
        for (int i = 0; i < SCAN_STEPS && ShearField.at(above - step, rake).isPossible(); i++) {
            double below = above - step;
            if (imbalance(below) >= 0) {
                double angle =
                        new BrentSolver(ANGLE_ACCURACY)
                                .solve(MOST_STEPS, this::imbalance, below, above);
                return new Balanced(chip(angle));
            }
            above = below;
        }
        return Unbalanced.CHIP_TOO_STRONG;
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
