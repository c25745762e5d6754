package org.shearline.mechanics.calibration;

import static java.lang.Math.abs;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/**
 * Finds outliers by the externally studentized residual, with Bonferroni's correction at 5 %. The
 * worst is set aside and the rest are searched again.
 */
final class OutlierSearch {
    private static final double SIGNIFICANCE = 0.05;

    /** A smaller relative miss is of no concern, however exact the other tests are. */
    private static final double LEAST_MISS = 0.05;

    private static final int MOST_OUTLIERS = 20;

    private OutlierSearch() {}

    static List<Integer> rows(RealMatrix jacobian, RealVector misses) {
        List<Integer> kept =
                new ArrayList<>(IntStream.range(0, misses.getDimension()).boxed().toList());
        int[] columns = IntStream.range(0, jacobian.getColumnDimension()).toArray();
        List<Integer> found = new ArrayList<>();
        while (found.size() < MOST_OUTLIERS && kept.size() > columns.length + 2) {
            int[] rows = kept.stream().mapToInt(Integer::intValue).toArray();
            int worst =
                    worst(
                            jacobian.getSubMatrix(rows, columns),
                            new ArrayRealVector(
                                    Arrays.stream(rows).mapToDouble(misses::getEntry).toArray(),
                                    false));
            if (worst < 0) {
                break;
            }
            found.add(kept.remove(worst));
        }
        return found;
    }

    /** The row of the worst outlier, or -1. */
    private static int worst(RealMatrix jacobian, RealVector misses) {
        RealMatrix basis = new SingularValueDecomposition(jacobian).getU();
        RealVector residuals = misses.subtract(basis.operate(basis.preMultiply(misses)));
        int count = residuals.getDimension();
        int freedom = count - basis.getColumnDimension() - 1;
        double squares = residuals.dotProduct(residuals);
        double largest =
                new TDistribution(null, freedom)
                        .inverseCumulativeProbability(1 - SIGNIFICANCE / (2 * count));
        int worst = -1;
        for (int row = 0; row < count; row++) {
            double slack = 1 - pow(basis.getRowVector(row).getNorm(), 2);
            double residual = abs(residuals.getEntry(row));
            if (slack > 1e-9 && residual / slack > LEAST_MISS) {
                double othersVariance =
                        Math.max(0, squares - residual * residual / slack) / freedom;
                double score = residual / sqrt(othersVariance * slack);
                if (score > largest) {
                    largest = score;
                    worst = row;
                }
            }
        }
        return worst;
    }
}
