package org.shearline.mechanics.oxley;

import static java.lang.Math.pow;
import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.shearline.mechanics.merchant.OrthogonalCut;

/** Holds the quick search against one that tries every shear angle and every δ. */
class OxleyTest {
    private static final double STEP = toRadians(0.25);
    private static final int DELTAS = 60;

    private static final List<Workpiece> MATERIALS =
            List.of(
                    material(
                            new JohnsonCook(553.1, 600.8, 0.234, 0.0134, 1, 1, 20, 1490),
                            7850,
                            460,
                            49.77),
                    material(
                            new JohnsonCook(305, 1161, 0.61, 0.01, 0.517, 1, 20, 1385),
                            8000,
                            500,
                            15),
                    material(
                            new JohnsonCook(997.9, 653.1, 0.45, 0.0198, 0.7, 1, 20, 1600),
                            4430,
                            531,
                            6.3),
                    material(
                            new JohnsonCook(452, 457, 0.357, 0.01, 1.1, 1, 20, 604),
                            2800,
                            960,
                            130),
                    material(
                            new JohnsonCook(90, 292, 0.31, 0.025, 1.09, 1, 20, 1083),
                            8940,
                            385,
                            391));

    private static Workpiece material(
            JohnsonCook flow, double density, double heat, double conductivity) {
        return new Workpiece(
                flow,
                density,
                new ThermalProperty(heat, 0),
                new ThermalProperty(conductivity, 0),
                25,
                HeatPartition.PUBLISHED);
    }

    @Property(seed = "8", tries = 600)
    void findsTheBalanceOfLeastForce(@ForAll long seed) {
        Random random = new Random(seed);
        Workpiece work = MATERIALS.get(random.nextInt(MATERIALS.size()));
        OrthogonalCut cut =
                new OrthogonalCut(
                        toRadians(random.nextDouble(-15, 25)),
                        0.02 * pow(30, random.nextDouble()),
                        1);
        double speed = 20 * pow(30, random.nextDouble());
        Oxley.Outcome outcome = Oxley.solve(work, cut.rake(), cut.thickness(), speed);
        double found =
                outcome instanceof Oxley.Balanced balanced ? balanced.chip().plane().angle() : 0;
        for (double angle = toRadians(8); angle <= toRadians(45); angle += STEP) {
            ShearField field = ShearField.at(angle, cut.rake());
            if (angle > found + STEP
                    && field.isPossible()
                    && outcome != Oxley.Unbalanced.CHIP_TOO_WEAK) {
                assertFalse(
                        yields(work, cut, speed, field),
                        work + " " + cut + " " + speed + " " + outcome + " " + toDegrees(angle));
            }
        }
        if (outcome instanceof Oxley.Balanced balanced) {
            assertEquals(0, balanced.chip().imbalance(), 1e-3);
        }
    }

    /**
     * Just above the least speed that has a solution, the two roots are a fraction of a step apart.
     */
    @Test
    void missesNoBalanceWhereSolutionsCease() {
        Workpiece steel = MATERIALS.get(0);
        OrthogonalCut cut = new OrthogonalCut(toRadians(15), 0.1, 1);
        int balances = 0;
        for (double speed = 20; speed < 40; speed += 0.1) {
            boolean exists = false;
            for (double angle = toRadians(8); angle <= toRadians(45); angle += STEP) {
                ShearField field = ShearField.at(angle, cut.rake());
                exists |=
                        field.isPossible()
                                && ChipFormation.of(steel, cut.thickness(), speed, field)
                                                .imbalance()
                                        > 0;
            }
            if (exists) {
                assertTrue(
                        Oxley.solve(steel, cut.rake(), cut.thickness(), speed)
                                instanceof Oxley.Balanced,
                        speed + " m/min");
                balances++;
            }
        }
        assertTrue(balances > 0 && balances < 190, "the speeds must span the limit");
    }

    private static boolean yields(
            Workpiece work, OrthogonalCut cut, double speed, ShearField field) {
        PrimaryZone primary = PrimaryZone.of(work, cut.thickness(), speed, field);
        SecondaryZone secondary = new SecondaryZone(work, cut.thickness(), speed, primary);
        return IntStream.rangeClosed(0, DELTAS)
                .anyMatch(
                        i ->
                                secondary.flowStress(0.005 * pow(40, (double) i / DELTAS))
                                        < primary.interfaceShearStress());
    }
}
