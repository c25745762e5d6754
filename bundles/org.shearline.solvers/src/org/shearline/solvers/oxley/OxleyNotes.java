package org.shearline.solvers.oxley;

import static org.shearline.api.Quantities.EDGE_RADIUS;

import java.util.function.Consumer;
import org.shearline.api.Diagnostic;
import org.shearline.api.Inputs;
import org.shearline.api.Range;
import org.shearline.mechanics.oxley.ChipFormation;
import org.shearline.mechanics.oxley.Oxley;
import org.shearline.mechanics.oxley.Workpiece;

/** What can be wrong with a solution of Oxley's theory. */
final class OxleyNotes {
    private static final Range USUAL_RATE_CONSTANT = Range.closed(2, 10);
    private static final double NEAR_MELTING = 0.1;

    private static final Diagnostic TOO_STRONG =
            Diagnostic.error(
                    "no-solution",
                    "No shear angle from 8° to 45° balances: the chip stays too cold and strong to shear along the rake face, as the theory assumes. A higher speed, a thicker cut or a higher rake may have a solution");
    private static final Diagnostic TOO_WEAK =
            Diagnostic.error(
                    "no-solution",
                    "No shear angle from 8° to 45° balances: the chip is so hot and soft on the rake face that the angle would be steeper. A lower speed, a thinner cut or a lower rake may have a solution");
    private static final Diagnostic OVERFLOW =
            Diagnostic.error(
                    "no-solution",
                    "The flow stress overflows. Check the Johnson-Cook constants, the speed and the thickness, and their units");
    private static final Diagnostic DELTA_ON_BOUND =
            Diagnostic.warning(
                    "solution-on-bound",
                    "The least force lies at an end of the range 0.005 to 0.2 for secondary_zone_ratio, so it is no true minimum and the result is less certain");
    private static final Diagnostic ANGLE_ON_BOUND =
            Diagnostic.warning(
                    "solution-on-bound",
                    "The shear angle is held at the steepest that the theory is used at. The chip is soft enough for a steeper one, so the forces are no true minimum and the interface temperature is uncertain");
    private static final Diagnostic RATE_CONSTANT =
            Diagnostic.warning(
                    "solution-beyond-bound",
                    "The stresses balance only with a strain_rate_constant outside 2 to 10, the range that the theory is used in, so the result is less certain");
    private static final Diagnostic MELTING =
            Diagnostic.warning(
                    "near-melting",
                    "The interface is within a tenth of the way to the melting point, where the flow stress is a guess");
    private static final Diagnostic BLUNT =
            Diagnostic.warning(
                    "thinner-than-edge-radius",
                    "The cut is thinner than the edge radius, so the chip forms on the rounding and not on the rake face that the theory assumes");

    private static final Diagnostic NEGATIVE_SHARE =
            Diagnostic.warning(
                    "heat-share-negative",
                    "At this speed and thickness the published fit sends less than no heat into the work, which makes the shear zone too hot; heat_partition=bounded stops it at none");

    private OxleyNotes() {}

    static Diagnostic failure(Oxley.Outcome outcome) {
        if (outcome == Oxley.Unbalanced.OVERFLOW) {
            return OVERFLOW;
        }
        return outcome == Oxley.Unbalanced.CHIP_TOO_WEAK ? TOO_WEAK : TOO_STRONG;
    }

    static void doubts(
            Inputs inputs,
            double thickness,
            Workpiece work,
            Oxley.Balanced solution,
            Consumer<Diagnostic> notes) {
        ChipFormation chip = solution.chip();
        if (solution.angleOnBound()) {
            notes.accept(ANGLE_ON_BOUND);
        } else if (chip.isDeltaOnBound()) {
            notes.accept(DELTA_ON_BOUND);
        }
        if (!USUAL_RATE_CONSTANT.contains(chip.primary().rateConstant())) {
            notes.accept(RATE_CONSTANT);
        }
        if (chip.primary().shareIntoWork() < 0) {
            notes.accept(NEGATIVE_SHARE);
        }
        double melting = work.flow().meltingTemperature();
        if (melting - chip.interfaceTemperature() < NEAR_MELTING * (melting - work.temperature())) {
            notes.accept(MELTING);
        }
        if (thickness < inputs.optionalNumber(EDGE_RADIUS).orElse(0)) {
            notes.accept(BLUNT);
        }
    }
}
