package org.shearline.solvers.merchant;

import org.shearline.api.Quantity;
import org.shearline.api.Range;
import org.shearline.api.unit.Units;

/** Quantities of the force circle that more than one solver takes or gives. */
public final class CircleQuantities {
    public static final Quantity SHEAR_STRAIN =
            Quantity.number("shear_strain", "ε", "Shear strain", Units.NONE)
                    .withMeaning("Engineering shear strain of the chip.");
    public static final Quantity SHEAR_PLANE_STRESS =
            Quantity.number("shear_plane_stress", "τΦ", "Shear-plane stress", Units.MPA)
                    .withMeaning("Mean shear stress on the shear plane.");
    public static final Quantity FRICTION_FORCE =
            Quantity.number("friction_force", "F", "Friction force", Units.NEWTON)
                    .withMeaning("Force along the rake face, on the whole contact.");
    public static final Quantity NORMAL_FORCE =
            Quantity.number("normal_force", "N", "Normal force", Units.NEWTON)
                    .withMeaning("Force across the rake face, on the whole contact.");
    public static final Quantity FRICTION_ANGLE =
            Quantity.number("friction_angle", "β", "Friction angle", Units.DEGREE)
                    .withMeaning("Angle between the resultant and the normal to the rake face.");

    /** Each use gives it its own meaning. */
    public static final Quantity FRICTION =
            Quantity.number("friction", "μ", "Friction coefficient", Units.NONE)
                    .withLimits(Range.NOT_NEGATIVE);

    public static final Quantity RESULTANT_FORCE =
            Quantity.number("resultant_force", "R", "Resultant force", Units.NEWTON)
                    .withMeaning("Size of the whole force on the tool.");

    private CircleQuantities() {}
}
