package org.shearline.solvers.merchant;

import static org.shearline.api.Quantities.MEAN_FRICTION;
import static org.shearline.solvers.merchant.CircleQuantities.FRICTION_FORCE;
import static org.shearline.solvers.merchant.CircleQuantities.NORMAL_FORCE;
import static org.shearline.solvers.merchant.CircleQuantities.SHEAR_PLANE_STRESS;

import org.shearline.api.Diagnostic;
import org.shearline.api.Result;
import org.shearline.mechanics.merchant.FaceForce;
import org.shearline.mechanics.merchant.OrthogonalCut;
import org.shearline.mechanics.merchant.ShearPlane;
import org.shearline.mechanics.merchant.ToolForce;

/** Resolves a force on the rake face and the shear plane, and doubts what no cut can give. */
public final class ForceCircle {
    private static final String IMPLAUSIBLE = "implausible-forces";
    private static final Diagnostic NO_PRESSURE =
            Diagnostic.warning(
                    IMPLAUSIBLE,
                    "These forces do not press on the rake face, so there is no friction coefficient. Check the rake and whether cutting and thrust force are swapped");
    private static final Diagnostic NEGATIVE_FRICTION =
            Diagnostic.warning(
                    IMPLAUSIBLE,
                    "The friction force would drive the chip, not hold it back. Check the signs of the thrust force and the rake");
    private static final Diagnostic NO_SHEAR =
            Diagnostic.warning(
                    IMPLAUSIBLE,
                    "These forces do not shear the chip forward. The thrust force is too high for this chip: it may be mostly ploughing, or swapped with the cutting force");

    private ForceCircle() {}

    /** Sets the friction and normal force, the mean friction and the shear-plane stress. */
    public static void resolve(
            OrthogonalCut cut, ShearPlane plane, ToolForce force, Result.Builder result) {
        FaceForce face = force.onRakeFace(cut.rake());
        result.set(FRICTION_FORCE, face.tangential()).set(NORMAL_FORCE, face.normal());
        if (face.normal() > 0) {
            result.set(MEAN_FRICTION, face.friction());
        } else {
            result.add(NO_PRESSURE);
        }
        if (face.tangential() < -1e-12 * face.normal()) {
            result.add(NEGATIVE_FRICTION);
        }
        double shear = force.onShearPlane(plane.angle()).tangential();
        result.set(SHEAR_PLANE_STRESS, shear / plane.area(cut));
        if (shear <= 0) {
            result.add(NO_SHEAR);
        }
    }
}
