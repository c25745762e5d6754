package org.shearline.tables.steady;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * A straight line over time.
 *
 * @param level its value at the time {@code centre}
 * @param slopeError the standard error of the slope
 */
record Line(double centre, double level, double slope, double slopeError) {
    static final Line ZERO = new Line(0, 0, 0, 0);

    /** The standard deviation of normal noise over its median absolute value. */
    static final double MEDIAN_TO_SIGMA = 1.4826;

    private static final int ROUNDS = 4;
    private static final double OUTLIER_SIGMAS = 3.5;

    /** Least squares. */
    static Line fit(int[] bins, IntToDoubleFunction time, IntToDoubleFunction value) {
        double centre = Arrays.stream(bins).mapToDouble(time).average().orElse(0);
        double level = Arrays.stream(bins).mapToDouble(value).average().orElse(0);
        SimpleRegression regression = new SimpleRegression();
        for (int bin : bins) {
            regression.addData(time.applyAsDouble(bin) - centre, value.applyAsDouble(bin));
        }
        double slope = regression.getSlope();
        double error = regression.getSlopeStdErr();
        return new Line(
                centre,
                level,
                Double.isFinite(slope) ? slope : 0,
                Double.isFinite(error) ? error : Double.POSITIVE_INFINITY);
    }

    /** The bins that are left when those far from their own line are dropped, a few times over. */
    static int[] inliers(int[] bins, IntToDoubleFunction time, IntToDoubleFunction value) {
        int[] kept = bins;
        for (int round = 0; round < ROUNDS; round++) {
            Line line = fit(kept, time, value);
            IntToDoubleFunction miss =
                    bin -> Math.abs(value.applyAsDouble(bin) - line.at(time.applyAsDouble(bin)));
            double typical = median(Arrays.stream(kept).mapToDouble(miss).toArray());
            double limit = OUTLIER_SIGMAS * MEDIAN_TO_SIGMA * typical;
            kept = Arrays.stream(kept).filter(bin -> miss.applyAsDouble(bin) <= limit).toArray();
        }
        return kept;
    }

    /** The median, or 0 of nothing. */
    static double median(double[] values) {
        return values.length == 0 ? 0 : new Median().evaluate(values);
    }

    double at(double time) {
        return level + slope * (time - centre);
    }

    Line flat() {
        return new Line(centre, level, 0, 0);
    }
}
