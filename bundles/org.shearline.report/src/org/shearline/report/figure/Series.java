package org.shearline.report.figure;

import java.util.List;

/**
 * A line, markers, or both.
 *
 * @param name the name in the legend, or empty
 * @param ink the colour
 * @param points the data, joined in this order
 * @param stroke the line
 * @param symbol the marker
 * @param isHollow whether the markers are outlines, as for measured values
 * @param notes a text for each point, to show on hover; or no texts
 */
public record Series(
        String name,
        Ink ink,
        Points points,
        Stroke stroke,
        Symbol symbol,
        boolean isHollow,
        List<String> notes)
        implements Mark {

    /** Copies the notes. */
    public Series {
        notes = List.copyOf(notes);
    }

    /** A solid line without markers. */
    public static Series line(String name, Ink ink, Points points) {
        return new Series(name, ink, points, Stroke.SOLID, Symbol.NONE, false, List.of());
    }

    /** Filled circles without a line. */
    public static Series markers(String name, Ink ink, Points points) {
        return new Series(name, ink, points, Stroke.NONE, Symbol.CIRCLE, false, List.of());
    }

    /** This series with another line. */
    public Series with(Stroke other) {
        return new Series(name, ink, points, other, symbol, isHollow, notes);
    }

    /** This series with another marker. */
    public Series with(Symbol other) {
        return new Series(name, ink, points, stroke, other, isHollow, notes);
    }

    /** This series with outlines for markers. */
    public Series hollow() {
        return new Series(name, ink, points, stroke, symbol, true, notes);
    }

    /** This series with a text for each point. */
    public Series withNotes(List<String> texts) {
        return new Series(name, ink, points, stroke, symbol, isHollow, texts);
    }

    /** The text of one point, or empty. */
    public String note(int index) {
        return index < notes.size() ? notes.get(index) : "";
    }

    @Override
    public Bounds bounds() {
        return points.bounds();
    }
}
