package org.shearline.report.figure;

/**
 * A thin circular arc that marks an angle, or a whole circle.
 *
 * @param ink the colour
 * @param x the x of the centre
 * @param y the y of the centre
 * @param radius in the units of the axes
 * @param from the first direction, in degrees anticlockwise from the right
 * @param to the last direction; below {@code from} the arc runs clockwise
 * @param text written outside the middle of the arc, or empty
 */
public record Arc(Ink ink, double x, double y, double radius, double from, double to, String text)
        implements Mark {

    private static final double STEP_DEGREES = 3;

    /** Refuses numbers that are not finite. */
    public Arc {
        Points.requireFinite(x, y, radius, from, to);
    }

    /** The arc as a line of short chords with an odd number of points. */
    public Points points() {
        double sweep = Math.max(-360, Math.min(360, to - from));
        int chords = 2 * (1 + (int) (Math.abs(sweep) / STEP_DEGREES / 2));
        Points.Builder points = Points.builder();
        for (int i = 0; i <= chords; i++) {
            double angle = Math.toRadians(from + sweep * i / chords);
            points.add(x + radius * Math.cos(angle), y + radius * Math.sin(angle));
        }
        return points.build();
    }

    @Override
    public Bounds bounds() {
        return points().bounds();
    }
}
