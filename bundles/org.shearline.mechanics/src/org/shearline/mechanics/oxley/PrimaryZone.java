package org.shearline.mechanics.oxley;

import static java.lang.Math.sin;
import static java.lang.Math.tan;

import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.shearline.mechanics.merchant.ShearPlane;

/**
 * The middle of the shear zone.
 *
 * @param rateConstant C0, the zone's length over its thickness
 * @param shearRate in 1/s
 * @param flowStress kAB
 * @param heating the whole rise in temperature across the zone
 * @param shareIntoWork the share of its heat that flows back into the work
 */
public record PrimaryZone(
        ShearField field,
        double rateConstant,
        double shearRate,
        double flowStress,
        double temperature,
        double heating,
        double shareIntoWork) {
    /** Turns m/min over mm into 1/s. */
    static final double RATE_FACTOR = 1000.0 / 60;

    /** The share of the zone's heating that has taken place at its middle. */
    private static final double HEATED_SHARE = 0.9;

    private static final double TEMPERATURE_ACCURACY = 1e-7;
    private static final int MOST_STEPS = 1000;

    static PrimaryZone of(Workpiece work, double thickness, double speed, ShearField field) {
        ShearPlane plane = field.plane();
        JohnsonCook flow = work.flow();
        double strain = plane.strain();
        double rateConstant = field.hardening() / flow.equivalentExponent(strain / 2);
        double rate =
                rateConstant
                        * RATE_FACTOR
                        * speed
                        * plane.shearSpeedRatio()
                        * sin(plane.angle())
                        / thickness;
        double cold = flow.coldShearStress(strain / 2, rate);
        double tangent = tan(plane.angle());
        UnivariateFunction excess =
                trial -> {
                    double kept =
                            1
                                    - work.partition()
                                            .shareIntoWork(
                                                    work.thermalNumber(trial, speed, thickness)
                                                            * tangent);
                    double heating =
                            kept * cold * flow.softening(trial) * strain / work.heatCapacity(trial);
                    return work.temperature() + HEATED_SHARE * heating - trial;
                };
        double temperature =
                new BrentSolver(TEMPERATURE_ACCURACY)
                        .solve(MOST_STEPS, excess, work.temperature(), flow.meltingTemperature());
        return new PrimaryZone(
                field,
                rateConstant,
                rate,
                cold * flow.softening(temperature),
                temperature,
                (temperature - work.temperature()) / HEATED_SHARE,
                work.partition()
                        .shareIntoWork(
                                work.thermalNumber(temperature, speed, thickness) * tangent));
    }

    /** Mean pressure on the rake face. */
    public double interfacePressure() {
        return flowStress * field.pressureRatio();
    }

    /** The mean shear stress that the zone asks the rake face to carry. */
    public double interfaceShearStress() {
        return interfacePressure() * tan(field.frictionAngle());
    }
}
