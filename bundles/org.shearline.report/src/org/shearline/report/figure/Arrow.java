package org.shearline.report.figure;

/**
 * A vector or a dimension line.
 *
 * @param ink the colour
 * @param fromX the x of the tail
 * @param fromY the y of the tail
 * @param toX the x of the head
 * @param toY the y of the head
 * @param text written beside the middle: to the left as seen from the tail, if there is room
 * @param isDimension whether it is thin, with a head at each end
 */
public record Arrow(
        Ink ink,
        double fromX,
        double fromY,
        double toX,
        double toY,
        String text,
        boolean isDimension)
        implements Mark {

    /** Refuses coordinates that are not finite. */
    public Arrow {
        Points.requireFinite(fromX, fromY, toX, toY);
    }

    /** A force, a velocity or a direction. */
    public static Arrow vector(
            Ink ink, double fromX, double fromY, double toX, double toY, String text) {
        return new Arrow(ink, fromX, fromY, toX, toY, text, false);
    }

    /** A measured length. */
    public static Arrow dimension(
            Ink ink, double fromX, double fromY, double toX, double toY, String text) {
        return new Arrow(ink, fromX, fromY, toX, toY, text, true);
    }

    @Override
    public Bounds bounds() {
        return Bounds.ofPoint(fromX, fromY).union(Bounds.ofPoint(toX, toY));
    }
}
