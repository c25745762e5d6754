package org.shearline.mechanics.oxley;

import static java.lang.Math.log;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;

/** Flow stress (A + B·εⁿ)(1 + C·ln(rate/referenceRate))(1 − T*ᵐ), in MPa; rates in 1/s. */
public record JohnsonCook(
        double a,
        double b,
        double n,
        double c,
        double m,
        double referenceRate,
        double referenceTemperature,
        double meltingTemperature) {
    private static final double SQRT3 = sqrt(3);

    /** Shear flow stress before softening, at a shear strain and its rate, by von Mises. */
    double coldShearStress(double shearStrain, double shearRate) {
        double rateRatio = Math.max(1, shearRate / SQRT3 / referenceRate);
        return (a + b * pow(shearStrain / SQRT3, n)) * (1 + c * log(rateRatio)) / SQRT3;
    }

    /** From 1 at the reference temperature and below, to 0 at the melting point and above. */
    double softening(double temperature) {
        double homologous =
                (temperature - referenceTemperature) / (meltingTemperature - referenceTemperature);
        return homologous <= 0 ? 1 : Math.max(0, 1 - pow(homologous, m));
    }

    /** neq: the exponent of the power law that has the same slope at this shear strain. */
    double equivalentExponent(double shearStrain) {
        double hardening = b * pow(shearStrain / SQRT3, n);
        return n * hardening / (a + hardening);
    }
}
