package org.shearline.solvers.law;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.osgi.service.component.annotations.Component;
import org.shearline.api.Diagnostic;
import org.shearline.api.Input;
import org.shearline.api.Inputs;
import org.shearline.api.Quantities;
import org.shearline.api.law.CuttingLaw;
import org.shearline.api.law.Element;
import org.shearline.api.law.Load;
import org.shearline.solvers.calibration.CalibratedRange;

/** Kienzle's power law: the specific force is k1.1·h^(−m), with the thickness h in mm. */
@Component(service = CuttingLaw.class)
public final class KienzleLaw implements CuttingLaw {
    /** In mm. Handbook constants are not measured on thinner chips. */
    private static final double THINNEST = 0.05;

    private static final Diagnostic EXPONENT_ASSUMED =
            Diagnostic.warning(
                    "thrust-assumed",
                    "kienzle_mt is not given and is taken as equal to kienzle_mc");
    private static final Diagnostic THIN =
            Diagnostic.warning(
                    "outside-range",
                    "The mean uncut thickness is below "
                            + THINNEST
                            + " mm, where handbook constants of Kienzle's law are extrapolated");

    @Override
    public String id() {
        return "kienzle";
    }

    @Override
    public List<Input> inputs() {
        List<Input> inputs =
                new ArrayList<>(
                        List.of(
                                Input.required(Quantities.KIENZLE_KC11),
                                Input.required(Quantities.KIENZLE_MC),
                                Input.optional(LawQuantities.KIENZLE_KT11),
                                Input.optional(LawQuantities.KIENZLE_MT),
                                AssumedThrust.INPUT));
        inputs.addAll(EdgeForces.INPUTS);
        return inputs;
    }

    @Override
    public Response prepare(Inputs inputs, Element typical, Consumer<Diagnostic> notes) {
        double unitForce = inputs.number(Quantities.KIENZLE_KC11);
        double exponent = inputs.number(Quantities.KIENZLE_MC);
        if (typical.thickness() < THINNEST && exponent != 0 && !CalibratedRange.isGiven(inputs)) {
            notes.accept(THIN);
        }
        Thrust thrust =
                inputs.has(LawQuantities.KIENZLE_KT11) || inputs.has(LawQuantities.KIENZLE_MT)
                        ? fromConstants(inputs, notes)
                        : AssumedThrust.of(inputs, notes)::at;
        EdgeForces edge = EdgeForces.of(inputs, notes);
        return element -> {
            double cutting = unitForce * Math.pow(element.thickness(), -exponent);
            return Optional.of(edge.addTo(Load.of(cutting, thrust.at(element, cutting))));
        };
    }

    private interface Thrust {
        double at(Element element, double cutting);
    }

    private static Thrust fromConstants(Inputs inputs, Consumer<Diagnostic> notes) {
        if (!inputs.has(LawQuantities.KIENZLE_MT)) {
            notes.accept(EXPONENT_ASSUMED);
        }
        double unitForce = inputs.number(LawQuantities.KIENZLE_KT11);
        double exponent =
                inputs.optionalNumber(LawQuantities.KIENZLE_MT)
                        .orElse(inputs.number(Quantities.KIENZLE_MC));
        return (element, cutting) -> unitForce * Math.pow(element.thickness(), -exponent);
    }
}
