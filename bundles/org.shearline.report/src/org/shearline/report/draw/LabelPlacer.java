package org.shearline.report.draw;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.shearline.report.figure.Anchor;
import org.shearline.report.figure.Ink;
import org.shearline.report.figure.Label;
import org.shearline.report.figure.Stroke;

/** Writes each label where it stays in the plot and covers the least of other labels and lines. */
final class LabelPlacer {

    private static final double NEAR = 4;
    private static final double[] DISTANCES = {NEAR, 10, 22, 38};
    private static final double CORNER = 4;
    private static final double LEADER_FROM = 20;
    private static final int MOST_OBSTACLE_COORDINATES = 20_000;

    // Costs, in units of one pixel of line hidden by a label.
    private static final double COST_PER_COVERED_PIXEL = 1;
    private static final double COST_PER_TURN = 1.5;
    private static final double COST_PER_PIXEL_MOVED = 0.6;

    private final Surface surface;
    private final Viewport view;
    private final List<Label> waiting = new ArrayList<>();
    private final List<Box> written = new ArrayList<>();
    private final List<double[]> lines = new ArrayList<>();
    private int obstacleCoordinates;

    private record Place(double x, double y, Anchor side, double distance, Box box) {}

    LabelPlacer(Surface surface, Viewport view) {
        this.surface = surface;
        this.view = view;
    }

    void add(Label label) {
        boolean inView =
                view.plot().grown(1).contains(view.pixelX(label.x()), view.pixelY(label.y()));
        if (inView && !label.text().isEmpty()) {
            waiting.add(label);
        }
    }

    /** Adds a note about the whole plot, in the corner where it hides the least. */
    void addInCorner(String text, Ink ink) {
        double width = surface.textWidth(text);
        Stream.of(Anchor.ABOVE_LEFT, Anchor.BELOW_RIGHT, Anchor.BELOW_LEFT, Anchor.ABOVE_RIGHT)
                .map(
                        side -> {
                            double x = side.right() > 0 ? CORNER : view.width() - CORNER;
                            double y = side.up() < 0 ? CORNER : view.height() - CORNER;
                            return new Label(ink, view.dataX(x), view.dataY(y), text, side);
                        })
                .min(
                        Comparator.comparingDouble(
                                note -> cost(note, place(note, note.anchor(), NEAR, width))))
                .ifPresent(this::add);
    }

    void avoid(double[] line) {
        obstacleCoordinates += line.length;
        if (obstacleCoordinates < MOST_OBSTACLE_COORDINATES) {
            lines.add(line);
        }
    }

    void writeAll() {
        for (Label label : waiting) {
            Place place = best(label);
            if (keepsRows()
                    && written.stream().anyMatch(box -> box.overlap(place.box().grown(-2)) > 0)) {
                continue;
            }
            if (place.distance() > LEADER_FROM) {
                double[] leader = {
                    view.pixelX(label.x()), view.pixelY(label.y()), place.x(), place.y()
                };
                surface.line(leader, label.ink(), Stroke.THIN);
                lines.add(leader);
            }
            write(label, place);
            written.add(place.box());
        }
    }

    /** Among categories a label that moved would seem to belong to another, so it is left out. */
    private boolean keepsRows() {
        return view.figure().y().isCategorical();
    }

    private void write(Label label, Place place) {
        int right = place.side().right();
        Anchor side = right == 0 ? Anchor.CENTRE : right > 0 ? Anchor.RIGHT : Anchor.LEFT;
        double y = place.box().top() + surface.textHeight() / 2;
        for (String line : label.text().lines().toList()) {
            surface.text(line, place.x(), y, side, label.ink());
            y += surface.textHeight();
        }
    }

    private Place best(Label label) {
        double width = label.text().lines().mapToDouble(surface::textWidth).max().orElse(0);
        Place best = place(label, label.anchor(), NEAR, width);
        if (keepsRows()) {
            return best;
        }
        double least = cost(label, best);
        for (double distance : DISTANCES) {
            for (Anchor side : Anchor.values()) {
                if (side != Anchor.CENTRE && least > COST_PER_PIXEL_MOVED * (distance - NEAR)) {
                    Place place = place(label, side, distance, width);
                    double cost = cost(label, place);
                    best = cost < least ? place : best;
                    least = Math.min(least, cost);
                }
            }
        }
        return best;
    }

    private Place place(Label label, Anchor side, double distance, double width) {
        double step = side.right() != 0 && side.up() != 0 ? distance * Math.sqrt(0.5) : distance;
        double x = view.pixelX(label.x()) + side.right() * step;
        double y = view.pixelY(label.y()) - side.up() * step;
        double height = label.text().lines().count() * surface.textHeight();
        return new Place(x, y, side, distance, Box.beside(x, y, side, width, height));
    }

    private double cost(Label label, Place place) {
        Box box = place.box();
        double covered = box.area() - box.overlap(view.plot());
        for (Box other : written) {
            covered += box.overlap(other.grown(1));
        }
        int turns =
                Math.abs(place.side().right() - label.anchor().right())
                        + Math.abs(place.side().up() - label.anchor().up());
        return COST_PER_COVERED_PIXEL * covered
                + COST_PER_TURN * turns
                + COST_PER_PIXEL_MOVED * (place.distance() - NEAR)
                + hiddenLength(box);
    }

    private double hiddenLength(Box box) {
        double length = 0;
        for (double[] xy : lines) {
            for (int i = 0; i + 3 < xy.length; i += 2) {
                double[] part = Clipping.segment(xy[i], xy[i + 1], xy[i + 2], xy[i + 3], box);
                length += part.length == 0 ? 0 : Math.hypot(part[2] - part[0], part[3] - part[1]);
            }
        }
        return 2 * length;
    }
}
