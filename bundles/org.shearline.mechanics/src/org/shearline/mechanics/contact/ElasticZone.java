package org.shearline.mechanics.contact;

import static java.lang.Math.abs;

import org.shearline.mechanics.merchant.FaceForce;
import org.shearline.mechanics.merchant.ToolForce;

/**
 * The part of the contact where the chip slides: what is left of the measured force when the
 * plastic zone's is taken away. That remainder holds the flank forces too.
 */
public record ElasticZone(ToolForce measured, FaceForce plastic, double rake) {
    private static final double FORCE_ERROR = 0.02;
    private static final double TOLERABLE_CHANGE = 0.25;

    public FaceForce force() {
        return measured.onRakeFace(rake).minus(plastic);
    }

    /** Whether an error of 2 % in each measured force can move the friction by over a quarter. */
    public boolean isIllConditioned() {
        double friction = force().friction();
        for (int cutting = -1; cutting <= 1; cutting += 2) {
            for (int thrust = -1; thrust <= 1; thrust += 2) {
                FaceForce moved = forceWithErrors(cutting * FORCE_ERROR, thrust * FORCE_ERROR);
                if (!moved.isPositive()
                        || abs(moved.friction() / friction - 1) > TOLERABLE_CHANGE) {
                    return true;
                }
            }
        }
        return false;
    }

    private FaceForce forceWithErrors(double cutting, double thrust) {
        return new ToolForce(measured.cutting() * (1 + cutting), measured.thrust() * (1 + thrust))
                .onRakeFace(rake)
                .minus(plastic);
    }
}
