package org.shearline.report.draw;

import java.util.function.Consumer;

/** Cuts lines and polygons to a box, so that no renderer meets a coordinate far outside it. */
final class Clipping {

    private Clipping() {}

    /** Passes on each piece of a line that lies inside the box. */
    static void line(double[] xy, Box box, Consumer<double[]> pieces) {
        var piece = new PixelList();
        for (int i = 0; i + 3 < xy.length; i += 2) {
            double[] part = segment(xy[i], xy[i + 1], xy[i + 2], xy[i + 3], box);
            if (part.length > 0) {
                if (piece.isEmpty()) {
                    piece.add(part[0], part[1]);
                }
                piece.add(part[2], part[3]);
            }
            boolean ends = i + 4 == xy.length || !box.contains(xy[i + 2], xy[i + 3]);
            if (ends && !piece.isEmpty()) {
                pieces.accept(piece.take());
            }
        }
    }

    /** The ends of the part of a segment inside the box, or nothing (Liang and Barsky). */
    static double[] segment(double x1, double y1, double x2, double y2, Box box) {
        double dx = x2 - x1;
        double dy = y2 - y1;
        double[] rate = {-dx, dx, -dy, dy};
        double[] room = {x1 - box.left(), box.right() - x1, y1 - box.top(), box.bottom() - y1};
        double enter = 0;
        double leave = 1;
        for (int side = 0; side < rate.length; side++) {
            if (rate[side] < 0) {
                enter = Math.max(enter, room[side] / rate[side]);
            } else if (rate[side] > 0) {
                leave = Math.min(leave, room[side] / rate[side]);
            } else if (room[side] < 0) {
                return new double[0];
            }
        }
        return enter > leave
                ? new double[0]
                : new double[] {x1 + enter * dx, y1 + enter * dy, x1 + leave * dx, y1 + leave * dy};
    }

    /** The part of a polygon inside the box (Sutherland and Hodgman). */
    static double[] polygon(double[] xy, Box box) {
        double[] cut = halfPlane(xy, 0, box.left(), 1);
        cut = halfPlane(cut, 0, box.right(), -1);
        cut = halfPlane(cut, 1, box.top(), 1);
        return halfPlane(cut, 1, box.bottom(), -1);
    }

    private static double[] halfPlane(double[] xy, int coordinate, double limit, int inward) {
        var kept = new PixelList();
        for (int i = 0; i < xy.length; i += 2) {
            int next = (i + 2) % xy.length;
            double depth = inward * (xy[i + coordinate] - limit);
            double nextDepth = inward * (xy[next + coordinate] - limit);
            if (depth >= 0) {
                kept.add(xy[i], xy[i + 1]);
            }
            if (depth >= 0 != nextDepth >= 0) {
                double share = depth / (depth - nextDepth);
                kept.add(
                        xy[i] + share * (xy[next] - xy[i]),
                        xy[i + 1] + share * (xy[next + 1] - xy[i + 1]));
            }
        }
        return kept.take();
    }
}
