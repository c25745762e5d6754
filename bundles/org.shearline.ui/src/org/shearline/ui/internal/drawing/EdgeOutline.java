package org.shearline.ui.internal.drawing;

import java.util.ArrayList;
import java.util.List;
import org.shearline.api.Quantities;
import org.shearline.api.Quantity;

/** The view of the edge's shape, with the work above it and the feed to the left. */
final class EdgeOutline {
    static final String CYLINDRICAL = "cylindrical";

    private static final double HALF = 0.85;
    private static final double RADIUS = 0.65;
    private static final At CENTRE = new At(0, -RADIUS);

    /** The drawn nose radius for 1 mm, and the most that fits. */
    private static final double NOSE_SCALE = 0.12;

    private static final double LARGEST_NOSE = 0.3;

    private EdgeOutline() {}

    static void draw(Sketch view) {
        view.motion(new At(-0.35, 0.5), new At(-0.95, 0.5), Quantities.FEED.symbol());
        switch (view.tool().edge()) {
            case "straight" ->
                    bar(view, List.of(new At(-HALF, 0), new At(HALF, 0)), Quantities.EDGE_LENGTH);
            case "concave" -> bar(view, hollow(), Quantities.CONCAVE_RADIUS);
            case "convex" -> round(view);
            case CYLINDRICAL -> onEdge(view);
            case "nose" -> nose(view);
            case "" -> view.text(CENTRE, "No edge shape");
            default -> view.text(CENTRE, view.tool().edge());
        }
    }

    private static List<At> hollow() {
        double radius = 2;
        double half = Math.toDegrees(Math.asin(HALF / radius));
        return new At(0, radius).arc(radius, 270 - half, 270 + half);
    }

    private static void bar(Sketch view, List<At> edge, Quantity size) {
        List<At> outline = new ArrayList<>(edge);
        outline.addAll(List.of(new At(HALF, -1), new At(-HALF, -1)));
        view.body(outline);
        view.edge(edge);
        if (view.tool().number(size).isPresent()) {
            view.text(new At(0, -0.5), view.state(size));
        }
    }

    private static void round(Sketch view) {
        view.body(CENTRE.arc(RADIUS, 0, 360));
        view.edge(CENTRE.arc(RADIUS, 20, 160));
        view.text(CENTRE, view.state(Quantities.INSERT_DIAMETER));
    }

    /** The insert's flat face is towards the work, so its cylindrical side is seen. */
    private static void onEdge(Sketch view) {
        double tilt =
                Math.sin(Math.toRadians(Math.abs(view.tool().number(Quantities.RAKE).orElse(0.0))));
        List<At> edge =
                CENTRE.arc(RADIUS, 0, 180).stream()
                        .map(at -> new At(at.x(), at.y() * tilt))
                        .toList();
        List<At> outline = new ArrayList<>(edge);
        for (int i = edge.size() - 1; i >= 0; i--) {
            outline.add(edge.get(i).towards(270, 0.7));
        }
        view.body(outline);
        view.edge(edge);
        view.text(new At(0, -0.4), view.state(Quantities.INSERT_DIAMETER));
    }

    private static void nose(Sketch view) {
        double major = 180 + view.tool().number(Quantities.CUTTING_EDGE_ANGLE).orElse(90.0);
        double included = view.tool().number(Quantities.INCLUDED_ANGLE).orElse(80.0);
        double half = Math.toRadians(included / 2);
        double radius =
                Math.min(
                        view.tool().number(Quantities.NOSE_RADIUS).orElse(0.0) * NOSE_SCALE,
                        LARGEST_NOSE * Math.min(1, Math.tan(half)));
        double middle = major + included / 2;
        // The insert is centred under the view's title.
        At corner = new At(-0.5 * Math.cos(Math.toRadians(middle)), 0);
        At centre = corner.towards(middle, radius / Math.sin(half));
        List<At> edge = new ArrayList<>(List.of(corner.towards(major, 1.1)));
        edge.addAll(centre.arc(radius, major - 90, major + included - 270));
        edge.add(corner.towards(major + included, 1.1));
        List<At> outline = new ArrayList<>(edge);
        outline.add(corner.towards(middle, Math.min(1.5, 2.2 * Math.cos(half))));
        view.body(outline);
        view.edge(edge);
        view.guide(corner, corner.towards(180, 0.6));
        view.angle(corner, 0.32, 180, major, view.state(Quantities.CUTTING_EDGE_ANGLE));
        view.angle(corner, 0.45, major, major + included, view.state(Quantities.INCLUDED_ANGLE));
        view.text(new At(0.45, 0.25), view.state(Quantities.NOSE_RADIUS));
    }
}
