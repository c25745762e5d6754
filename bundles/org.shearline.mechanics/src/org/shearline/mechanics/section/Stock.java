package org.shearline.mechanics.section;

import java.util.ArrayList;
import java.util.List;

/** The boundary of the section as seen from the edge: previous pass, uncut surface, groove. */
final class Stock {
    /** Rays start this share of the length inside the ends, where walls meet in a corner. */
    private static final double INSET = 1e-9;

    private static final int BISECTIONS = 40;

    /** The parts of the boundary. */
    enum Part {
        PREVIOUS,
        CURRENT,
        UNCUT
    }

    /** Where a ray leaves the section. */
    record Hit(Part part, double distance) {}

    private final Profile profile;
    private final Engagement engagement;
    private final List<ProfilePoint> knots;
    private final Wall current;
    private final Wall previous;
    private final double inset;

    Stock(Profile profile, Engagement engagement) {
        this.profile = profile;
        this.engagement = engagement;
        ProfilePoint exit = engagement.exit();
        knots = engagement.knots(engagement.entry(), exit);
        current = Wall.current(profile, isOpen(knots) ? List.of() : knots);
        previous =
                Wall.previous(
                        profile,
                        engagement.isThread()
                                ? List.of()
                                : engagement.knots(engagement.handover(), exit));
        inset = INSET * (exit.u() - engagement.entry().u());
    }

    /** Follows the normal of the cut surface. */
    Hit alongNormal(double u) {
        return cast(normalAt(inside(u)));
    }

    /** Where the normals stop meeting one part of the boundary, between two arc lengths. */
    double leaves(Part part, double from, double to) {
        double before = from;
        double after = to;
        for (int i = 0; i < BISECTIONS; i++) {
            double middle = (before + after) / 2;
            if (alongNormal(middle).part() == part) {
                before = middle;
            } else {
                after = middle;
            }
        }
        return after;
    }

    /** The thickness in the rake face, normal to the edge. */
    double faceThickness(double u) {
        double within = inside(u);
        EdgeFrame frame = profile.edge().at(within);
        return cast(Ray.alongFace(profile.cut(), profile.project(within, frame), frame)).distance();
    }

    /**
     * The ends of the engaged edge and the arc lengths between them at which the thickness is not
     * smooth: the joints, and the points whose normal meets a corner or joint of the boundary.
     */
    double[] kinks() {
        List<Double> breaks = new ArrayList<>(profile.edge().joints());
        Ray[] rays = new Ray[knots.size()];
        double[] places = new double[rays.length];
        for (int i = 0; i < rays.length; i++) {
            places[i] = inside(knots.get(i).u());
            rays[i] = normalAt(places[i]);
        }
        for (ProfilePoint corner : corners()) {
            double before = rays[0].offset(corner.axial(), corner.height());
            for (int i = 1; i < rays.length; i++) {
                double after = rays[i].offset(corner.axial(), corner.height());
                if (before < 0 != after < 0) {
                    breaks.add(
                            Roots.between(
                                    u -> normalAt(u).offset(corner.axial(), corner.height()),
                                    places[i - 1],
                                    places[i]));
                }
                before = after;
            }
        }
        return Breaks.within(engagement.entry().u(), engagement.exit().u(), breaks);
    }

    private List<ProfilePoint> corners() {
        List<ProfilePoint> corners =
                new ArrayList<>(List.of(engagement.entry(), engagement.exit()));
        if (!engagement.isThread()) {
            double shift = -profile.cut().feed();
            corners.add(engagement.exit().shifted(shift));
            for (double joint : profile.edge().joints()) {
                if (joint > engagement.handover().u() && joint < engagement.exit().u()) {
                    corners.add(profile.at(joint).shifted(shift));
                }
            }
        }
        return corners;
    }

    /** A profile within 30 degrees of the axis throughout is too shallow to face itself. */
    private static boolean isOpen(List<ProfilePoint> knots) {
        for (ProfilePoint knot : knots) {
            if (2 * Math.abs(knot.heightSlope()) > knot.stretch() || knot.axialSlope() <= 0) {
                return false;
            }
        }
        return true;
    }

    private Hit cast(Ray ray) {
        double toPrevious = previous.distance(ray);

        double toUncut = ray.distanceToCylinder(profile.cut().depth());
        // A ray that has left the groove cannot come back to the previous pass's side of it.
        double toCurrent = toPrevious < toUncut ? Double.POSITIVE_INFINITY : current.distance(ray);
        if (toPrevious <= Math.min(toCurrent, toUncut)) {
            // Only a ray that starts in a corner, outside by rounding, meets nothing.
            return new Hit(Part.PREVIOUS, Double.isFinite(toPrevious) ? toPrevious : 0);
        }
        return toCurrent < toUncut
                ? new Hit(Part.CURRENT, toCurrent)
                : new Hit(Part.UNCUT, toUncut);
    }

    private Ray normalAt(double u) {
        return Ray.normal(profile.cut(), profile.at(u));
    }

    private double inside(double u) {
        return Math.max(engagement.entry().u() + inset, Math.min(engagement.exit().u() - inset, u));
    }
}
