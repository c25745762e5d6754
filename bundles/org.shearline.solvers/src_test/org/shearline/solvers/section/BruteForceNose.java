package org.shearline.solvers.section;

import java.util.Arrays;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.shearline.api.Inputs;

/**
 * The section of a nose-radius tool found another way, sharing no code with the product: the insert
 * is turned into place by rotations, and the section is a test of whether a point lies in it.
 */
final class BruteForceNose {
    private static final int BISECTIONS = 48;
    private static final double FAR = 30;

    private final Map<String, Object> values;
    private final double radius;
    private final double feed;
    private final double depth;
    private final double nose;
    private final double noseArc;
    private final double[][] axes;
    private final double tip;
    private final double[] origin;

    /** The parameter is arc length from the start of the major edge. */
    BruteForceNose(Inputs inputs) {
        values = inputs.asMap();
        radius = number("workpiece_diameter") / 2;
        feed = number("feed");
        depth = number("depth");
        nose = number("nose_radius");
        noseArc = nose * Math.toRadians(180 - number("included_angle"));
        axes = new double[][] {mount(new double[] {0, 0, 1}), mount(new double[] {1, 0, 0})};
        tip = bisect(s -> onInsert(s + 1e-5)[0] - onInsert(s - 1e-5)[0], -noseArc, 0);
        origin = onInsert(tip);
    }

    double cuspHeight() {
        return width(depth) < feed ? depth : bisect(h -> width(h) - feed, 0, depth);
    }

    /** From the tip, like the product's arc length. */
    double entry() {
        return side(cuspHeight(), -FAR) - tip;
    }

    double exit() {
        return side(depth, FAR) - tip;
    }

    /** Sums slices at even steps of the root of the height, which is smooth at the tip. */
    double area() {
        double cusp = cuspHeight();
        int slices = 2000;
        double sum = 0;
        for (int i = 0; i < slices; i++) {
            double root = (i + 0.5) / slices;
            sum += width(cusp * root * root) * 2 * cusp * root / slices;
        }
        return sum + feed * (depth - cusp);
    }

    /** Walks along the normal of the helical surface until it is out of the section. */
    double thickness(double u) {
        double[] point = at(tip + u);
        double[] ahead = at(tip + u + 1e-6);
        double[] behind = at(tip + u - 1e-6);
        double[] motion = {-point[1], point[0], -feed / (2 * Math.PI)};
        double[] normal = new double[3];
        for (int i = 0; i < 3; i++) {
            int j = (i + 1) % 3;
            int k = (i + 2) % 3;
            normal[i] = motion[j] * (ahead[k] - behind[k]) - motion[k] * (ahead[j] - behind[j]);
        }
        double size = Math.hypot(normal[0], Math.hypot(normal[1], normal[2]));
        DoubleUnaryOperator outside =
                d ->
                        contains(
                                        new double[] {
                                            point[0] + d * normal[0] / size,
                                            point[1] + d * normal[1] / size,
                                            point[2] + d * normal[2] / size
                                        })
                                ? -1
                                : 1;
        double step = Math.min(feed, depth) / 16;
        double distance = step;
        while (outside.applyAsDouble(distance) < 0) {
            distance += step;
        }
        return bisect(outside, distance - step, distance);
    }

    private boolean contains(double[] point) {
        double height = height(point);
        if (height <= 0 || height >= depth) {
            return false;
        }
        double front = axial(at(side(height, FAR)));
        double back = Math.max(front - feed, axial(at(side(height, -FAR))));
        return axial(point) > back && axial(point) < front;
    }

    private double width(double height) {
        return axial(at(side(height, FAR))) - axial(at(side(height, -FAR)));
    }

    private double side(double height, double far) {
        return bisect(s -> height(at(s)) - height, tip, far);
    }

    private double height(double[] point) {
        return Math.sqrt(point[0] * point[0] + point[1] * point[1]) - (radius - depth);
    }

    private double axial(double[] point) {
        return point[2] + feed * Math.atan2(point[1], point[0]) / (2 * Math.PI);
    }

    private double[] at(double s) {
        double[] point = onInsert(s);
        return new double[] {
            point[0] - origin[0] + radius - depth, point[1] - origin[1], point[2] - origin[2]
        };
    }

    private double[] onInsert(double s) {
        double angle = Math.max(-noseArc, Math.min(0, s)) / nose;
        double straight = s - angle * nose;
        double along = nose * Math.sin(angle) + straight * Math.cos(angle);
        double across = nose * (1 - Math.cos(angle)) + straight * Math.sin(angle);
        double[] point = new double[3];
        Arrays.setAll(point, i -> along * axes[0][i] + across * axes[1][i]);
        return point;
    }

    /** Rake about the edge, inclination about the radius, cutting edge angle about the speed. */
    private double[] mount(double[] vector) {
        rotate(vector, 0, 1, number("rake"));
        rotate(vector, 2, 1, number("inclination"));
        rotate(vector, 2, 0, number("cutting_edge_angle"));
        return vector;
    }

    private static void rotate(double[] vector, int from, int to, double degrees) {
        double angle = Math.toRadians(degrees);
        double first = vector[from];
        vector[from] = first * Math.cos(angle) - vector[to] * Math.sin(angle);
        vector[to] = first * Math.sin(angle) + vector[to] * Math.cos(angle);
    }

    private double number(String key) {
        return (Double) values.get(key);
    }

    private static double bisect(DoubleUnaryOperator function, double negative, double positive) {
        double low = negative;
        double high = positive;
        for (int i = 0; i < BISECTIONS; i++) {
            double middle = (low + high) / 2;
            if (function.applyAsDouble(middle) < 0) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return (low + high) / 2;
    }
}
