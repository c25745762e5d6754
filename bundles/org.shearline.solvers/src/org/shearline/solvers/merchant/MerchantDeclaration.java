package org.shearline.solvers.merchant;

import static org.shearline.api.Quantities.CHIP_COMPRESSION;
import static org.shearline.api.Quantities.CHIP_THICKNESS;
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

import java.util.List;
import org.shearline.api.Input;
import org.shearline.api.Output;
import org.shearline.api.Quantity;
import org.shearline.api.Range;
import org.shearline.api.SolverDescriptor;
import org.shearline.api.unit.Units;

/** What the {@code merchant} solver takes and gives. */
final class MerchantDeclaration {
    static final String LEE_SHAFFER = "lee-shaffer";

    static final Quantity THEORY =
            Quantity.choice("theory", "Shear-angle theory", List.of("merchant", LEE_SHAFFER))
                    .withMeaning("The rule for the shear angle when the friction is given.");
    static final Quantity FRICTION =
            CircleQuantities.FRICTION.withMeaning(
                    "Give it, with the shear strength, to predict the forces.");
    static final Quantity SHEAR_FORCE =
            Quantity.number("shear_force", "Fs", "Shear force", Units.NEWTON)
                    .withMeaning("Force along the shear plane.");
    static final Quantity SHEAR_PLANE_NORMAL_FORCE =
            Quantity.number(
                            "shear_plane_normal_force",
                            "Fn",
                            "Shear-plane normal force",
                            Units.NEWTON)
                    .withMeaning("Force across the shear plane.");
    static final Quantity SHEAR_PLANE_NORMAL_STRESS =
            Quantity.number(
                            "shear_plane_normal_stress",
                            "σΦ",
                            "Shear-plane normal stress",
                            Units.MPA)
                    .withMeaning("Mean pressure on the shear plane.");
    static final Quantity CHIP_SPEED =
            Quantity.number("chip_speed", "vch", "Chip speed", Units.M_PER_MIN)
                    .withMeaning("Speed of the chip along the rake face.");
    static final Quantity SHEAR_SPEED =
            Quantity.number("shear_speed", "vs", "Shear speed", Units.M_PER_MIN)
                    .withMeaning("Sliding speed along the shear plane.");
    static final Quantity SPECIFIC_ENERGY =
            Quantity.number("specific_energy", "u", "Specific energy", Units.J_PER_MM3)
                    .withMeaning("Work for each volume cut away.");

    static final SolverDescriptor DESCRIPTOR =
            SolverDescriptor.builder("merchant", "1.0.0", "Merchant's force circle")
                    .summary(
                            "Resolves measured forces and a measured chip into shear angle, strain, friction, stresses and energy. Given a friction coefficient and the shear strength, it predicts the chip and the forces instead.")
                    .validity(
                            "Orthogonal cutting with a sharp edge and a continuous chip. The analysis is exact statics, but counts ploughing as friction. The predicted shear angle is rough: its mean error on the measured sets is 23 to 67 %.")
                    .source(
                            "M. E. Merchant, Mechanics of the metal cutting process, Journal of Applied Physics 16, 1945")
                    .source(
                            "E. H. Lee, B. W. Shaffer, The theory of plasticity applied to a problem of machining, Journal of Applied Mechanics 18, 1951")
                    .inputs(
                            Input.required(RAKE),
                            Input.required(UNCUT_THICKNESS),
                            Input.required(WIDTH),
                            Input.optional(SPEED),
                            Input.optional(CHIP_COMPRESSION),
                            Input.optional(CHIP_THICKNESS),
                            Input.optional(MEASURED_CUTTING_FORCE),
                            Input.optional(MEASURED_THRUST_FORCE),
                            Input.optional(FRICTION),
                            Input.withDefault(THEORY, "merchant"))
                    .inputs(ShearStrength.inputs(Range.ANY))
                    .outputs(
                            Output.main(SHEAR_ANGLE),
                            Output.main(CircleQuantities.SHEAR_STRAIN),
                            Output.of(CHIP_COMPRESSION),
                            Output.of(CHIP_THICKNESS),
                            Output.main(CUTTING_FORCE).measuredBy(MEASURED_CUTTING_FORCE),
                            Output.main(THRUST_FORCE).measuredBy(MEASURED_THRUST_FORCE),
                            Output.of(CircleQuantities.RESULTANT_FORCE),
                            Output.of(CircleQuantities.FRICTION_FORCE),
                            Output.of(CircleQuantities.NORMAL_FORCE),
                            Output.main(MEAN_FRICTION),
                            Output.of(CircleQuantities.FRICTION_ANGLE),
                            Output.of(SHEAR_FORCE),
                            Output.of(SHEAR_PLANE_NORMAL_FORCE),
                            Output.main(CircleQuantities.SHEAR_PLANE_STRESS),
                            Output.of(SHEAR_PLANE_NORMAL_STRESS),
                            Output.of(CHIP_SPEED),
                            Output.of(SHEAR_SPEED),
                            Output.main(SPECIFIC_ENERGY),
                            Output.main(POWER))
                    .build();

    private MerchantDeclaration() {}
}
