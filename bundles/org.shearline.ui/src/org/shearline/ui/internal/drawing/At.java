package org.shearline.ui.internal.drawing;

import java.util.List;
import java.util.stream.IntStream;

/** A point of a view. Angles are in degrees, anticlockwise from the right. */
record At(double x, double y) {
    static final At TIP = new At(0, 0);
    private static final int CHORDS = 36;

    At towards(double angle, double distance) {
        double radians = Math.toRadians(angle);
        return new At(x + distance * Math.cos(radians), y + distance * Math.sin(radians));
    }

    /** Points on a circle around this one. */
    List<At> arc(double radius, double from, double to) {
        return IntStream.rangeClosed(0, CHORDS)
                .mapToObj(i -> towards(from + (to - from) * i / CHORDS, radius))
                .toList();
    }
}
