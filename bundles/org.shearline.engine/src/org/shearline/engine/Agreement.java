package org.shearline.engine;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.shearline.api.Output;

/**
 * How an output compares with its measured values, in percent of them.
 *
 * @param bias the mean error, positive where the solver is high
 * @param meanError the mean of the errors' sizes
 */
public record Agreement(
        Output output, int count, double bias, double meanError, double worstError) {
    /** Empty if there are no errors to sum up. */
    public static Optional<Agreement> of(Output output, DoubleStream percentErrors) {
        double[] errors = percentErrors.toArray();
        if (errors.length == 0) {
            return Optional.empty();
        }
        var sizes = Arrays.stream(errors).map(Math::abs).summaryStatistics();
        double bias = Arrays.stream(errors).sum() / errors.length;
        return Optional.of(
                new Agreement(output, errors.length, bias, sizes.getAverage(), sizes.getMax()));
    }
}
