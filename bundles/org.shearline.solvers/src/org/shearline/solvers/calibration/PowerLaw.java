package org.shearline.solvers.calibration;

import org.osgi.service.component.annotations.Component;
import org.shearline.api.law.CuttingLaw;
import org.shearline.mechanics.calibration.Law;

/** Kienzle's law with speed and rake. */
@Component(service = CuttingLaw.class)
public final class PowerLaw extends FittedLaw {
    public PowerLaw() {
        super(Law.POWER);
    }
}
