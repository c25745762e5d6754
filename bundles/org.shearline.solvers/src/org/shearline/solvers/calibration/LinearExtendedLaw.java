package org.shearline.solvers.calibration;

import org.osgi.service.component.annotations.Component;
import org.shearline.api.law.CuttingLaw;
import org.shearline.mechanics.calibration.Law;

/** The linear law with rake in its shearing part and speed in its edge part. */
@Component(service = CuttingLaw.class)
public final class LinearExtendedLaw extends FittedLaw {
    public LinearExtendedLaw() {
        super(Law.LINEAR_EXTENDED);
    }
}
