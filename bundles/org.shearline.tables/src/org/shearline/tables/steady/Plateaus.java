package org.shearline.tables.steady;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Splits a profile into straight pieces (Ramer, Douglas and Peucker) and keeps the level ones. */
final class Plateaus {
    /** The steepest drift, in heights of the signal over the length of the record. */
    static final double STEEPEST_DRIFT = 0.6;

    private static final int LEAST_BINS = 3;

    /** A level piece, with the line of each channel through it. */
    static final class Plateau {
        private final Stretch stretch;
        private final Line[] lines;

        Plateau(Profile profile, Stretch stretch) {
            this.stretch = stretch;
            this.lines = profile.lines(stretch);
        }

        Stretch stretch() {
            return stretch;
        }

        Line line(int channel) {
            return lines[channel];
        }

        double time() {
            return lines[0].centre();
        }
    }

    private Plateaus() {}

    /** The level pieces in the order of time. A piece is straight within the tolerance. */
    static List<Plateau> of(Profile profile, double tolerance) {
        double driftPerBin = STEEPEST_DRIFT * profile.height() / profile.all().length();
        List<Plateau> plateaus = new ArrayList<>();
        Deque<Stretch> open = new ArrayDeque<>(List.of(profile.all()));
        while (!open.isEmpty()) {
            Stretch piece = open.pop();
            int corner = farthestFromChord(profile, piece, tolerance);
            if (corner >= 0) {
                open.push(new Stretch(corner, piece.end()));
                open.push(new Stretch(piece.start(), corner + 1));
            } else if (piece.length() >= LEAST_BINS) {
                Plateau plateau = new Plateau(profile, piece);
                double duration = profile.time(piece.last()) - profile.time(piece.start());
                double rise = profile.norm(c -> plateau.line(c).slope() * duration);
                if (rise <= Math.max(tolerance, driftPerBin * piece.length())) {
                    plateaus.add(plateau);
                }
            }
        }
        return plateaus;
    }

    /** The bin that lies farthest from the piece's chord, or -1 if all are within the tolerance. */
    private static int farthestFromChord(Profile profile, Stretch piece, double tolerance) {
        int farthest = -1;
        double most = tolerance;
        for (int bin = piece.start() + 1; bin < piece.last(); bin++) {
            int at = bin;
            double share = (bin - piece.start()) / (piece.length() - 1.0);
            double distance =
                    profile.norm(
                            c ->
                                    profile.smooth(c, at)
                                            - (1 - share) * profile.smooth(c, piece.start())
                                            - share * profile.smooth(c, piece.last()));
            if (distance > most) {
                most = distance;
                farthest = bin;
            }
        }
        return farthest;
    }
}
