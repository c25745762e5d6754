package org.shearline.report.draw;

import org.shearline.report.figure.Anchor;
import org.shearline.report.figure.Ink;
import org.shearline.report.figure.Stroke;

/**
 * What a renderer must be able to draw. Coordinates are pixels from the top left of the plot, y
 * downwards; {@code xy} holds x0, y0, x1, y1 and so on.
 */
public interface Surface {

    /** Draws an open line. */
    void line(double[] xy, Ink ink, Stroke stroke);

    /** Fills a polygon, without a border. */
    void fill(double[] xy, Ink ink, double opacity);

    /** Draws an opaque polygon with a border one pixel wide. */
    void shape(double[] xy, Ink border, Ink inside);

    /** Draws an opaque circle with a border one pixel wide. */
    void circle(double x, double y, double radius, Ink border, Ink inside);

    /** Writes one line so that it fills {@link Box#beside} the point. */
    void text(String text, double x, double y, Anchor side, Ink ink);

    /** The width of a line of text. */
    double textWidth(String text);

    /** The height of a line of text. */
    double textHeight();
}
