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

/** The legend of a figure, in as many columns as fit a width. */
public final class Legend {

    private static final double SWATCH = 24;
    private static final double SWATCH_HEIGHT = 10;
    private static final double INNER_GAP = 6;
    private static final double ENTRY_GAP = 14;
    private static final double ROW_GAP = 4;
    private static final int MOST_ENTRIES = 30;

    private final Figure figure;
    private final List<Entry> entries = new ArrayList<>();

    private final double rowHeight;

    private record Entry(String name, String text, double left, int row) {}

    /** Lays out the legend; the surface only measures text. */
    public Legend(Figure figure, double width, Surface surface) {
        this.figure = figure;
        List<Mark> marks = figure.legend();
        List<String> names = marks.stream().limit(MOST_ENTRIES).map(Mark::name).toList();
        List<String> texts = new ArrayList<>();
        names.forEach(name -> texts.add(shortened(name, width - SWATCH - INNER_GAP, surface)));
        if (marks.size() > MOST_ENTRIES) {
            texts.add("and " + (marks.size() - MOST_ENTRIES) + " more");
        }
        double[] lefts = columns(texts.stream().mapToDouble(surface::textWidth).toArray(), width);
        int count = lefts.length - 1;
        rowHeight = surface.textHeight() + ROW_GAP;
        for (int i = 0; i < texts.size(); i++) {
            String name = i < names.size() ? names.get(i) : "";
            entries.add(new Entry(name, texts.get(i), lefts[i % count], i / count));
        }
    }

    /** The left side of each of as many columns as fit, and then the right side of the last. */
    private static double[] columns(double[] textWidths, double width) {
        for (int count = Math.max(1, textWidths.length); ; count--) {
            double[] sides = new double[count + 1];
            for (int i = 0; i < textWidths.length; i++) {
                sides[i % count + 1] = Math.max(sides[i % count + 1], textWidths[i]);
            }
            for (int i = 1; i <= count; i++) {
                sides[i] += sides[i - 1] + SWATCH + INNER_GAP + ENTRY_GAP;
            }
            if (count == 1 || sides[count] - ENTRY_GAP <= width) {
                return sides;
            }
        }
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
        return entries.isEmpty() ? 0 : rowHeight * (entries.get(entries.size() - 1).row() + 1);
    }

    /** Draws the legend with its top left corner at a pixel. */
    public void paint(Surface surface, double left, double top) {
        for (Entry entry : entries) {
            double x = left + entry.left();
            double y = top + rowHeight * (entry.row() + 0.5);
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
            surface.line(line, mark.ink(), Stroke.THIN);
            surface.line(new double[] {x, y - 3, x, y + 3}, mark.ink(), Stroke.THIN);
            surface.line(
                    new double[] {x + SWATCH, y - 3, x + SWATCH, y + 3}, mark.ink(), Stroke.THIN);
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
