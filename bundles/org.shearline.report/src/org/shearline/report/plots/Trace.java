package org.shearline.report.plots;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.shearline.api.Output;
import org.shearline.engine.CaseResult;
import org.shearline.engine.uncertainty.Interval;
import org.shearline.report.draw.Digits;
import org.shearline.report.plots.Grouping.Group;

/**
 * One output over one series of cases.
 *
 * @param name its entry in the legend
 */
record Trace(String name, Output output, Group group) {

    List<Integer> cases() {
        return group.cases();
    }

    /** NaN where the case has none. */
    double calculated(CaseResult result, Display display) {
        return shown(result.output(output.key()), display);
    }

    /** NaN where the case has none. */
    double measured(CaseResult result, Display display) {
        return shown(
                output.measuredKey().map(result::given).orElse(OptionalDouble.empty()), display);
    }

    /** Empty unless the uncertain inputs move this output. */
    Optional<Interval> interval(CaseResult result) {
        return result.interval(output.key()).filter(Interval::hasWidth);
    }

    /** Such as "1.65 to 8.38". */
    String describe(Interval interval, Display display) {
        return Digits.of(shown(interval.low(), display), 3)
                + " to "
                + Digits.of(shown(interval.high(), display), 3);
    }

    double shown(double value, Display display) {
        return display.value(output.quantity().unit(), value);
    }

    private double shown(OptionalDouble value, Display display) {
        return value.isPresent() ? shown(value.getAsDouble(), display) : Double.NaN;
    }
}
