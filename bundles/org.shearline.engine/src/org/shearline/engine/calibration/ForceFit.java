package org.shearline.engine.calibration;

import static java.lang.Math.abs;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.shearline.api.Output;
import org.shearline.api.Quantity;
import org.shearline.engine.Agreement;

/** One force of each test, as measured and as a law gives it. */
public record ForceFit(Quantity force, List<Point> points) {
    /**
     * One test, in N.
     *
     * @param fitted by the constants from all the tests
     * @param leftOut by the constants from the other cutting conditions only
     */
    public record Point(
            OrthogonalTest test, double measured, double fitted, double leftOut, boolean outlier) {
        /** In percent; positive where the law is high. */
        public double fittedError() {
            return 100 * (fitted - measured) / abs(measured);
        }

        /** In percent; positive where the law is high. */
        public double leftOutError() {
            return 100 * (leftOut - measured) / abs(measured);
        }
    }

    /** Copies the points, of which there is at least one. */
    public ForceFit {
        points = List.copyOf(points);
    }

    /** On the tests that the law was fitted to, which flatters it. */
    public Agreement fitted() {
        return agreement(Point::fittedError);
    }

    /** On cutting conditions that the law has not seen. */
    public Agreement crossValidated() {
        return agreement(Point::leftOutError);
    }

    private Agreement agreement(ToDoubleFunction<Point> error) {
        return Agreement.of(Output.of(force), points.stream().mapToDouble(error)).orElseThrow();
    }
}
