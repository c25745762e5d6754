package org.shearline.mechanics.oxley;

import java.util.Optional;
import org.shearline.mechanics.merchant.OrthogonalCut;
import org.shearline.mechanics.merchant.ShearPlane;
import org.shearline.mechanics.merchant.ToolForce;

/**
 * A cut at one shear angle, with a secondary zone that goes with it.
 *
 * @param delta δ, the secondary zone's share of the chip's thickness
 * @param chipFlowStress the shear stress that the secondary zone can carry
 */
public record ChipFormation(
        PrimaryZone primary, double delta, double interfaceTemperature, double chipFlowStress) {
    /** With the weakest secondary zone, in balance or not. */
    static ChipFormation of(Workpiece work, double thickness, double speed, ShearField field) {
        PrimaryZone primary = PrimaryZone.of(work, thickness, speed, field);
        SecondaryZone secondary = new SecondaryZone(work, thickness, speed, primary);
        return at(primary, secondary, secondary.weakest());
    }

    private static ChipFormation at(PrimaryZone primary, SecondaryZone secondary, double delta) {
        return new ChipFormation(
                primary, delta, secondary.temperature(delta), secondary.flowStress(delta));
    }

    /**
     * For a chip that yields: the same shear angle with a stronger zone in balance, if there is
     * one.
     */
    Optional<ChipFormation> strengthened(Workpiece work, double thickness, double speed) {
        SecondaryZone secondary = new SecondaryZone(work, thickness, speed, primary);
        return secondary.carrying(primary.interfaceShearStress()).stream()
                .mapToObj(stronger -> at(primary, secondary, stronger))
                .findFirst();
    }

    public ShearPlane plane() {
        return primary.field().plane();
    }

    public ToolForce force(OrthogonalCut cut) {
        return plane().force(
                        cut,
                        primary.flowStress(),
                        primary.field().resultantAngle() - plane().angle());
    }

    public double contactLength(double thickness) {
        return thickness * primary.field().contactRatio();
    }

    /** Whether the least force lies at an end of the range of δ, not inside it. */
    public boolean isDeltaOnBound() {
        return delta <= SecondaryZone.THINNEST || delta >= SecondaryZone.THICKEST;
    }

    /** The shear stress asked of the rake face, less what the chip can carry. Zero in balance. */
    double imbalance() {
        return primary.interfaceShearStress() - chipFlowStress;
    }
}
