package org.shearline.solvers.oxley;

import static org.shearline.api.Quantities.CHIP_COMPRESSION;
import static org.shearline.api.Quantities.CHIP_THICKNESS;
import static org.shearline.api.Quantities.CONTACT_LENGTH;
import static org.shearline.api.Quantities.CUTTING_FORCE;
import static org.shearline.api.Quantities.MEAN_FRICTION;
import static org.shearline.api.Quantities.MEASURED_CUTTING_FORCE;
import static org.shearline.api.Quantities.MEASURED_THRUST_FORCE;
import static org.shearline.api.Quantities.POWER;
import static org.shearline.api.Quantities.RAKE;
import static org.shearline.api.Quantities.SHEAR_ANGLE;
import static org.shearline.api.Quantities.SPEED;
import static org.shearline.api.Quantities.THRUST_FORCE;
import static org.shearline.api.Quantities.UNCUT_THICKNESS;
import static org.shearline.api.Quantities.WIDTH;

import org.shearline.api.Input;
import org.shearline.api.Output;
import org.shearline.api.Quantity;
import org.shearline.api.SolverDescriptor;
import org.shearline.api.unit.Units;
import org.shearline.solvers.merchant.CircleQuantities;

/** What the {@code oxley} solver takes and gives. */
final class OxleyDeclaration {
    static final Quantity SHEAR_ZONE_TEMPERATURE =
            Quantity.number(
                            "shear_zone_temperature",
                            "TAB",
                            "Shear-zone temperature",
                            Units.CELSIUS)
                    .withMeaning("In the middle of the shear zone.");
    static final Quantity INTERFACE_TEMPERATURE =
            Quantity.number("interface_temperature", "Tint", "Interface temperature", Units.CELSIUS)
                    .withMeaning("The mean over the chip's contact with the rake face.");
    static final Quantity INTERFACE_SHEAR_STRESS =
            Quantity.number("interface_shear_stress", "τint", "Interface shear stress", Units.MPA)
                    .withMeaning("Mean friction stress on the rake face.");
    static final Quantity INTERFACE_NORMAL_STRESS =
            Quantity.number("interface_normal_stress", "σint", "Interface normal stress", Units.MPA)
                    .withMeaning("Mean pressure on the rake face.");
    static final Quantity SHEAR_STRAIN_RATE =
            Quantity.number("shear_strain_rate", "γ̇AB", "Shear strain rate", Units.PER_SECOND)
                    .withMeaning("In the middle of the shear zone.");
    static final Quantity STRAIN_RATE_CONSTANT =
            Quantity.number("strain_rate_constant", "C0", "Strain-rate constant", Units.NONE)
                    .withMeaning("Length of the shear zone over its thickness.");
    static final Quantity SECONDARY_ZONE_RATIO =
            Quantity.number("secondary_zone_ratio", "δ", "Secondary zone ratio", Units.NONE)
                    .withMeaning(
                            "The share of the chip's thickness that shears along the rake face.");
    static final Quantity PLOUGHING_CUTTING_FORCE =
            Quantity.number(
                            "ploughing_cutting_force",
                            "Fce",
                            "Ploughing cutting force",
                            Units.NEWTON)
                    .withMeaning("The part of the cutting force that acts on the rounded edge.");
    static final Quantity PLOUGHING_THRUST_FORCE =
            Quantity.number("ploughing_thrust_force", "Fte", "Ploughing thrust force", Units.NEWTON)
                    .withMeaning("The part of the thrust force that acts on the rounded edge.");

    private static final Quantity MEASURED_CHIP =
            CHIP_THICKNESS.withMeaning("As measured; it is only compared with the prediction.");

    static final SolverDescriptor DESCRIPTOR =
            SolverDescriptor.builder("oxley", "1.0.0", "Oxley's prediction")
                    .summary(
                            "Forces, chip thickness, contact length and temperatures of an orthogonal cut from the material's Johnson-Cook and thermal constants, with no cutting test. Ploughing on the edge radius can be added.")
                    .validity(
                            "A continuous chip with no built-up edge. The forces are low: on Ck45 by 33 % (cutting) and 61 % (thrust), and with ploughing by 27 and 40 %; on Ti6Al4V by 17 and 65 %, and with ploughing by 5 and 21 %. Slow, thin cuts and very hot ones can have no solution. Temperatures and contact lengths have not been checked against a direct measurement.")
                    .source(
                            "P. L. B. Oxley, The Mechanics of Machining, 1989, with Johnson-Cook flow stress as in O. Pantalé's program OxleyPython")
                    .source(
                            "D. J. Waldorf, A simplified model for ploughing forces in turning, Journal of Manufacturing Processes 8, 2006")
                    .inputs(
                            Input.required(SPEED).validIn(OxleyInputs.SPEEDS),
                            Input.required(RAKE).validIn(OxleyInputs.RAKES),
                            Input.required(UNCUT_THICKNESS).validIn(OxleyInputs.THICKNESSES),
                            Input.required(WIDTH))
                    .inputs(OxleyInputs.ALL)
                    .inputs(
                            Input.optional(MEASURED_CHIP),
                            Input.optional(MEASURED_CUTTING_FORCE),
                            Input.optional(MEASURED_THRUST_FORCE))
                    .outputs(
                            Output.main(CUTTING_FORCE).measuredBy(MEASURED_CUTTING_FORCE),
                            Output.main(THRUST_FORCE).measuredBy(MEASURED_THRUST_FORCE),
                            Output.main(SHEAR_ANGLE),
                            Output.main(CHIP_THICKNESS).measuredBy(MEASURED_CHIP),
                            Output.of(CHIP_COMPRESSION),
                            Output.main(CONTACT_LENGTH),
                            Output.main(SHEAR_ZONE_TEMPERATURE),
                            Output.main(INTERFACE_TEMPERATURE),
                            Output.of(MEAN_FRICTION),
                            Output.of(CircleQuantities.FRICTION_FORCE),
                            Output.of(CircleQuantities.NORMAL_FORCE),
                            Output.of(CircleQuantities.SHEAR_PLANE_STRESS),
                            Output.of(INTERFACE_SHEAR_STRESS),
                            Output.of(INTERFACE_NORMAL_STRESS),
                            Output.of(CircleQuantities.SHEAR_STRAIN),
                            Output.of(SHEAR_STRAIN_RATE),
                            Output.of(STRAIN_RATE_CONSTANT),
                            Output.of(SECONDARY_ZONE_RATIO),
                            Output.of(PLOUGHING_CUTTING_FORCE).withSource("Waldorf"),
                            Output.of(PLOUGHING_THRUST_FORCE).withSource("Waldorf"),
                            Output.of(POWER))
                    .build();

    private OxleyDeclaration() {}
}
