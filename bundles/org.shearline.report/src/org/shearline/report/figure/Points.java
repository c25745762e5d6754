package org.shearline.report.figure;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;

/** An immutable sequence of finite points. A line through them is broken at each gap. */
public final class Points {

    private final double[] xs;
    private final double[] ys;
    private final BitSet gaps;
    private final Bounds bounds;

    private Points(Builder builder) {
        xs = Arrays.copyOf(builder.xs, builder.size);
        ys = Arrays.copyOf(builder.ys, builder.size);
        gaps = builder.gaps.get(0, builder.size);
        bounds = measure(xs, ys);
    }

    private static Bounds measure(double[] xs, double[] ys) {
        double minX = Bounds.EMPTY.minX();
        double maxX = Bounds.EMPTY.maxX();
        double minY = Bounds.EMPTY.minY();
        double maxY = Bounds.EMPTY.maxY();
        for (int i = 0; i < xs.length; i++) {
            minX = Math.min(minX, xs[i]);
            maxX = Math.max(maxX, xs[i]);
            minY = Math.min(minY, ys[i]);
            maxY = Math.max(maxY, ys[i]);
        }
        return new Bounds(minX, maxX, minY, maxY);
    }

    /** Points from two arrays of one length. A pair that is not finite becomes a gap. */
    public static Points of(double[] xs, double[] ys) {
        if (xs.length != ys.length) {
            throw new IllegalArgumentException(xs.length + " x values but " + ys.length + " y");
        }
        Builder builder = builder();
        for (int i = 0; i < xs.length; i++) {
            builder.add(xs[i], ys[i]);
        }
        return builder.build();
    }

    /** Points from alternating coordinates: x0, y0, x1, y1 and so on. */
    public static Points through(double... coordinates) {
        Builder builder = builder();
        for (int i = 0; i < coordinates.length; i += 2) {
            builder.add(coordinates[i], coordinates[i + 1]);
        }
        return builder.build();
    }

    /** Starts an empty sequence. */
    public static Builder builder() {
        return new Builder();
    }

    static void requireFinite(double... values) {
        for (double value : values) {
            if (!Double.isFinite(value)) {
                throw new IllegalArgumentException("A figure cannot hold " + value);
            }
        }
    }

    /** The number of points. */
    public int size() {
        return xs.length;
    }

    /** The x of one point. */
    public double x(int index) {
        return xs[index];
    }

    /** The y of one point. */
    public double y(int index) {
        return ys[index];
    }

    /** A copy of every x. */
    public double[] xs() {
        return xs.clone();
    }

    /** A copy of every y. */
    public double[] ys() {
        return ys.clone();
    }

    /** The index just past the unbroken run of points that starts at {@code start}. */
    public int endOfRun(int start) {
        int gap = gaps.nextSetBit(start + 1);
        return gap < 0 ? size() : gap;
    }

    /** The box around the points. */
    public Bounds bounds() {
        return bounds;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Points that
                && Arrays.equals(xs, that.xs)
                && Arrays.equals(ys, that.ys)
                && gaps.equals(that.gaps);
    }

    @Override
    public int hashCode() {
        return Objects.hash(Arrays.hashCode(xs), Arrays.hashCode(ys), gaps);
    }

    @Override
    public String toString() {
        return size() + " points in " + bounds;
    }

    /** Collects points. */
    public static final class Builder {
        private final BitSet gaps = new BitSet();
        private double[] xs = new double[16];
        private double[] ys = new double[16];
        private int size;

        private Builder() {}

        /** Adds a point, or a gap if a coordinate is not finite. */
        public Builder add(double x, double y) {
            if (!Double.isFinite(x) || !Double.isFinite(y)) {
                return gap();
            }
            if (size == xs.length) {
                xs = Arrays.copyOf(xs, 2 * size);
                ys = Arrays.copyOf(ys, 2 * size);
            }
            xs[size] = x;
            ys[size++] = y;
            return this;
        }

        /** Breaks the line before the next point. */
        public Builder gap() {
            gaps.set(size, size > 0);
            return this;
        }

        /** The points so far. */
        public Points build() {
            return new Points(this);
        }
    }
}
