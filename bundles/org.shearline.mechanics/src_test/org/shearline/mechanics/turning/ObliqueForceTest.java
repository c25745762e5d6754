package org.shearline.mechanics.turning;

import static java.lang.Math.atan;
import static java.lang.Math.cos;
import static java.lang.Math.hypot;
import static java.lang.Math.sin;
import static java.lang.Math.tan;
import static java.lang.Math.toRadians;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.OptionalDouble;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ObliqueForceTest {
    private static final double STRESS = 600;

    /** The expected values are Armarego's formulas as they are usually printed. */
    @ParameterizedTest
    @CsvSource({"25, 30, 5, 0", "25, 30, 5, 40", "18, 35, -10, -60", "32, 20, 25, 15"})
    void followsArmarego(
            double shearDegrees,
            double frictionDegrees,
            double rakeDegrees,
            double inclinationDegrees) {
        double shear = toRadians(shearDegrees);
        double friction = toRadians(frictionDegrees);
        double rake = toRadians(rakeDegrees);
        double slope = toRadians(inclinationDegrees);
        double resultant = STRESS / (sin(shear) * cos(shear + friction - rake));
        double cutting = resultant * cos(friction - rake);
        double thrust = resultant * sin(friction - rake);
        double normal = atan(tan(friction) * cos(slope));
        double scale =
                STRESS / (sin(shear) * hypot(cos(shear + normal - rake), tan(slope) * sin(normal)));

        ObliqueForce force =
                ObliqueForce.of(cutting, thrust, OptionalDouble.of(shear), rake, slope);
        assertEquals(
                scale * (cos(normal - rake) + tan(slope) * tan(slope) * sin(normal)),
                force.cutting(),
                1e-9);
        assertEquals(scale * sin(normal - rake) / cos(slope), force.thrust(), 1e-9);
        assertEquals(scale * tan(slope) * (cos(normal - rake) - sin(normal)), force.side(), 1e-9);

        ObliqueForce turned = ObliqueForce.of(cutting, thrust, OptionalDouble.empty(), rake, slope);
        assertEquals(cutting, turned.cutting(), 1e-9);
        assertEquals(force.thrust() / force.cutting(), turned.thrust() / cutting, 1e-12);
        assertEquals(force.side() / force.cutting(), turned.side() / cutting, 1e-12);
    }
}
