package org.shearline.solvers.merchant;

import static org.shearline.api.Quantities.ELONGATION;
import static org.shearline.api.Quantities.SHEAR_STRENGTH;
import static org.shearline.api.Quantities.STRENGTH_FACTOR;
import static org.shearline.api.Quantities.TENSILE_STRENGTH;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.shearline.api.Diagnostic;
import org.shearline.api.Input;
import org.shearline.api.InputException;
import org.shearline.api.Inputs;
import org.shearline.api.Quantity;
import org.shearline.api.Range;
import org.shearline.api.unit.Units;
import org.shearline.mechanics.contact.ContactRules;
import org.shearline.mechanics.merchant.ShearPlane;

/** Finds the shear strength of a case: as given, else from a flow curve, else a tensile test. */
public final class ShearStrength {
    private static final Quantity FLOW_CURVE_COEFFICIENT =
            Quantity.number("flow_curve_coefficient", "Aτ", "Flow curve coefficient", Units.MPA)
                    .withLimits(Range.POSITIVE)
                    .withMeaning("Shear flow stress at a shear strain of 1, for Zorev's method.");
    private static final Quantity FLOW_CURVE_EXPONENT =
            Quantity.number("flow_curve_exponent", "mτ", "Flow curve exponent", Units.NONE)
                    .withLimits(Range.closed(0, 1))
                    .withMeaning("Exponent of the shear strain, for Zorev's method.");

    private static final double PERCENT = 100;

    /** The tensile rule itself misses Vinogradov's steels by up to 3.3 %. */
    private static final double AGREEMENT = 0.05;

    private static final String SOURCE = "shear-strength-source";
    private static final Diagnostic AS_GIVEN =
            Diagnostic.info(
                    SOURCE,
                    "shear_strength is used as given, and not derived from a tensile test or a flow curve");
    private static final Diagnostic FROM_FLOW_CURVE =
            Diagnostic.info(
                    SOURCE,
                    "The shear strength comes from the flow curve, and not from the tensile test");

    private ShearStrength() {}

    /** All that it reads, for a method that holds for these elongations. */
    public static List<Input> inputs(Range elongations) {
        return List.of(
                Input.optional(SHEAR_STRENGTH),
                Input.optional(TENSILE_STRENGTH),
                Input.optional(ELONGATION).validIn(elongations),
                Input.withDefault(STRENGTH_FACTOR, 1),
                Input.optional(FLOW_CURVE_COEFFICIENT),
                Input.optional(FLOW_CURVE_EXPONENT));
    }

    /** The plane gives the strain at which a flow curve is read. */
    public static double of(Inputs inputs, ShearPlane plane) {
        if (inputs.has(SHEAR_STRENGTH)) {
            return inputs.number(SHEAR_STRENGTH);
        }
        return fromFlowCurve(inputs, plane)
                .orElseGet(() -> fromTensileTest(inputs).orElseThrow(ShearStrength::missing));
    }

    /** Says which source is used, where the case has several. */
    public static Optional<Diagnostic> choice(Inputs inputs) {
        boolean tensile = inputs.has(TENSILE_STRENGTH);
        boolean curve = inputs.has(FLOW_CURVE_COEFFICIENT);
        if (!inputs.has(SHEAR_STRENGTH)) {
            return tensile && curve ? Optional.of(FROM_FLOW_CURVE) : Optional.empty();
        }
        double given = inputs.number(SHEAR_STRENGTH);
        double derived = fromTensileTest(inputs).orElse(given);
        if (Math.abs(derived / given - 1) > AGREEMENT) {
            return Optional.of(
                    Diagnostic.warning(
                            "conflicting-inputs",
                            SHEAR_STRENGTH.state(given)
                                    + " is used, though tensile_strength and elongation give "
                                    + Units.MPA.format(derived)
                                    + ". To use that, give it as shear_strength"));
        }
        return tensile || curve ? Optional.of(AS_GIVEN) : Optional.empty();
    }

    /** Empty without a flow curve; half of one is an error. */
    public static OptionalDouble fromFlowCurve(Inputs inputs, ShearPlane plane) {
        if (!inputs.has(FLOW_CURVE_COEFFICIENT) && !inputs.has(FLOW_CURVE_EXPONENT)) {
            return OptionalDouble.empty();
        }
        return OptionalDouble.of(
                ContactRules.flowStress(
                        inputs.number(FLOW_CURVE_COEFFICIENT),
                        inputs.number(FLOW_CURVE_EXPONENT),
                        plane.strain()));
    }

    private static OptionalDouble fromTensileTest(Inputs inputs) {
        if (!inputs.has(TENSILE_STRENGTH) || !inputs.has(ELONGATION)) {
            return OptionalDouble.empty();
        }
        return OptionalDouble.of(
                ContactRules.shearStrength(
                        inputs.number(TENSILE_STRENGTH),
                        inputs.number(ELONGATION) / PERCENT,
                        inputs.number(STRENGTH_FACTOR)));
    }

    private static InputException missing() {
        return InputException.missing(
                "shear_strength is missing (MPa); give it, or tensile_strength and elongation, or flow_curve_coefficient and flow_curve_exponent");
    }
}
