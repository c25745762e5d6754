package org.shearline.report.figure;

/**
 * A text at a point. It moves to another side of the point rather than cover another text.
 *
 * @param ink the colour
 * @param x the x of the point
 * @param y the y of the point
 * @param text shown as it is; it may have several lines
 * @param anchor the side of the point that it prefers
 */
public record Label(Ink ink, double x, double y, String text, Anchor anchor) implements Mark {

    /** Refuses coordinates that are not finite. */
    public Label {
        Points.requireFinite(x, y);
    }

    @Override
    public Bounds bounds() {
        return Bounds.ofPoint(x, y);
    }
}
