package org.shearline.engine.calibration;

import static org.shearline.api.Quantities.UNCUT_THICKNESS;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.shearline.api.Diagnostic;
import org.shearline.api.Quantities;
import org.shearline.api.Quantity;
import org.shearline.api.unit.Numbers;
import org.shearline.mechanics.calibration.Design;
import org.shearline.mechanics.calibration.Factor;
import org.shearline.mechanics.calibration.Trial;

/** Says what the tests cannot tell, and what to measure next. */
final class Advice {
    /** Two conditions fix Kienzle's law, and a third is needed to judge it by. */
    static final int LEAST_CONDITIONS = 3;

    /** With fewer, the cross-validated error rests on very few predictions. */
    private static final int ENOUGH_CONDITIONS = 5;

    private final List<OrthogonalTest> tests;
    private final List<Trial> trials;

    Advice(List<OrthogonalTest> tests, List<Trial> trials) {
        this.tests = tests;
        this.trials = trials;
    }

    static Quantity quantity(Factor factor) {
        return switch (factor) {
            case THICKNESS -> UNCUT_THICKNESS;
            case SPEED -> Quantities.SPEED;
            case RAKE -> Quantities.RAKE;
        };
    }

    String tooFew() {
        int conditions = Design.conditions(trials);
        return "Too few tests: they cover "
                + conditions
                + (conditions == 1 ? " cutting condition" : " cutting conditions")
                + ", and a law needs at least "
                + LEAST_CONDITIONS
                + " to be fitted and checked; repeats do not count. "
                + otherThicknesses()
                + ".";
    }

    List<Diagnostic> diagnostics() {
        List<Diagnostic> notes = new ArrayList<>();
        List<Factor> separable = Design.separable(trials, List.of(Factor.values()));
        for (Factor factor : Factor.values()) {
            if (!separable.contains(factor)) {
                notes.add(Design.varies(trials, factor) ? collinear(factor) : unvaried(factor));
            }
        }
        int conditions = Design.conditions(trials);
        if (conditions < ENOUGH_CONDITIONS) {
            notes.add(
                    Diagnostic.warning(
                            "few-conditions",
                            "With only "
                                    + conditions
                                    + " cutting conditions the errors and intervals are rough. "
                                    + otherThicknesses()));
        }
        return notes;
    }

    private Diagnostic unvaried(Factor factor) {
        String code = "not-varied";
        if (factor == Factor.THICKNESS) {
            return Diagnostic.warning(
                    code,
                    "The uncut thickness is the same or nearly so in all tests, so no law can follow it, though it changes along every real edge. "
                            + otherThicknesses());
        }
        Quantity quantity = quantity(factor);
        if (tests.get(0).setting(quantity).isEmpty()) {
            return Diagnostic.warning(
                    "not-recorded",
                    "The tests give no "
                            + quantity.key()
                            + ", so the laws ignore it and cannot warn of a cut at another. Add it to the tests");
        }
        double value = factor.of(trials.get(0).condition());
        double other = factor == Factor.SPEED ? 1.5 * value : value > 0 ? value - 10 : value + 10;
        return Diagnostic.info(
                code,
                "The "
                        + quantity.key()
                        + " is the same or nearly so in all tests, so the laws leave out its effect. To learn it, measure two of the thicknesses again at "
                        + state(quantity, other));
    }

    private Diagnostic collinear(Factor factor) {
        Comparator<Trial> order = Comparator.comparingDouble(trial -> factor.of(trial.condition()));
        OrthogonalTest least = tests.get(Collections.min(trials, order).index());
        Quantity quantity = quantity(factor);
        return Diagnostic.warning(
                "collinear",
                "The "
                        + quantity.key()
                        + " changes in step with "
                        + (factor == Factor.SPEED
                                ? "the uncut thickness"
                                : "the uncut thickness or the speed")
                        + " (the tests are collinear), so their effects cannot be told apart and the laws leave out the "
                        + quantity.key()
                        + "'s. Measure next: "
                        + least.name()
                        + " again, changing only to "
                        + quantity.state(
                                Numbers.tidy(
                                        factor.of(Collections.max(trials, order).condition()))));
    }

    private String otherThicknesses() {
        DoubleSummaryStatistics range =
                tests.stream().mapToDouble(OrthogonalTest::thickness).summaryStatistics();
        return "Measure next at "
                + state(UNCUT_THICKNESS, range.getMin() / 2)
                + " and "
                + state(UNCUT_THICKNESS, range.getMax() * 1.5)
                + ", with the speed and rake unchanged";
    }

    private static String state(Quantity quantity, double value) {
        return quantity.key() + " = " + quantity.unit().append(Numbers.brief(value, 2));
    }
}
