package org.shearline.report.draw;

import java.util.Arrays;

/** A growing list of pixels. */
final class PixelList {

    private double[] xy = new double[32];
    private int length;

    void add(double x, double y) {
        if (length == xy.length) {
            xy = Arrays.copyOf(xy, 2 * length);
        }
        xy[length++] = x;
        xy[length++] = y;
    }

    boolean isEmpty() {
        return length == 0;
    }

    /** Returns the pixels and starts again. */
    double[] take() {
        double[] taken = Arrays.copyOf(xy, length);
        length = 0;
        return taken;
    }

    /** The pixels of a polygon with the first repeated at the end. */
    static double[] closed(double[] xy) {
        double[] loop = Arrays.copyOf(xy, xy.length + 2);
        System.arraycopy(xy, 0, loop, xy.length, 2);
        return loop;
    }
}
