package org.shearline.solvers.merchant;

import static java.lang.Math.abs;
import static java.lang.Math.sin;
import static java.lang.Math.toRadians;
import static org.shearline.api.Quantities.CHIP_COMPRESSION;
import static org.shearline.api.Quantities.CHIP_THICKNESS;
import static org.shearline.api.Quantities.MEASURED_CUTTING_FORCE;
import static org.shearline.api.Quantities.MEASURED_THRUST_FORCE;
import static org.shearline.api.Quantities.RAKE;
import static org.shearline.api.Quantities.UNCUT_THICKNESS;
import static org.shearline.api.Quantities.WIDTH;

import java.util.Optional;
import org.shearline.api.Diagnostic;
import org.shearline.api.InputException;
import org.shearline.api.Inputs;
import org.shearline.api.Result;
import org.shearline.api.unit.Numbers;
import org.shearline.mechanics.merchant.OrthogonalCut;
import org.shearline.mechanics.merchant.ToolForce;

/** Reads an orthogonal cut, its chip and its measured force from the inputs of a case. */
public final class CutInputs {
    private static final double AGREEMENT = 0.01;
    private static final Diagnostic THIN_CHIP =
            Diagnostic.warning(
                    "thin-chip",
                    "The chip is thinner than the uncut layer, which is rare. The chip compression is chip thickness over uncut thickness; if this is the chip ratio, give its inverse");

    private CutInputs() {}

    public static OrthogonalCut cut(Inputs inputs) {
        return new OrthogonalCut(
                toRadians(inputs.number(RAKE)),
                inputs.number(UNCUT_THICKNESS),
                inputs.number(WIDTH));
    }

    /** Empty unless both the cutting and the thrust force were measured. */
    public static Optional<ToolForce> measuredForce(Inputs inputs) {
        return inputs.has(MEASURED_CUTTING_FORCE) && inputs.has(MEASURED_THRUST_FORCE)
                ? Optional.of(
                        new ToolForce(
                                inputs.number(MEASURED_CUTTING_FORCE),
                                inputs.number(MEASURED_THRUST_FORCE)))
                : Optional.empty();
    }

    public static boolean hasChip(Inputs inputs) {
        return inputs.has(CHIP_COMPRESSION) || inputs.has(CHIP_THICKNESS);
    }

    /**
     * K as given, or from the chip thickness. Doubts about it go to the result.
     *
     * @throws InputException if there is none, or no shear plane gives it at this rake
     */
    public static double compression(Inputs inputs, double rake, Result.Builder result) {
        if (!hasChip(inputs)) {
            throw InputException.missing(
                    "chip_compression is missing; give it, or chip_thickness (mm)");
        }
        double compression;
        if (inputs.has(CHIP_COMPRESSION)) {
            compression = inputs.number(CHIP_COMPRESSION);
            if (inputs.has(CHIP_THICKNESS)
                    && inputs.has(UNCUT_THICKNESS)
                    && abs(thicknessRatio(inputs) / compression - 1) > AGREEMENT) {
                result.warning(
                        "conflicting-inputs",
                        CHIP_COMPRESSION.state(compression)
                                + " is used, though chip_thickness over uncut_thickness is "
                                + Numbers.brief(thicknessRatio(inputs)));
            }
        } else {
            compression = thicknessRatio(inputs);
        }
        if (compression <= sin(rake)) {
            throw InputException.invalid(
                    CHIP_COMPRESSION,
                    compression,
                    "above "
                            + Numbers.brief(sin(rake))
                            + ", the sine of the rake, for a shear angle below 90°");
        }
        if (compression < 1) {
            result.add(THIN_CHIP);
        }
        return compression;
    }

    private static double thicknessRatio(Inputs inputs) {
        return inputs.number(CHIP_THICKNESS) / inputs.number(UNCUT_THICKNESS);
    }
}
