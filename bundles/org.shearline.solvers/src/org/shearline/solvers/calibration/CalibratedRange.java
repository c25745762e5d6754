package org.shearline.solvers.calibration;

import static org.shearline.api.Quantities.RAKE;
import static org.shearline.api.Quantities.SPEED;
import static org.shearline.api.Quantities.UNCUT_THICKNESS;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.shearline.api.Diagnostic;
import org.shearline.api.Input;
import org.shearline.api.Inputs;
import org.shearline.api.Quantity;
import org.shearline.api.law.Element;
import org.shearline.mechanics.calibration.Factor;

/** The conditions that a calibration's tests covered, and the warning for a cut outside them. */
public final class CalibratedRange {
    /** Thickness and speed may pass the tests by this share. */
    private static final double MARGIN = 0.03;

    /** In degrees; the feed helix alone tilts the working rake by about this much. */
    private static final double RAKE_MARGIN = 1;

    private static final Span THICKNESSES = Span.of(UNCUT_THICKNESS, Factor.THICKNESS);
    private static final Span SPEEDS = Span.of(SPEED, Factor.SPEED);
    private static final Span RAKES = Span.of(RAKE, Factor.RAKE);

    /** All optional, and for any law. */
    public static final List<Input> INPUTS =
            Stream.of(THICKNESSES, SPEEDS, RAKES)
                    .flatMap(span -> Stream.of(span.min(), span.max()))
                    .map(Input::optional)
                    .toList();

    private CalibratedRange() {}

    public static boolean isGiven(Inputs inputs) {
        return inputs.has(THICKNESSES.min());
    }

    /** Warns of each way in which the cut's mean element lies outside the range. */
    public static void check(Inputs inputs, Element typical, Consumer<Diagnostic> notes) {
        THICKNESSES.check(inputs, typical.thickness(), MARGIN * typical.thickness(), notes);
        SPEEDS.check(inputs, typical.speed(), MARGIN * typical.speed(), notes);
        RAKES.check(inputs, typical.rake(), RAKE_MARGIN, notes);
    }

    private record Span(Quantity of, String word, Quantity min, Quantity max) {
        static Span of(Quantity of, Factor factor) {
            return new Span(
                    of,
                    factor.word(),
                    end(of, factor, "min", "Least"),
                    end(of, factor, "max", "Greatest"));
        }

        private static Quantity end(Quantity of, Factor factor, String suffix, String adjective) {
            return Quantity.number(
                            factor.rangeKey(suffix),
                            "",
                            adjective + " calibrated " + factor.word(),
                            of.unit())
                    .withLimits(of.limits())
                    .withMeaning("A cut beyond it gets a warning.");
        }

        void check(Inputs inputs, double value, double margin, Consumer<Diagnostic> notes) {
            if (inputs.has(min) && value < inputs.number(min) - margin) {
                notes.accept(warning(value, "below the least", inputs.number(min)));
            } else if (inputs.has(max) && value > inputs.number(max) + margin) {
                notes.accept(warning(value, "above the greatest", inputs.number(max)));
            }
        }

        private Diagnostic warning(double value, String side, double limit) {
            return Diagnostic.warning(
                    "outside-calibration",
                    "The cut's mean "
                            + word
                            + ", "
                            + of.unit().format(value)
                            + ", is "
                            + side
                            + " that the law was calibrated at, "
                            + of.unit().format(limit)
                            + ", so its cross-validated error does not apply");
        }
    }
}
