package org.shearline.mechanics.calibration;

import java.util.List;
import java.util.Optional;

/**
 * A law fitted to a series and judged on it. Both lists of predictions follow the tests.
 *
 * @param fitted by the constants from all the tests
 * @param leftOut by the constants from the tests of the other conditions
 * @param error mean absolute relative error of the left-out cutting forces
 * @param withoutThrust why measured thrust forces were set aside, if they were
 */
public record LawFit(
        Law law,
        List<Estimate> estimates,
        List<Prediction> fitted,
        List<Prediction> leftOut,
        double error,
        List<Outlier> outliers,
        Optional<String> withoutThrust) {
    /** Copies the lists. */
    public LawFit {
        estimates = List.copyOf(estimates);
        fitted = List.copyOf(fitted);
        leftOut = List.copyOf(leftOut);
        outliers = List.copyOf(outliers);
    }
}
