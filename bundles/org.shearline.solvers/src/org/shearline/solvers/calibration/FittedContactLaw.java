package org.shearline.solvers.calibration;

import org.osgi.service.component.annotations.Component;
import org.shearline.api.law.CuttingLaw;
import org.shearline.mechanics.calibration.Law;

/** The contact method with a chip that follows thickness, speed and rake. */
@Component(service = CuttingLaw.class)
public final class FittedContactLaw extends FittedLaw {
    public FittedContactLaw() {
        super(Law.CONTACT_FITTED);
    }
}
