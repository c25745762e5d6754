package org.shearline.engine.calibration;

import static org.shearline.api.Quantities.RAKE;
import static org.shearline.api.Quantities.SPEED;
import static org.shearline.api.Quantities.UNCUT_THICKNESS;

import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.shearline.api.Diagnostic;
import org.shearline.api.Quantity;
import org.shearline.api.Range;
import org.shearline.mechanics.calibration.Factor;

/**
 * All that a calibration found. Immutable.
 *
 * @param tests those that were used
 * @param conditions how many cutting conditions they cover
 * @param laws at least one: the recommended first, the others by rising error of the cutting force
 * @param rejected why each other law was not fitted, by its id
 * @param nestedError error of the cutting force in percent, when the choice of law too is made
 *     without the left-out condition; empty for very small and for large series
 * @param diagnostics tests left out, and advice on what to measure next
 */
public record CalibrationResult(
        List<OrthogonalTest> tests,
        int conditions,
        List<LawResult> laws,
        Map<String, String> rejected,
        OptionalDouble nestedError,
        List<Diagnostic> diagnostics) {
    /** What the tests can vary, and a calibration has a range of. */
    public static final List<Quantity> SETTINGS = List.of(UNCUT_THICKNESS, SPEED, RAKE);

    /** Copies the collections. */
    public CalibrationResult {
        tests = List.copyOf(tests);
        laws = List.copyOf(laws);
        rejected = Collections.unmodifiableMap(new LinkedHashMap<>(rejected));
        diagnostics = List.copyOf(diagnostics);
    }

    public LawResult best() {
        return laws.get(0);
    }

    public Optional<LawResult> law(String id) {
        return laws.stream().filter(law -> law.id().equals(id)).findFirst();
    }

    /** What the tests cover of one of the {@link #SETTINGS}; empty if they do not give it. */
    public Optional<Range> range(Quantity setting) {
        DoubleSummaryStatistics values =
                tests.stream()
                        .flatMapToDouble(test -> test.setting(setting).stream())
                        .summaryStatistics();
        return values.getCount() == 0
                ? Optional.empty()
                : Optional.of(Range.closed(values.getMin(), values.getMax()));
    }

    /** The inputs of {@code turning} for one of the laws: its constants, then the range. */
    public Map<String, Double> inputs(LawResult law) {
        Map<String, Double> inputs = new LinkedHashMap<>();
        law.constants()
                .forEach(constant -> inputs.put(constant.quantity().key(), constant.value()));
        for (Factor factor : Factor.values()) {
            range(Advice.quantity(factor))
                    .ifPresent(
                            range -> {
                                inputs.put(factor.rangeKey("min"), range.min());
                                inputs.put(factor.rangeKey("max"), range.max());
                            });
        }
        return inputs;
    }
}
