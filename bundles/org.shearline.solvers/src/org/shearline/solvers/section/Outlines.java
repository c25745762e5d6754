package org.shearline.solvers.section;

import java.util.List;
import org.shearline.api.CurveSpec;
import org.shearline.api.Quantity;
import org.shearline.api.Result;
import org.shearline.api.SolverDescriptor;
import org.shearline.api.unit.Units;
import org.shearline.mechanics.section.Outline;
import org.shearline.mechanics.section.Outline.Point;
import org.shearline.mechanics.section.RakePlane;
import org.shearline.mechanics.section.Section;

/** The drawings of a section: its outline in two planes, and the surface that it leaves. */
public final class Outlines {
    private static final int SURFACE_FEEDS = 3;

    private static final Drawing AXIAL =
            Drawing.of(
                    "outline",
                    "Section",
                    Quantity.number("axial_position", "z", "Axial position", Units.MM),
                    Quantity.number("height", "h", "Height above the tip", Units.MM));
    private static final Drawing RAKE_PLANE =
            Drawing.of(
                    "rake_outline",
                    "Section on the rake face",
                    Quantity.number("rake_face_along", "p", "Along the edge at the tip", Units.MM),
                    Quantity.number("rake_face_across", "q", "Into the rake face", Units.MM));
    private static final CurveSpec SURFACE =
            new CurveSpec(
                    "surface_profile",
                    "Surface profile",
                    Quantity.number(
                            "surface_position", "z", "Position along the surface", Units.MM),
                    Quantity.number("surface_height", "h", "Profile height", Units.MICROMETRE));

    private record Drawing(CurveSpec closed, CurveSpec edge, CurveSpec previous, CurveSpec uncut) {
        static Drawing of(String key, String label, Quantity x, Quantity y) {
            return new Drawing(
                    new CurveSpec(key, label, x, y),
                    new CurveSpec(key + "_edge", "Edge", x, y),
                    new CurveSpec(key + "_previous", "Previous pass", x, y),
                    new CurveSpec(key + "_uncut", "Uncut surface", x, y));
        }

        void declare(SolverDescriptor.Builder descriptor) {
            descriptor.curves(closed, edge, previous, uncut);
        }

        void draw(Outline outline, Result.Builder result) {
            add(closed, outline.closed(), result);
            add(edge, outline.edge(), result);
            add(previous, outline.previous(), result);
            add(uncut, outline.uncut(), result);
        }
    }

    private Outlines() {}

    /** Declares the outline in the axial plane. */
    public static void declareAxial(SolverDescriptor.Builder descriptor) {
        AXIAL.declare(descriptor);
    }

    /** Draws the outline in the axial plane. */
    public static void drawAxial(Section section, Result.Builder result) {
        AXIAL.draw(Outline.axial(section), result);
    }

    static void declareOthers(SolverDescriptor.Builder descriptor) {
        descriptor.curves(SURFACE);
        RAKE_PLANE.declare(descriptor);
    }

    static void drawOthers(Section section, Result.Builder result) {
        add(
                SURFACE,
                Outline.surface(section, SURFACE_FEEDS).stream()
                        .map(
                                point ->
                                        new Point(
                                                point.along(),
                                                SectionOutputs.micrometres(point.up())))
                        .toList(),
                result);
        if (RakePlane.isFlat(section)) {
            RakePlane.outline(section, Outline.axial(section))
                    .ifPresentOrElse(
                            outline -> RAKE_PLANE.draw(outline, result),
                            () ->
                                    result.info(
                                            "no-rake-outline",
                                            "The plane of the rake face misses a part of the section, so no outline is drawn in it"));
        }
    }

    private static void add(CurveSpec spec, List<Point> points, Result.Builder result) {
        if (!points.isEmpty()) {
            result.curve(
                    spec,
                    points.stream().mapToDouble(Point::along).toArray(),
                    points.stream().mapToDouble(Point::up).toArray());
        }
    }
}
