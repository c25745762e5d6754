package org.shearline.mechanics.section;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * The boundary of a section as points for drawing. Each list runs in the feed direction.
 *
 * @param edge the engaged edge
 * @param previous the previous pass, from the cusp to the uncut surface; empty for a thread
 * @param uncut the uncut surface, between the previous pass and the edge
 */
public record Outline(List<Point> edge, List<Point> previous, List<Point> uncut) {
    private static final int EDGE_INTERVALS = 120;
    private static final int FEED_INTERVALS = 40;
    private static final int UNCUT_INTERVALS = 16;

    /** A point of a drawing, from the tip; {@code up} leads away from the axis. */
    public record Point(double along, double up) {}

    public Outline {
        edge = List.copyOf(edge);
        previous = List.copyOf(previous);
        uncut = List.copyOf(uncut);
    }

    /** The outline in the axial plane. */
    public static Outline axial(Section section) {
        // Both passes share their stations, or the chords of a sliver would cross.
        double[] stations =
                DoubleStream.concat(
                                Arrays.stream(section.stations(EDGE_INTERVALS)),
                                DoubleStream.of(section.handover()))
                        .sorted()
                        .distinct()
                        .toArray();
        List<Point> edge = trace(section, stations, 0);
        List<Point> previous = List.of();
        Point corner = edge.get(0);
        if (!section.isThread()) {
            previous =
                    trace(
                            section,
                            Arrays.stream(stations).filter(u -> u >= section.handover()).toArray(),
                            -section.cut().feed());
            corner = previous.get(previous.size() - 1);
        }
        double width = edge.get(edge.size() - 1).along() - corner.along();
        List<Point> uncut = new ArrayList<>();
        for (int i = 0; i <= UNCUT_INTERVALS; i++) {
            uncut.add(
                    new Point(corner.along() + width * i / UNCUT_INTERVALS, section.cut().depth()));
        }
        return new Outline(edge, previous, uncut);
    }

    /** The finished surface over a number of feeds. */
    public static List<Point> surface(Section section, int feeds) {
        List<Double> breaks = new ArrayList<>(section.edge().joints());
        breaks.add(0.0);
        double[] stations =
                Breaks.subdivide(
                        Breaks.within(section.entry(), section.handover(), breaks), FEED_INTERVALS);
        List<Point> surface = new ArrayList<>();
        for (int pass = 0; pass < feeds; pass++) {
            surface.addAll(trace(section, stations, pass * section.cut().feed()));
        }
        return surface;
    }

    /** Once around the section; the last point is the first. */
    public List<Point> closed() {
        List<Point> back = new ArrayList<>(previous);
        back.addAll(uncut);
        back.set(0, edge.get(0));
        Collections.reverse(back);
        List<Point> loop = new ArrayList<>(edge);
        loop.addAll(back);
        return loop;
    }

    private static List<Point> trace(Section section, double[] stations, double shift) {
        List<Point> points = new ArrayList<>();
        for (double u : stations) {
            ProfilePoint point = section.profileAt(u);
            points.add(new Point(point.axial() + shift, point.height()));
        }
        return points;
    }
}
