package org.shearline.solvers.contact;

import static org.shearline.api.Quantities.ELONGATION;
import static org.shearline.api.Quantities.SHEAR_STRENGTH;
import static org.shearline.api.Quantities.STRENGTH_FACTOR;
import static org.shearline.api.Quantities.TENSILE_STRENGTH;

import java.util.List;
import java.util.OptionalDouble;
import org.shearline.api.Input;
import org.shearline.api.InputException;
import org.shearline.api.Inputs;
import org.shearline.api.Range;
import org.shearline.mechanics.contact.ContactRules;
import org.shearline.mechanics.merchant.ShearPlane;

/** Finds the shear strength of a case: as given, else from a flow curve, else a tensile test. */
public final class ShearStrength {
    /** All that it reads. */
    public static final List<Input> INPUTS =
            List.of(
                    Input.optional(SHEAR_STRENGTH),
                    Input.optional(TENSILE_STRENGTH),
                    Input.optional(ELONGATION).validIn(Range.closed(20, 45)),
                    Input.withDefault(STRENGTH_FACTOR, 1),
                    Input.optional(ContactQuantities.FLOW_CURVE_COEFFICIENT),
                    Input.optional(ContactQuantities.FLOW_CURVE_EXPONENT));

    private static final double PERCENT = 100;

    private ShearStrength() {}

    /** The plane gives the strain at which a flow curve is read. */
    public static double of(Inputs inputs, ShearPlane plane) {
        if (inputs.has(SHEAR_STRENGTH)) {
            return inputs.number(SHEAR_STRENGTH);
        }
        OptionalDouble fromFlowCurve = fromFlowCurve(inputs, plane);
        if (fromFlowCurve.isPresent()) {
            return fromFlowCurve.getAsDouble();
        }
        if (!inputs.has(TENSILE_STRENGTH) || !inputs.has(ELONGATION)) {
            throw InputException.missing(
                    "shear_strength is missing (MPa); give it, or tensile_strength and elongation, or flow_curve_coefficient and flow_curve_exponent");
        }
        return ContactRules.shearStrength(
                inputs.number(TENSILE_STRENGTH),
                inputs.number(ELONGATION) / PERCENT,
                inputs.number(STRENGTH_FACTOR));
    }

    /** Empty without a flow curve; half of one is an error. */
    static OptionalDouble fromFlowCurve(Inputs inputs, ShearPlane plane) {
        if (!inputs.has(ContactQuantities.FLOW_CURVE_COEFFICIENT)
                && !inputs.has(ContactQuantities.FLOW_CURVE_EXPONENT)) {
            return OptionalDouble.empty();
        }
        return OptionalDouble.of(
                ContactRules.flowStress(
                        inputs.number(ContactQuantities.FLOW_CURVE_COEFFICIENT),
                        inputs.number(ContactQuantities.FLOW_CURVE_EXPONENT),
                        plane.strain()));
    }
}
