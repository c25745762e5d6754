package org.shearline.solvers.contact;

import static org.shearline.api.Quantities.CHIP_COMPRESSION;
import static org.shearline.api.Quantities.CHIP_THICKNESS;
import static org.shearline.api.Quantities.CONTACT_LENGTH;
import static org.shearline.api.Quantities.CUTTING_FORCE;
import static org.shearline.api.Quantities.DENSITY;
import static org.shearline.api.Quantities.FORCE_ANGLE_EXPONENT;
import static org.shearline.api.Quantities.FORCE_ANGLE_OFFSET;
import static org.shearline.api.Quantities.MEAN_FRICTION;
import static org.shearline.api.Quantities.MEASURED_CUTTING_FORCE;
import static org.shearline.api.Quantities.MEASURED_THRUST_FORCE;
import static org.shearline.api.Quantities.RAKE;
import static org.shearline.api.Quantities.SHEAR_ANGLE;
import static org.shearline.api.Quantities.SHEAR_STRENGTH;
import static org.shearline.api.Quantities.SPEED;
import static org.shearline.api.Quantities.THRUST_FORCE;
import static org.shearline.api.Quantities.UNCUT_THICKNESS;
import static org.shearline.api.Quantities.WIDTH;

import java.util.List;
import org.shearline.api.Input;
import org.shearline.api.Output;
import org.shearline.api.Range;
import org.shearline.api.SolverDescriptor;
import org.shearline.solvers.merchant.CircleQuantities;
import org.shearline.solvers.merchant.ShearStrength;

/** What the {@code contact} solver takes and gives. The ranges are those of docs/validation.md. */
final class ContactDeclaration {
    static final SolverDescriptor DESCRIPTOR =
            SolverDescriptor.builder("contact", "1.0.0", "Chip-tool contact")
                    .summary(
                            "Cutting force, contact lengths and the friction on the plastic zone, from the chip compression and a tensile test. Measured forces add the mean friction and that on the elastic zone.")
                    .validity(
                            "Ductile steels with a continuous chip and no built-up edge. Mean error of the cutting force: 6 % on the paper's steels, 9 % on Ck45, 28 % on AISI 304 with handbook strength, 76 % on Ti6Al4V. Contact lengths and zone friction have not been checked against a direct measurement.")
                    .source(
                            "A. A. Vinogradov, On calculating cutting forces and the characteristics of chip-tool contact in cutting ductile metals (in Russian)")
                    .inputs(cut())
                    .inputs(ShearStrength.inputs(Range.closed(20, 45)))
                    .inputs(refinements())
                    .outputs(outputs())
                    .build();

    private ContactDeclaration() {}

    private static List<Input> cut() {
        return List.of(
                Input.required(RAKE).validIn(Range.closed(0, 20)),
                Input.required(UNCUT_THICKNESS).validIn(Range.atLeast(0.06)),
                Input.required(WIDTH),
                Input.optional(SPEED).validIn(Range.atLeast(45)),
                Input.optional(CHIP_COMPRESSION),
                Input.optional(CHIP_THICKNESS));
    }

    private static List<Input> refinements() {
        return List.of(
                Input.optional(FORCE_ANGLE_OFFSET),
                Input.optional(FORCE_ANGLE_EXPONENT),
                Input.optional(
                        DENSITY.withMeaning("Only tells whether the material can be a steel.")),
                Input.optional(MEASURED_CUTTING_FORCE),
                Input.optional(MEASURED_THRUST_FORCE),
                Input.withDefault(ContactQuantities.VARIANT, "published"));
    }

    private static List<Output> outputs() {
        return List.of(
                Output.of(SHEAR_STRENGTH),
                Output.of(CHIP_COMPRESSION),
                Output.of(SHEAR_ANGLE),
                Output.of(ContactQuantities.PLASTIC_SHEAR_ANGLE),
                Output.of(CircleQuantities.SHEAR_STRAIN),
                Output.main(CUTTING_FORCE).measuredBy(MEASURED_CUTTING_FORCE),
                Output.of(THRUST_FORCE).measuredBy(MEASURED_THRUST_FORCE),
                Output.main(CONTACT_LENGTH),
                Output.main(ContactQuantities.PLASTIC_LENGTH),
                Output.main(ContactQuantities.ELASTIC_LENGTH),
                Output.of(ContactQuantities.PLASTIC_SHARE),
                Output.main(ContactQuantities.PLASTIC_FRICTION),
                Output.main(ContactQuantities.ELASTIC_FRICTION),
                Output.main(MEAN_FRICTION),
                Output.of(ContactQuantities.PLASTIC_SHEAR_STRESS),
                Output.of(ContactQuantities.PLASTIC_NORMAL_STRESS),
                Output.of(ContactQuantities.ELASTIC_SHEAR_STRESS),
                Output.of(ContactQuantities.ELASTIC_NORMAL_STRESS),
                Output.of(CircleQuantities.SHEAR_PLANE_STRESS),
                Output.of(ContactQuantities.PLASTIC_FRICTION_FORCE),
                Output.of(ContactQuantities.PLASTIC_NORMAL_FORCE),
                Output.of(CircleQuantities.FRICTION_FORCE),
                Output.of(CircleQuantities.NORMAL_FORCE),
                Output.of(ContactQuantities.PLASTIC_FORCE_ANGLE).withSource("Lee and Shaffer"),
                Output.of(ContactQuantities.FORCE_ANGLE),
                Output.of(ContactQuantities.FORCE_ANGLE_FROM_FORCES),
                Output.of(ContactQuantities.FORCE_ANGLE_EMPIRICAL),
                Output.of(ContactQuantities.FRICTION_EMPIRICAL),
                Output.of(ContactQuantities.ZOREV_SHEAR_STRENGTH).withSource("Zorev"),
                Output.of(ContactQuantities.ZOREV_CUTTING_FORCE)
                        .withSource("Zorev")
                        .measuredBy(MEASURED_CUTTING_FORCE));
    }
}
