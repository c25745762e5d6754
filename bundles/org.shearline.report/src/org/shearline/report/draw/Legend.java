package org.shearline.report.draw;

import java.util.ArrayList;
import java.util.List;
import org.shearline.report.figure.Anchor;
import org.shearline.report.figure.Band;
import org.shearline.report.figure.Bars;
import org.shearline.report.figure.ErrorBars;
import org.shearline.report.figure.Figure;
import org.shearline.report.figure.Ink;
import org.shearline.report.figure.Mark;
import org.shearline.report.figure.Region;
import org.shearline.report.figure.Rule;
import org.shearline.report.figure.Series;
import org.shearline.report.figure.Stroke;
import org.shearline.report.figure.Symbol;
import org.shearline.report.figure.Unresolved;

/** The legend of a figure, flowed into rows of a given width. */
public final class Legend {

    private static final double SWATCH = 24;
    private static final double SWATCH_HEIGHT = 10;
    private static final double INNER_GAP = 6;
    private static final double ENTRY_GAP = 18;
    private static final double ROW_GAP = 4;
    private static final int MOST_ENTRIES = 30;

    private final Figure figure;
    private final List<Entry> entries = new ArrayList<>();

    private record Entry(String name, String text, Box box) {}

    /** Lays out the legend; the surface only measures text. */
    public Legend(Figure figure, double width, Surface surface) {
        this.figure = figure;
        List<Mark> marks = figure.legend();
        for (Mark mark : marks.subList(0, Math.min(MOST_ENTRIES, marks.size()))) {
            append(mark.name(), mark.name(), width, surface);
        }
        if (marks.size() > MOST_ENTRIES) {
            append("", "and " + (marks.size() - MOST_ENTRIES) + " more", width, surface);
        }
    }

    private void append(String name, String fullText, double width, Surface surface) {
        String text = shortened(fullText, width - SWATCH - INNER_GAP, surface);
        double length = SWATCH + INNER_GAP + surface.textWidth(text);
        var box = new Box(0, 0, length, surface.textHeight() + ROW_GAP);
        if (!entries.isEmpty()) {
            Box last = entries.get(entries.size() - 1).box();
            double left = last.right() + ENTRY_GAP;
            boolean fits = left + length <= width;
            box = new Box(fits ? left : 0, fits ? last.top() : last.bottom(), length, box.height());
        }
        entries.add(new Entry(name, text, box));
    }

    /** A text cut to a width, with an ellipsis if anything was cut. */
    public static String shortened(String text, double width, Surface surface) {
        double full = surface.textWidth(text);
        if (full <= width) {
            return text;
        }
        int[] letters = text.codePoints().toArray();
        int kept = (int) Math.max(0, letters.length * width / full);
        while (kept > 1 && surface.textWidth(new String(letters, 0, kept) + "…") > width) {
            kept--;
        }
        return new String(letters, 0, kept) + "…";
    }

    /** The height of all rows; zero if no mark has a name. */
    public double height() {
        return entries.isEmpty() ? 0 : entries.get(entries.size() - 1).box().bottom();
    }

    /** Draws the legend with its top left corner at a pixel. */
    public void paint(Surface surface, double left, double top) {
        for (Entry entry : entries) {
            double x = left + entry.box().left();
            double y = top + entry.box().top() + entry.box().height() / 2;
            figure.marks().stream()
                    .filter(mark -> !entry.name().isEmpty() && mark.name().equals(entry.name()))
                    .limit(3)
                    .forEach(mark -> swatch(mark, x, y, surface));
            surface.text(entry.text(), x + SWATCH + INNER_GAP, y, Anchor.RIGHT, Ink.FOREGROUND);
        }
    }

    private static void swatch(Mark mark, double x, double y, Surface surface) {
        double[] line = {x, y, x + SWATCH, y};
        double[] patch = new Box(x, y - SWATCH_HEIGHT / 2, SWATCH, SWATCH_HEIGHT).corners();
        double middle = x + SWATCH / 2;
        if (mark instanceof Series series) {
            stroke(line, mark.ink(), series.stroke(), surface);
            new Markers(surface, mark.ink(), series.isHollow(), Markers.RADIUS)
                    .draw(series.symbol(), middle, y);
        } else if (mark instanceof Rule rule) {
            stroke(line, mark.ink(), rule.stroke(), surface);
        } else if (mark instanceof Region region) {
            surface.fill(patch, mark.ink(), region.opacity());
            stroke(PixelList.closed(patch), mark.ink(), region.stroke(), surface);
        } else if (mark instanceof Band) {
            surface.fill(patch, mark.ink(), MarkPainter.BAND_OPACITY);
        } else if (mark instanceof Bars) {
            surface.fill(patch, mark.ink(), MarkPainter.BAR_OPACITY);
        } else if (mark instanceof ErrorBars) {
            surface.line(new double[] {middle, y - 6, middle, y + 6}, mark.ink(), Stroke.THIN);
        } else if (mark instanceof Unresolved) {
            surface.fill(patch, Ink.GRID, 0.6);
            new Markers(surface, Ink.MUTED, false, Markers.RADIUS).draw(Symbol.CROSS, middle, y);
        }
    }

    private static void stroke(double[] xy, Ink ink, Stroke stroke, Surface surface) {
        if (stroke != Stroke.NONE) {
            surface.line(xy, ink, stroke);
        }
    }
}
