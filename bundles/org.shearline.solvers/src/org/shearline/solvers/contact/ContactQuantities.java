package org.shearline.solvers.contact;

import java.util.List;
import org.shearline.api.Inputs;
import org.shearline.api.Quantity;
import org.shearline.api.unit.Unit;
import org.shearline.api.unit.Units;
import org.shearline.mechanics.contact.ContactVariant;

/** The inputs and outputs that belong to the contact method. */
public final class ContactQuantities {
    static final String CONSISTENT = "consistent";

    public static final Quantity VARIANT =
            Quantity.choice("variant", "Variant", List.of("published", CONSISTENT))
                    .withMeaning(
                            "The plastic-zone stress as printed, or as the paper's premises give it.");
    static final Quantity PLASTIC_SHEAR_ANGLE =
            angle(
                    "plastic_shear_angle",
                    "Φp",
                    "Plastic shear angle",
                    "Shear angle of the slip-line field over the plastic zone.");
    static final Quantity PLASTIC_FORCE_ANGLE =
            angle(
                    "plastic_force_angle",
                    "ω1",
                    "Plastic force angle",
                    "Angle of the plastic zone's force to the cutting speed.");
    static final Quantity FORCE_ANGLE =
            angle(
                    "force_angle",
                    "ω",
                    "Force angle",
                    "Predicted angle of the resultant to the cutting speed.");
    static final Quantity FORCE_ANGLE_EMPIRICAL =
            angle(
                    "force_angle_empirical",
                    "ωe",
                    "Empirical force angle",
                    "80° − 2Φ, for comparison; 3° to 13° too high on the paper's tests.");
    static final Quantity FORCE_ANGLE_FROM_FORCES =
            angle(
                    "force_angle_from_forces",
                    "ωm",
                    "Force angle from forces",
                    "Angle of the measured resultant to the cutting speed.");

    static final Quantity PLASTIC_LENGTH =
            number(
                    "plastic_length",
                    "C1",
                    "Plastic length",
                    Units.MM,
                    "Length of the zone next to the edge, where the chip sticks.");
    static final Quantity ELASTIC_LENGTH =
            number(
                    "elastic_length",
                    "C2",
                    "Elastic length",
                    Units.MM,
                    "Length of the zone where the chip slides.");
    static final Quantity PLASTIC_SHARE =
            number(
                    "plastic_share",
                    "C1/C",
                    "Plastic share of the contact",
                    Units.NONE,
                    "Zorev found 0.40 to 0.56.");

    static final Quantity PLASTIC_FRICTION_FORCE =
            number(
                    "plastic_friction_force",
                    "F1",
                    "Plastic friction force",
                    Units.NEWTON,
                    "Force along the rake face, on the plastic zone.");
    static final Quantity PLASTIC_NORMAL_FORCE =
            number(
                    "plastic_normal_force",
                    "N1",
                    "Plastic normal force",
                    Units.NEWTON,
                    "Force across the rake face, on the plastic zone.");
    static final Quantity PLASTIC_FRICTION =
            number(
                    "plastic_friction",
                    "μ1",
                    "Plastic friction",
                    Units.NONE,
                    "Friction force over normal force on the plastic zone.");
    static final Quantity PLASTIC_SHEAR_STRESS =
            number(
                    "plastic_shear_stress",
                    "qF",
                    "Plastic shear stress",
                    Units.MPA,
                    "Friction stress on the plastic zone.");
    static final Quantity PLASTIC_NORMAL_STRESS =
            number(
                    "plastic_normal_stress",
                    "qN",
                    "Plastic normal stress",
                    Units.MPA,
                    "Pressure on the plastic zone.");

    static final Quantity ELASTIC_FRICTION =
            number(
                    "elastic_friction",
                    "μ2",
                    "Elastic friction",
                    Units.NONE,
                    "From the measured force less the plastic zone's; it holds the flank forces too.");
    static final Quantity ELASTIC_SHEAR_STRESS =
            number(
                    "elastic_shear_stress",
                    "qF2",
                    "Elastic shear stress",
                    Units.MPA,
                    "Mean friction stress on the elastic zone, flank forces included.");
    static final Quantity ELASTIC_NORMAL_STRESS =
            number(
                    "elastic_normal_stress",
                    "qN2",
                    "Elastic normal stress",
                    Units.MPA,
                    "Mean pressure on the elastic zone, flank forces included.");
    static final Quantity FRICTION_EMPIRICAL =
            number(
                    "friction_empirical",
                    "μe",
                    "Empirical friction",
                    Units.NONE,
                    "Mean friction from the compression and the rake alone, for comparison.");

    static final Quantity ZOREV_SHEAR_STRENGTH =
            number(
                    "zorev_shear_strength",
                    "τZ",
                    "Shear strength after Zorev",
                    Units.MPA,
                    "The flow curve at the strain of the shear plane.");
    static final Quantity ZOREV_CUTTING_FORCE =
            number(
                    "zorev_cutting_force",
                    "FcZ",
                    "Cutting force after Zorev",
                    Units.NEWTON,
                    "The force that puts the flow curve's stress on the shear plane.");

    private ContactQuantities() {}

    /** The variant that the case names. */
    public static ContactVariant variant(Inputs inputs) {
        return CONSISTENT.equals(inputs.text(VARIANT))
                ? ContactVariant.CONSISTENT
                : ContactVariant.PUBLISHED;
    }

    private static Quantity angle(String key, String symbol, String label, String meaning) {
        return number(key, symbol, label, Units.DEGREE, meaning);
    }

    private static Quantity number(
            String key, String symbol, String label, Unit unit, String meaning) {
        return Quantity.number(key, symbol, label, unit).withMeaning(meaning);
    }
}
