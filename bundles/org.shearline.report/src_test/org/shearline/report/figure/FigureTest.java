package org.shearline.report.figure;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;

class FigureTest {
    private static final Axis X = Axis.of("Feed", "mm/rev");
    private static final Axis Y = Axis.of("Force", "N");

    @Test
    void aValueThatIsNotFiniteBecomesAGap() {
        Points points =
                Points.of(
                        new double[] {1, 2, 3, 4, 5},
                        new double[] {1, 2, Double.NaN, 4, Double.POSITIVE_INFINITY});
        assertArrayEquals(new double[] {1, 2, 4}, points.xs());
        assertEquals(2, points.endOfRun(0));
        assertEquals(3, points.endOfRun(2));
        assertThrows(
                IllegalArgumentException.class, () -> Rule.horizontal("", Ink.MUTED, Double.NaN));
    }

    @Test
    void pointsKeepNoArrayThatACallerHolds() {
        double[] xs = {1};
        Points points = Points.of(xs, xs);
        xs[0] = 7;
        points.ys()[0] = 7;
        assertEquals(Points.through(1, 1), points);
    }

    @Test
    void aLogAxisGivesWayOpenlyToAValueThatIsNotPositive() {
        Series series = Series.line("", Ink.BLUE, Points.through(1, 0, 10, 5));
        Figure figure = Figure.chart("f", "F", X.log(), Y.log()).add(series).build();
        assertTrue(figure.x().isLog());
        assertFalse(figure.y().isLog());
        assertTrue(figure.caption().startsWith("Force is on a linear scale"));
    }

    @Test
    void copiedDataKeepsNamesAsTextAndListsUnresolvedPoints() {
        Figure figure =
                Figure.chart("f", "F", X, Y)
                        .add(Series.line("=1+1\tb\nc", Ink.BLUE, Points.through(0.1, -250)))
                        .add(
                                new Unresolved(
                                        "Lost", Ink.BLUE, Points.through(0.2, 0), List.of("why")))
                        .build();
        assertEquals(
                "Series\tFeed (mm/rev)\tForce (N)\tNote\n'=1+1 b c\t0.1\t-250.0\t\nLost\t0.2\t\twhy\n",
                figure.data());
    }

    /** WCAG 2.1 asks for a contrast of 3 to 1 in graphics. */
    @Test
    void everyInkStandsOutInBothThemes() {
        for (Ink ink : Ink.values()) {
            for (boolean dark : new boolean[] {false, true}) {
                double ratio =
                        (luminance(ink.rgb(dark)) + 0.05)
                                / (luminance(Ink.BACKGROUND.rgb(dark)) + 0.05);
                boolean isBackdrop = ink == Ink.GRID || ink == Ink.BACKGROUND;
                assertEquals(!isBackdrop, Math.max(ratio, 1 / ratio) >= 3, ink + ", dark " + dark);
            }
        }
    }

    private static double luminance(int rgb) {
        return 0.2126 * linear(rgb >> 16) + 0.7152 * linear(rgb >> 8) + 0.0722 * linear(rgb);
    }

    private static double linear(int channel) {
        double share = (channel & 0xFF) / 255.0;
        return share <= 0.04045 ? share / 12.92 : Math.pow((share + 0.055) / 1.055, 2.4);
    }
}
