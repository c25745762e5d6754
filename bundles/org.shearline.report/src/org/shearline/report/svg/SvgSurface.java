package org.shearline.report.svg;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.shearline.report.draw.Surface;
import org.shearline.report.draw.Typesetting;
import org.shearline.report.draw.Typesetting.Run;
import org.shearline.report.draw.Typesetting.Style;
import org.shearline.report.figure.Anchor;
import org.shearline.report.figure.Ink;
import org.shearline.report.figure.Stroke;

/**
 * Writes SVG elements in the colours for white paper. It uses plain attributes and no style sheet,
 * ids or clip paths, so that drawing programs read the result and many figures can share a page.
 */
final class SvgSurface implements Surface {

    private final StringBuilder svg = new StringBuilder();

    @Override
    public void line(double[] xy, Ink ink, Stroke stroke) {
        points("polyline", xy).attribute("fill", "none").attribute("stroke", colour(ink));
        attribute("stroke-width", number(stroke.width()));
        if (stroke.dashes().length > 0) {
            attribute(
                    "stroke-dasharray",
                    Arrays.stream(stroke.dashes())
                            .mapToObj(Integer::toString)
                            .collect(Collectors.joining(" ")));
        }
        close();
    }

    @Override
    public void fill(double[] xy, Ink ink, double opacity) {
        points("polygon", xy).attribute("fill", colour(ink));
        if (opacity < 1) {
            attribute("fill-opacity", number(opacity));
        }
        close();
    }

    @Override
    public void shape(double[] xy, Ink border, Ink inside) {
        points("polygon", xy).attribute("fill", colour(inside));
        attribute("stroke", colour(border)).close();
    }

    @Override
    public void circle(double x, double y, double radius, Ink border, Ink inside) {
        svg.append("<circle");
        attribute("cx", number(x)).attribute("cy", number(y)).attribute("r", number(radius));
        attribute("fill", colour(inside)).attribute("stroke", colour(border)).close();
    }

    @Override
    public void text(String text, double x, double y, Anchor side, Ink ink) {
        text(Typesetting.line(text), x, y, side, ink);
    }

    void text(List<Run> text, double x, double y, Anchor side, Ink ink) {
        double middle = y - side.up() * Lettering.LINE_HEIGHT / 2;
        svg.append("<text");
        attribute("x", number(x)).attribute("y", number(middle + Lettering.BASELINE));
        if (side.right() <= 0) {
            attribute("text-anchor", side.right() == 0 ? "middle" : "end");
        }
        content(text, ink);
    }

    /** Writes a text that reads upwards, centred on a point. */
    void uprightText(List<Run> text, double x, double y) {
        String place = number(x + Lettering.BASELINE) + " " + number(y);
        svg.append("<text");
        attribute("transform", "translate(" + place + ") rotate(-90)");
        attribute("text-anchor", "middle").content(text, Ink.FOREGROUND);
    }

    @Override
    public double textWidth(String text) {
        return Lettering.width(text);
    }

    @Override
    public double textHeight() {
        return Lettering.LINE_HEIGHT;
    }

    String elements() {
        return svg.toString();
    }

    /** Shifts subscripts with {@code dy}, which every reader of SVG knows. */
    private void content(List<Run> runs, Ink ink) {
        attribute("fill", colour(ink));
        svg.append('>');
        double depth = 0;
        for (Run run : runs) {
            double wanted = run.style() == Style.SUBSCRIPT ? Lettering.SUBSCRIPT_DEPTH : 0;
            String style =
                    switch (run.style()) {
                        case PLAIN -> "";
                        case SYMBOL -> " font-style=\"italic\"";
                        case SUBSCRIPT -> " font-size=\"" + number(Lettering.SUBSCRIPT_SIZE) + "\"";
                    };
            String shift =
                    Double.compare(wanted, depth) == 0
                            ? ""
                            : " dy=\"" + number(wanted - depth) + "\"";
            String text = Markup.escape(run.text());
            svg.append(
                    (style + shift).isEmpty()
                            ? text
                            : "<tspan" + style + shift + ">" + text + "</tspan>");
            depth = wanted;
        }
        svg.append("</text>\n");
    }

    private SvgSurface points(String element, double[] xy) {
        svg.append('<').append(element).append(" points=\"");
        for (int i = 0; i < xy.length; i++) {
            svg.append(i == 0 ? "" : i % 2 == 0 ? " " : ",").append(number(xy[i]));
        }
        svg.append('"');
        return this;
    }

    private SvgSurface attribute(String name, String value) {
        svg.append(' ').append(name).append("=\"").append(value).append('"');
        return this;
    }

    private void close() {
        svg.append("/>\n");
    }

    static String colour(Ink ink) {
        return "#" + Integer.toHexString(0x1000000 | ink.rgb(false)).substring(1);
    }

    /** To a hundredth, the same in every locale. */
    static String number(double value) {
        long hundredths = Math.round(Math.abs(value) * 100);
        long fraction = hundredths % 100;
        String whole = (value < 0 && hundredths > 0 ? "-" : "") + hundredths / 100;
        if (fraction == 0) {
            return whole;
        }
        return whole + "." + fraction / 10 + (fraction % 10 == 0 ? "" : fraction % 10);
    }
}
