package org.shearline.ui.charts;

import org.shearline.report.draw.Box;
import org.shearline.report.draw.Legend;
import org.shearline.report.figure.Figure;
import org.shearline.report.figure.Ink;

/** What stands round a plot: a heading and the legend above it, the caption below. */
final class Sheet {
    private static final double MARGIN = 10;
    private static final double LEAST_PLOT = 60;
    private static final double ROOM_BEFORE_CAPTION = 250;

    private final Box page;
    private final String heading;
    private final String caption;
    private final Legend legend;
    private final double headingHeight;
    private final double captionHeight;

    Sheet(Figure figure, Box page, String heading, String fullCaption, GcSurface ruler) {
        this.page = page;
        this.heading = heading;
        legend = new Legend(figure, textWidth(), ruler);
        headingHeight = height(heading, ruler);
        caption = fitted(fullCaption, ruler);
        captionHeight = height(caption, ruler);
    }

    /** The room left for the plot and its axes. */
    Box plot() {
        double top = MARGIN + headingHeight + legend.height() + MARGIN / 2;
        return new Box(
                MARGIN / 2,
                top,
                Math.max(LEAST_PLOT, page.width() - 2 * MARGIN),
                Math.max(LEAST_PLOT, page.height() - top - captionHeight - MARGIN / 2));
    }

    String caption() {
        return caption;
    }

    void paint(GcSurface surface) {
        surface.fill(page, Ink.BACKGROUND, 1);
        surface.paragraph(heading, MARGIN, MARGIN, textWidth(), Ink.FOREGROUND);
        legend.paint(surface, MARGIN, MARGIN + headingHeight);
        surface.paragraph(caption, MARGIN, plot().bottom() + MARGIN / 3, textWidth(), Ink.MUTED);
    }

    /** In a small view the plot comes first, and the caption loses its end. */
    private String fitted(String text, GcSurface ruler) {
        double most = Math.max(2 * ruler.textHeight(), (page.height() - ROOM_BEFORE_CAPTION) / 2);
        String kept = text;
        while (height(kept, ruler) > most && kept.contains(" ")) {
            kept =
                    kept.substring(
                                    0,
                                    Math.max(
                                            kept.indexOf(' '),
                                            kept.lastIndexOf(' ', kept.length() * 9 / 10)))
                            + "…";
        }
        return kept;
    }

    private double height(String text, GcSurface ruler) {
        return text.isEmpty() ? 0 : ruler.measure(text, textWidth()).height() + MARGIN / 2;
    }

    private double textWidth() {
        return Math.max(LEAST_PLOT, page.width() - 2 * MARGIN);
    }
}
