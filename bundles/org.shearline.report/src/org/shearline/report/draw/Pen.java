package org.shearline.report.draw;

import org.shearline.report.figure.Ink;
import org.shearline.report.figure.Stroke;

/** Draws inside the plot only, and tells the labels what they should not cover. */
final class Pen {

    private static final int LEAST_POLYGON = 6;

    private final Surface surface;
    private final Box plot;
    private final LabelPlacer labels;

    Pen(Surface surface, Viewport view, LabelPlacer labels) {
        this.surface = surface;
        this.plot = view.plot().grown(0.01);
        this.labels = labels;
    }

    void line(Ink ink, Stroke stroke, double... xy) {
        if (stroke != Stroke.NONE) {
            Clipping.line(
                    xy,
                    plot,
                    piece -> {
                        surface.line(piece, ink, stroke);
                        labels.avoid(piece);
                    });
        }
    }

    void fill(Ink ink, double opacity, double... xy) {
        double[] inside = Clipping.polygon(xy, plot);
        if (inside.length >= LEAST_POLYGON && opacity > 0) {
            surface.fill(inside, ink, opacity);
        }
    }
}
