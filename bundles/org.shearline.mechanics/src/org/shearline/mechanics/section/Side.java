package org.shearline.mechanics.section;

import java.util.ArrayList;
import java.util.List;

/**
 * The profile on one side of the tip, surveyed at knots. Between two knots it is smooth and turns
 * little, so they bracket every root that is sought later.
 */
final class Side {
    /** Cosine of the most that the profile may turn between knots: 25 degrees. */
    private static final double LEAST_ALIGNMENT = 0.906;

    /** An endless edge that is still in the work this far from its tip never leaves it. */
    private static final double FARTHEST = 1e6;

    /** Steps stop shrinking at this share of the feed, so that a corner can be passed. */
    private static final double LEAST_STEP = 1e-6;

    /** A slope this small is rounding on a flat, not a descent. */
    private static final double FLAT = 1e-14;

    private final Profile profile;
    private final int sign;
    private final double limit;
    private final List<ProfilePoint> rising = new ArrayList<>();
    private double lowestDip = Double.POSITIVE_INFINITY;

    /** Surveys the leading side for a sign of 1 and the trailing side for -1. */
    Side(Profile profile, ProfilePoint tip, int sign) {
        this.profile = profile;
        this.sign = sign;
        this.limit = sign > 0 ? profile.edge().end() : -profile.edge().start();
        rising.add(tip);
        survey(tip);
    }

    /** The knots from the tip outwards, as far as the profile only rises. */
    List<ProfilePoint> knots() {
        return rising;
    }

    /** The height up to which the profile only rises. */
    double reach() {
        return rising.get(rising.size() - 1).height();
    }

    /** The lowest height after the profile has turned down; infinite if it never does. */
    double lowestDip() {
        return lowestDip;
    }

    boolean isEndless() {
        return Double.isInfinite(limit);
    }

    /** The point nearest the tip at a height; the last knot for a height beyond the reach. */
    ProfilePoint atHeight(double height) {
        if (height <= 0) {
            return rising.get(0);
        }
        for (int i = 1; i < rising.size(); i++) {
            if (rising.get(i).height() >= height) {
                return profile.atHeight(rising.get(i - 1), rising.get(i), height);
            }
        }
        return rising.get(rising.size() - 1);
    }

    private void survey(ProfilePoint tip) {
        ProfilePoint last = tip;
        double step = profile.cut().feed();
        while (!isDone(last)) {
            double from = sign * last.u();
            double to = Math.min(from + step, Math.min(limit, jointAfter(from)));
            ProfilePoint next = profile.at(sign * to);
            boolean gentle =
                    last.alignment(next) >= LEAST_ALIGNMENT * last.stretch() * next.stretch();
            if (gentle || step < LEAST_STEP * Math.max(profile.cut().feed(), from)) {
                keep(last, next);
                last = next;
                step *= 2;
            } else {
                step = (to - from) / 2;
            }
        }
    }

    private void keep(ProfilePoint last, ProfilePoint next) {
        boolean falls = descends(next) || next.height() < last.height() - FLAT * Math.abs(next.u());
        if (!falls && Double.isInfinite(lowestDip)) {
            rising.add(next);
            return;
        }
        lowestDip = Math.min(lowestDip, next.height());
        if (descends(last) && sign * next.heightSlope() > 0) {
            double bottom = Roots.between(u -> profile.at(u).heightSlope(), last.u(), next.u());
            lowestDip = Math.min(lowestDip, profile.at(bottom).height());
        }
    }

    private boolean descends(ProfilePoint point) {
        return sign * point.heightSlope() < -FLAT;
    }

    /** An edge with an end is followed to it, since it might come back into the work. */
    private boolean isDone(ProfilePoint last) {
        double distance = sign * last.u();
        if (distance >= Math.min(limit, FARTHEST)) {
            return true;
        }
        return isEndless()
                && last.height() >= profile.cut().depth()
                && !descends(last)
                && Double.isInfinite(jointAfter(distance));
    }

    private double jointAfter(double distance) {
        double nearest = Double.POSITIVE_INFINITY;
        for (double joint : profile.edge().joints()) {
            if (sign * joint > distance) {
                nearest = Math.min(nearest, sign * joint);
            }
        }
        return nearest;
    }
}
