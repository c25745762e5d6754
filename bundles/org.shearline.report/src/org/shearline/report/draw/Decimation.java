package org.shearline.report.draw;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.shearline.report.figure.Points;

/** Turns data into pixels, leaving out the points that could not be told from their neighbours. */
final class Decimation {

    /** Short lines are kept whole, so that a printed or enlarged figure stays smooth. */
    private static final int KEPT_WHOLE = 1000;

    private static final int FINE_CELLS_UP_TO = 5000;

    private Decimation() {}

    /** The pixels of each unbroken run of a line. */
    static List<double[]> runs(Points points, Viewport view) {
        List<double[]> runs = new ArrayList<>();
        for (int start = 0; start < points.size(); start = points.endOfRun(start)) {
            runs.add(run(points, start, points.endOfRun(start), view));
        }
        return runs;
    }

    /** The pixels of a stretch of a line: of each pixel column its ends, its top and its bottom. */
    static double[] run(Points points, int start, int end, Viewport view) {
        var pixels = new PixelList();
        int first = start;
        while (first < end) {
            int last = end - start > KEPT_WHOLE ? lastInColumn(points, first, end, view) : first;
            int previous = -1;
            for (int index : extremes(points, first, last)) {
                if (index != previous) {
                    pixels.add(view.pixelX(points.x(index)), view.pixelY(points.y(index)));
                }
                previous = index;
            }
            first = last + 1;
        }
        return pixels.take();
    }

    private static int lastInColumn(Points points, int first, int end, Viewport view) {
        long column = Math.round(view.pixelX(points.x(first)));
        int last = first;
        while (last + 1 < end && Math.round(view.pixelX(points.x(last + 1))) == column) {
            last++;
        }
        return last;
    }

    private static int[] extremes(Points points, int first, int last) {
        int lowest = first;
        int highest = first;
        for (int i = first + 1; i <= last; i++) {
            lowest = points.y(i) < points.y(lowest) ? i : lowest;
            highest = points.y(i) > points.y(highest) ? i : highest;
        }
        return new int[] {first, Math.min(lowest, highest), Math.max(lowest, highest), last};
    }

    /** The indices of the markers to draw: those in view, one for each small cell of the plot. */
    static int[] markers(Points points, Viewport view) {
        double cell = points.size() > FINE_CELLS_UP_TO ? 4 : 1;
        Box plot = view.plot().grown(1);
        int columns = (int) (plot.width() / cell) + 1;
        var taken = new BitSet();
        int[] kept = new int[points.size()];
        int count = 0;
        for (int i = 0; i < points.size(); i++) {
            double x = view.pixelX(points.x(i));
            double y = view.pixelY(points.y(i));
            if (plot.contains(x, y)) {
                int index = (int) ((y + 1) / cell) * columns + (int) ((x + 1) / cell);
                if (!taken.get(index)) {
                    taken.set(index);
                    kept[count++] = i;
                }
            }
        }
        return Arrays.copyOf(kept, count);
    }
}
