package org.shearline.report.draw;

import java.util.Optional;
import java.util.StringJoiner;
import org.shearline.report.figure.Axis;
import org.shearline.report.figure.Bars;
import org.shearline.report.figure.Figure;
import org.shearline.report.figure.Mark;
import org.shearline.report.figure.Points;
import org.shearline.report.figure.Region;
import org.shearline.report.figure.Series;
import org.shearline.report.figure.Unresolved;

/**
 * The data point nearest to the pointer.
 *
 * @param x its pixel from the left of the plot
 * @param y its pixel from the top of the plot
 * @param text its series, values and note, on several lines
 */
public record Hover(double x, double y, String text) {

    private static final double REACH = 18;
    private static final int DIGITS = 5;

    /** The point within reach of a pixel, if there is one. */
    public static Optional<Hover> at(Viewport view, double x, double y) {
        var search = new Search(view, x, y);
        view.figure().marks().forEach(search::visit);
        return Optional.ofNullable(search.found);
    }

    private static final class Search {
        private final Viewport view;
        private final Figure figure;
        private final double pointerX;
        private final double pointerY;
        private double least = REACH * REACH;
        private Hover found;

        Search(Viewport view, double x, double y) {
            this.view = view;
            this.figure = view.figure();
            this.pointerX = x;
            this.pointerY = y;
        }

        void visit(Mark mark) {
            // The unnamed lines of a drawing are construction, not data.
            boolean isData = figure.axesShown() || !mark.name().isEmpty();
            if (mark instanceof Series series && isData) {
                int index = nearest(series.points());
                keep(mark, series.points(), index, index < 0 ? "" : series.note(index));
            } else if (mark instanceof Region region && figure.axesShown()) {
                keep(mark, region.outline(), nearest(region.outline()), "");
            } else if (mark instanceof Bars bars) {
                for (int i = 0; i < bars.points().size(); i++) {
                    if (MarkPainter.barBox(bars, i, view).grown(2).contains(pointerX, pointerY)) {
                        keep(mark, bars.points(), i, "");
                    }
                }
            } else if (mark instanceof Unresolved unresolved) {
                visitCrosses(unresolved);
            }
        }

        private void visitCrosses(Unresolved mark) {
            double y = UnresolvedStrip.pixelY(mark, view);
            for (int i = 0; i < mark.places().size(); i++) {
                double x = view.pixelX(mark.places().x(i));
                if (isNearer(x, y)) {
                    String place = reading(figure.x(), mark.places().x(i));
                    found = new Hover(x, y, lines(mark.name(), place, mark.reason(i)));
                }
            }
        }

        private int nearest(Points points) {
            int nearest = -1;
            for (int i = 0; i < points.size(); i++) {
                if (isNearer(view.pixelX(points.x(i)), view.pixelY(points.y(i)))) {
                    nearest = i;
                }
            }
            return nearest;
        }

        private boolean isNearer(double x, double y) {
            double squared = (x - pointerX) * (x - pointerX) + (y - pointerY) * (y - pointerY);
            boolean nearer = squared < least;
            least = Math.min(least, squared);
            return nearer;
        }

        private void keep(Mark mark, Points points, int index, String note) {
            if (index < 0) {
                return;
            }
            double x = points.x(index);
            double y = points.y(index);
            String text =
                    figure.axesShown()
                            ? lines(
                                    mark.name(),
                                    reading(figure.x(), x),
                                    reading(figure.y(), y),
                                    note)
                            : lines(mark.name(), note);
            found = new Hover(view.pixelX(x), view.pixelY(y), text);
        }

        private static String reading(Axis axis, double value) {
            if (axis.isCategorical()) {
                return axis.categoryAt(value);
            }
            return axis.label() + ": " + Digits.withUnit(value, DIGITS, axis.unit());
        }

        private static String lines(String... parts) {
            var text = new StringJoiner("\n");
            for (String part : parts) {
                if (!part.isEmpty()) {
                    text.add(part);
                }
            }
            return text.toString();
        }
    }
}
