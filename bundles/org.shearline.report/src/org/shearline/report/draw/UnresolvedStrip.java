package org.shearline.report.draw;

import java.util.BitSet;
import java.util.List;
import org.shearline.report.figure.Figure;
import org.shearline.report.figure.Ink;
import org.shearline.report.figure.Mark;
import org.shearline.report.figure.Symbol;
import org.shearline.report.figure.Unresolved;

/** The shaded strip at the foot of a plot, where a cross cannot be taken for a value. */
public final class UnresolvedStrip {

    private static final double LANE = 9;
    private static final double MARGIN = 3;
    private static final int MOST_LANES = 4;

    private UnresolvedStrip() {}

    /** The height of the strip in pixels; zero if every point has a value. */
    public static double height(Figure figure) {
        int lanes = Math.min(MOST_LANES, marks(figure).size());
        return lanes == 0 ? 0 : lanes * LANE + 2 * MARGIN;
    }

    private static List<Mark> marks(Figure figure) {
        return figure.marks().stream()
                .filter(mark -> mark instanceof Unresolved && !mark.bounds().isEmpty())
                .toList();
    }

    /** Each series has a lane of its own, so that crosses at one x do not hide each other. */
    static double pixelY(Unresolved mark, Viewport view) {
        int lane = Math.max(0, marks(view.figure()).indexOf(mark)) % MOST_LANES;
        return view.height() - height(view.figure()) + MARGIN + (lane + 0.5) * LANE;
    }

    static void shade(Viewport view, Pen pen) {
        double height = height(view.figure());
        var strip = new Box(0, view.height() - height, view.width(), height);
        pen.fill(Ink.GRID, height > 0 ? 0.6 : 0, strip.corners());
    }

    static void paint(Unresolved mark, Viewport view, Surface surface) {
        var crosses = new Markers(surface, mark.ink(), false, Markers.RADIUS);
        double y = pixelY(mark, view);
        var taken = new BitSet();
        for (int i = 0; i < mark.places().size(); i++) {
            double x = view.pixelX(mark.places().x(i));
            if (x > -1 && x < view.width() + 1 && !taken.get((int) (x / 2))) {
                taken.set((int) (x / 2));
                crosses.draw(Symbol.CROSS, x, y);
            }
        }
    }
}
