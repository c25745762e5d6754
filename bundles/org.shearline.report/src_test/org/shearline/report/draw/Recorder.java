package org.shearline.report.draw;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.shearline.report.figure.Anchor;
import org.shearline.report.figure.Ink;
import org.shearline.report.figure.Stroke;

/** A surface that remembers what was drawn on it. */
final class Recorder implements Surface {
    final List<double[]> lines = new ArrayList<>();
    final List<double[]> fills = new ArrayList<>();
    final List<double[]> markers = new ArrayList<>();
    final Map<String, Box> texts = new LinkedHashMap<>();

    static Recorder of(Viewport view) {
        var recorder = new Recorder();
        MarkPainter.paint(view.figure().marks(), view, recorder);
        return recorder;
    }

    @Override
    public void line(double[] xy, Ink ink, Stroke stroke) {
        lines.add(xy);
    }

    @Override
    public void fill(double[] xy, Ink ink, double opacity) {
        fills.add(xy);
    }

    @Override
    public void shape(double[] xy, Ink border, Ink inside) {
        markers.add(xy);
    }

    @Override
    public void circle(double x, double y, double radius, Ink border, Ink inside) {
        markers.add(new double[] {x, y});
    }

    @Override
    public void text(String text, double x, double y, Anchor side, Ink ink) {
        texts.put(text, Box.beside(x, y, side, textWidth(text), textHeight()));
    }

    @Override
    public double textWidth(String text) {
        return 7.0 * text.length();
    }

    @Override
    public double textHeight() {
        return 14;
    }
}
