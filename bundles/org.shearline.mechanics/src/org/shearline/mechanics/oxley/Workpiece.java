package org.shearline.mechanics.oxley;

import static java.lang.Math.sqrt;

/**
 * The work material and its temperature before the cut. Both thermal properties must be positive
 * from there to the melting point, beyond which they are held.
 *
 * @param density in kg/m³
 * @param specificHeat in J/(kg·K)
 * @param conductivity in W/(m·K)
 */
public record Workpiece(
        JohnsonCook flow,
        double density,
        ThermalProperty specificHeat,
        ThermalProperty conductivity,
        double temperature,
        HeatPartition partition) {
    private static final double PA_PER_MPA = 1e6;
    private static final double SI_PER_MM_M_PER_MIN = 1e-3 / 60;

    /** Heat capacity per volume, in MPa/K. */
    double heatCapacity(double at) {
        return density * specificHeat.at(solid(at)) / PA_PER_MPA;
    }

    /** Rt = ρ·cp·V·a/k. */
    double thermalNumber(double at, double speed, double thickness) {
        return density
                * specificHeat.at(solid(at))
                * speed
                * thickness
                * SI_PER_MM_M_PER_MIN
                / conductivity.at(solid(at));
    }

    /** The rise from {@code start} by this work per volume, with the capacity at the end of it. */
    double heating(double start, double work) {
        double melting = flow.meltingTemperature();
        if (work >= (melting - start) * heatCapacity(melting)) {
            return work / heatCapacity(melting);
        }
        double capacity = heatCapacity(start);
        double slope = density * specificHeat.slope() / PA_PER_MPA;
        return 2 * work / (capacity + sqrt(capacity * capacity + 4 * slope * work));
    }

    private double solid(double at) {
        return Math.min(at, flow.meltingTemperature());
    }
}
