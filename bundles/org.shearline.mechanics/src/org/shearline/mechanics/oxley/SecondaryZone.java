package org.shearline.mechanics.oxley;

import static java.lang.Math.exp;
import static java.lang.Math.log;
import static java.lang.Math.sqrt;

import java.util.OptionalDouble;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.optim.univariate.UnivariatePointValuePair;

/**
 * The layer of the chip that shears along the rake face; δ is its share of the chip's thickness.
 */
final class SecondaryZone {
    static final double THINNEST = 0.005;
    static final double THICKEST = 0.2;

    /** The share of the peak rise that the interface has on average. */
    private static final double MEAN_SHARE = 0.9;

    private static final double LN10 = log(10);
    private static final double LOG_ACCURACY = 1e-4;
    private static final double DELTA_ACCURACY = 1e-12;
    private static final int MOST_STEPS = 200;

    private final JohnsonCook flow;
    private final double entryStrain;
    private final double entryTemperature;
    private final double contactPerChip;
    private final double chipRate;
    private final double meanHeating;
    private final double heatNumber;

    SecondaryZone(Workpiece work, double thickness, double speed, PrimaryZone primary) {
        ShearField field = primary.field();
        double compression = field.plane().compression();
        flow = work.flow();
        entryStrain = field.plane().strain();
        entryTemperature = work.temperature() + primary.heating();
        contactPerChip = field.contactRatio() / compression;
        chipRate = PrimaryZone.RATE_FACTOR * speed / (compression * compression * thickness);
        meanHeating =
                work.heating(entryTemperature, primary.interfaceShearStress() * contactPerChip);
        heatNumber =
                sqrt(
                        work.thermalNumber(entryTemperature + meanHeating, speed, thickness)
                                / contactPerChip);
    }

    double temperature(double delta) {
        return entryTemperature
                + MEAN_SHARE
                        * meanHeating
                        * heatNumber
                        * exp(LN10 * (0.06 - 0.195 * delta * heatNumber));
    }

    double flowStress(double delta) {
        return flow.coldShearStress(entryStrain + contactPerChip / (2 * delta), chipRate / delta)
                * flow.softening(temperature(delta));
    }

    /** The δ of the weakest layer, which allows the steepest shear plane and so the least force. */
    double weakest() {
        if (temperature(THINNEST) >= flow.meltingTemperature()) {
            return THINNEST;
        }
        UnivariatePointValuePair found =
                new BrentOptimizer(LOG_ACCURACY / 10, LOG_ACCURACY)
                        .optimize(
                                new MaxEval(MOST_STEPS),
                                new UnivariateObjectiveFunction(
                                        logDelta -> flowStress(exp(logDelta))),
                                GoalType.MINIMIZE,
                                new SearchInterval(
                                        log(THINNEST),
                                        log(THICKEST),
                                        log(
                                                Math.max(
                                                        THINNEST,
                                                        Math.min(THICKEST, 0.3 / heatNumber)))));
        double thin = flowStress(THINNEST);
        double thick = flowStress(THICKEST);
        if (found.getValue() < Math.min(thin, thick)) {
            return exp(found.getPoint());
        }
        return thin < thick ? THINNEST : THICKEST;
    }

    /**
     * The δ of a layer that just carries a stress under which the weakest one yields. Of two, the
     * thicker and cooler is taken.
     */
    OptionalDouble carrying(double stress) {
        double weakest = weakest();
        for (double bound : new double[] {THICKEST, THINNEST}) {
            if (flowStress(bound) >= stress) {
                return OptionalDouble.of(
                        new BrentSolver(DELTA_ACCURACY)
                                .solve(
                                        MOST_STEPS,
                                        delta -> flowStress(delta) - stress,
                                        Math.min(weakest, bound),
                                        Math.max(weakest, bound)));
            }
        }
        return OptionalDouble.empty();
    }
}
