package org.shearline.report.figure;

/**
 * Filled polygons: one for each unbroken run of the outline.
 *
 * @param name the name in the legend, or empty
 * @param ink the colour
 * @param outline the corners; each run is closed from its last point to its first
 * @param opacity of the fill, from 0 to 1
 * @param stroke the border
 */
public record Region(String name, Ink ink, Points outline, double opacity, Stroke stroke)
        implements Mark {

    /** The opacity of a tint through which lines and text stay legible. */
    public static final double TINT = 0.2;

    /** Refuses an opacity that is not finite. */
    public Region {
        Points.requireFinite(opacity);
    }

    /** A tinted region with a thin border. */
    public Region(String name, Ink ink, Points outline) {
        this(name, ink, outline, TINT, Stroke.THIN);
    }

    @Override
    public Bounds bounds() {
        return outline.bounds();
    }
}
