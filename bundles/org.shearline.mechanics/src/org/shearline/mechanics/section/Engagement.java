package org.shearline.mechanics.section;

import java.util.ArrayList;
import java.util.List;
import org.shearline.mechanics.section.NoSectionException.Reason;

/** Where the edge enters and leaves the stock, and which part of it leaves the finished surface. */
final class Engagement {
    /** A gap above this share of the feed after the search means that the cusp is on a flat. */
    private static final double CUSP_GAP = 1e-9;

    private final Profile profile;
    private final Side trailing;
    private final Side leading;
    private final ProfilePoint exit;
    private final ProfilePoint handover;
    private final ProfilePoint entry;
    private final boolean thread;

    Engagement(Profile profile) throws NoSectionException {
        this.profile = profile;
        ProfilePoint tip = profile.at(0);
        if (tip.axialSlope() <= 0) {
            throw new NoSectionException(Reason.ALONG_MOTION, 0);
        }
        double depth = profile.cut().depth();
        leading = new Side(profile, tip, 1);
        requireClear(leading, depth, Reason.LEADING_END_BURIED);
        exit = leading.atHeight(depth);
        trailing = new Side(profile, tip, -1);
        ProfilePoint widest =
                trailing.reach() < depth && trailing.reach() > 0
                        ? leading.atHeight(trailing.reach())
                        : exit;
        thread = overlap(widest.u()) < 0;
        handover = thread ? exit : findHandover(widest);
        requireClear(trailing, thread ? depth : handover.height(), Reason.TRAILING_END_BURIED);
        entry = thread ? trailing.atHeight(depth) : findCusp();
        if (handover.axial() <= entry.axial()) {
            throw new NoSectionException(Reason.ALONG_MOTION, 0);
        }
    }

    /** Where the edge enters the stock: the cusp, or the uncut surface in a thread. */
    ProfilePoint entry() {
        return entry;
    }

    /** The point beyond which the next pass removes what this one leaves. */
    ProfilePoint handover() {
        return handover;
    }

    /** Where the edge leaves the work through the uncut surface. */
    ProfilePoint exit() {
        return exit;
    }

    /** Whether the groove is narrower than the feed, so that passes do not overlap. */
    boolean isThread() {
        return thread;
    }

    Side trailing() {
        return trailing;
    }

    Side leading() {
        return leading;
    }

    /** The two points and all knots between them, by growing arc length. */
    List<ProfilePoint> knots(ProfilePoint from, ProfilePoint to) {
        List<ProfilePoint> knots = new ArrayList<>();
        knots.add(from);
        int behind = trailing.knots().size() - 1;
        for (int i = -behind; i < leading.knots().size(); i++) {
            ProfilePoint knot = i < 0 ? trailing.knots().get(-i) : leading.knots().get(i);
            if (knot.u() > from.u() && knot.u() < to.u()) {
                knots.add(knot);
            }
        }
        knots.add(to);
        return knots;
    }

    private static void requireClear(Side side, double height, Reason buried)
            throws NoSectionException {
        if (side.lowestDip() < height
                || side.reach() < height && Double.isFinite(side.lowestDip())) {
            throw new NoSectionException(Reason.TURNS_BACK, side.lowestDip());
        }
        if (side.reach() < height * (1 - CUSP_GAP)) {
            throw new NoSectionException(
                    side.isEndless() ? Reason.NEVER_LEAVES : buried, side.reach());
        }
    }

    /** The width of the groove at the height of a leading point, less the feed. */
    private double overlap(double u) {
        ProfilePoint point = profile.at(u);
        return point.axial() - trailing.atHeight(point.height()).axial() - profile.cut().feed();
    }

    private ProfilePoint findHandover(ProfilePoint widest) {
        double limit = widest.u();
        for (ProfilePoint knot : leading.knots()) {
            if (knot.u() < limit && knot.axial() > profile.cut().feed() && overlap(knot.u()) >= 0) {
                limit = knot.u();
            }
        }
        return profile.at(Roots.between(this::overlap, 0, limit));
    }

    private ProfilePoint findCusp() {
        double axial = handover.axial() - profile.cut().feed();
        ProfilePoint level = trailing.atHeight(handover.height());
        if (Math.abs(level.axial() - axial) > CUSP_GAP * profile.cut().feed()) {
            List<ProfilePoint> knots = trailing.knots();
            for (int i = 1; i < knots.size(); i++) {
                if (knots.get(i).axial() <= axial) {
                    return profile.root(
                            knots.get(i - 1),
                            knots.get(i),
                            point -> point.axial() - axial,
                            ProfilePoint::axialSlope);
                }
            }
        }
        return level;
    }
}
