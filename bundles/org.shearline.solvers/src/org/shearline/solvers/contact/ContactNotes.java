package org.shearline.solvers.contact;

import org.shearline.api.Diagnostic;

/** The diagnostics of the contact method. Their text is fixed, so long sweeps format nothing. */
final class ContactNotes {
    private static final String UNRESOLVED = "elastic-zone-unresolved";

    static final Diagnostic NOT_STEEL =
            Diagnostic.warning(
                    "not-ductile-steel",
                    "By its density this is no steel. The method is for ductile steels with a continuous chip; on Ti6Al4V its cutting force is 76 % too high");
    static final Diagnostic FAR_FROM_MEASURED =
            Diagnostic.warning(
                    "far-from-measured",
                    "The calculated cutting force misses the measured one by more than 25 %. The method is for ductile steels with a continuous chip and no built-up edge; check that, and the shear strength");
    static final Diagnostic SIGN_LOST =
            Diagnostic.warning(
                    "shear-angle-below-rake",
                    "The shear angle is below the rake, and the published formula loses the sign of their difference. Compare with variant=consistent");
    static final Diagnostic FRICTION_ABOVE_ONE =
            Diagnostic.warning(
                    "shear-angle-below-rake",
                    "The shear angle is below the rake, so the plastic friction exceeds 1, which the slip-line field does not allow");
    static final Diagnostic UNUSUAL_SHARE =
            Diagnostic.info(
                    "plastic-share-unusual",
                    "The plastic zone's share of the contact is outside the 0.40 to 0.56 that Zorev found");
    static final Diagnostic PLASTIC_THRUST =
            Diagnostic.info(
                    "thrust-plastic-zone-only",
                    "The thrust force leaves out the elastic zone and the flank; force_angle_offset and force_angle_exponent would bring them in");
    static final Diagnostic NEGATIVE_RAKE =
            Diagnostic.warning(
                    "force-angle-untested",
                    "No test supports the predicted force angle, and so the thrust force, at a negative rake");
    static final Diagnostic NO_FORCE_ANGLE =
            Diagnostic.warning(
                    "force-angle-unresolved",
                    "The predicted force angle is 90° or more from the cutting speed, so there is no thrust force. Check force_angle_offset and force_angle_exponent");
    static final Diagnostic NO_ZOREV_FORCE =
            Diagnostic.warning(
                    "zorev-unresolved",
                    "The force angle and the shear angle add up to 90° or more, so there is no force after Zorev");
    static final Diagnostic NO_ELASTIC_LENGTH =
            Diagnostic.warning(
                    UNRESOLVED,
                    "The plastic zone comes out longer than the whole contact, so nothing is left for an elastic zone");
    static final Diagnostic NO_ELASTIC_FORCE =
            Diagnostic.warning(
                    UNRESOLVED,
                    "The plastic zone alone carries all the measured friction or normal force, so the elastic zone's friction and stresses cannot be resolved");
    static final Diagnostic ILL_CONDITIONED =
            Diagnostic.warning(
                    "ill-conditioned",
                    "The elastic friction is a ratio of small differences: an error of 2 % in the measured forces can move it by more than a quarter");
    static final Diagnostic FLANK_INCLUDED =
            Diagnostic.info(
                    "flank-forces-included",
                    "The elastic zone's friction and stresses hold the flank forces too");
    static final Diagnostic ONE_FORCE =
            Diagnostic.info(
                    "one-force-measured",
                    "The mean and elastic friction need both measured_cutting_force and measured_thrust_force");

    private ContactNotes() {}
}
