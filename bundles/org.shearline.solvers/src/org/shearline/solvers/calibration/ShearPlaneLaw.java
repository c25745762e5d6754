package org.shearline.solvers.calibration;

import org.osgi.service.component.annotations.Component;
import org.shearline.api.law.CuttingLaw;
import org.shearline.mechanics.calibration.Law;

/** The force circle with fitted chip, shear stress and friction. */
@Component(service = CuttingLaw.class)
public final class ShearPlaneLaw extends FittedLaw {
    public ShearPlaneLaw() {
        super(Law.SHEAR_PLANE);
    }
}
