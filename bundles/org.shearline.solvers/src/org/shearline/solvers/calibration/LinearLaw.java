package org.shearline.solvers.calibration;

import org.osgi.service.component.annotations.Component;
import org.shearline.api.law.CuttingLaw;
import org.shearline.mechanics.calibration.Law;

/** A shearing force per area and an edge force per length. */
@Component(service = CuttingLaw.class)
public final class LinearLaw extends FittedLaw {
    public LinearLaw() {
        super(Law.LINEAR);
    }
}
