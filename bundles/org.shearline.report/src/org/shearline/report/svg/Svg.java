package org.shearline.report.svg;

import static org.shearline.report.svg.SvgSurface.number;

import org.shearline.report.draw.Legend;
import org.shearline.report.draw.MarkPainter;
import org.shearline.report.figure.Figure;
import org.shearline.report.figure.Ink;

/**
 * A figure as SVG at the size of a journal's column or page, with lettering of about 7 pt. The
 * title and caption are the image's name and description; as in a paper, they are not drawn.
 */
public final class Svg {

    private static final double COLUMN = 440;
    private static final double PAGE = 900;
    private static final double PIXELS_PER_MM = 5;
    private static final double FLAT = 0.3;
    private static final double MARGIN = 4;

    private Svg() {}

    /** The text of a file. */
    public static String document(Figure figure) {
        return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + element(figure);
    }

    /** Whether a figure takes the width of a page, being too flat for a column. */
    public static boolean isWide(Figure figure) {
        return figure.hasFixedScale() && PlotLayout.aspect(figure) < FLAT;
    }

    /** An {@code svg} element to put into an HTML page. */
    public static String element(Figure figure) {
        double width = isWide(figure) ? PAGE : COLUMN;
        PlotLayout layout = PlotLayout.of(figure, width);
        var surface = new SvgSurface();
        double bottom = plot(layout, surface);
        double indent = Math.max(MARGIN, Math.min(layout.left(), COLUMN / 7));
        var legend = new Legend(figure, width - indent - MARGIN, surface);
        legend.paint(surface, indent - layout.left(), bottom + MARGIN / 2);
        double height = Math.ceil(PlotLayout.TOP + bottom + legend.height() + MARGIN);
        return opening(figure, width, height)
                + ("<g transform=\"translate(" + number(layout.left()) + " ")
                + (number(PlotLayout.TOP) + ")\">\n")
                + surface.elements()
                + "</g>\n</svg>\n";
    }

    /** Draws the plot with its axes, and returns the y just below them. */
    private static double plot(PlotLayout layout, SvgSurface surface) {
        Figure figure = layout.view().figure();
        if (!figure.axesShown()) {
            MarkPainter.paint(figure.marks(), layout.view(), surface);
            return layout.view().height();
        }
        var axes = new AxesPainter(layout, surface);
        axes.grid();
        MarkPainter.paint(figure.marks(), layout.view(), surface);
        axes.frame();
        return layout.view().height() + AxesPainter.FOOT;
    }

    private static String opening(Figure figure, double width, double height) {
        return "<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\""
                + (" width=\"" + number(width / PIXELS_PER_MM) + "mm\"")
                + (" height=\"" + number(height / PIXELS_PER_MM) + "mm\"")
                + (" viewBox=\"0 0 " + number(width) + " " + number(height) + "\"")
                + (" font-family=\"" + Lettering.FAMILY + "\"")
                + (" font-size=\"" + number(Lettering.SIZE) + "\" stroke-linejoin=\"round\">\n")
                + ("<title>" + Markup.escape(figure.title()) + "</title>\n")
                + ("<desc>" + Markup.escape(figure.caption()) + "</desc>\n")
                + ("<rect width=\"100%\" height=\"100%\" fill=\"")
                + (SvgSurface.colour(Ink.BACKGROUND) + "\"/>\n");
    }
}
