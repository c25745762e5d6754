package org.shearline.ui.charts;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.graphics.Transform;
import org.shearline.report.draw.Box;
import org.shearline.report.draw.Surface;
import org.shearline.report.draw.Typesetting;
import org.shearline.report.draw.Typesetting.Run;
import org.shearline.report.draw.Typesetting.Style;
import org.shearline.report.figure.Anchor;
import org.shearline.report.figure.Ink;
import org.shearline.report.figure.Stroke;

/** Draws on an SWT graphics context. */
final class GcSurface implements Surface {
    private static final int OPAQUE = 255;
    private static final double SUBSCRIPT_DROP = 0.32;

    private final GC gc;
    private final Look look;
    private final int scale;
    private final double textHeight;

    GcSurface(GC gc, Look look) {
        this.gc = gc;
        this.look = look;
        scale = look.scale();
        gc.setAntialias(SWT.ON);
        gc.setFont(look.font());
        textHeight = gc.getFontMetrics().getHeight() / (double) scale;
    }

    @Override
    public void line(double[] xy, Ink ink, Stroke stroke) {
        withPath(xy, path -> draw(path, ink, stroke.width(), stroke.dashes()));
    }

    @Override
    public void fill(double[] xy, Ink ink, double opacity) {
        withPath(xy, path -> fillPath(path, ink, opacity));
    }

    void fill(Box box, Ink ink, double opacity) {
        fill(corners(box), ink, opacity);
    }

    @Override
    public void shape(double[] xy, Ink border, Ink inside) {
        withPath(xy, path -> fillAndDraw(path, border, inside));
    }

    void shape(Box box, Ink border, Ink inside) {
        shape(corners(box), border, inside);
    }

    @Override
    public void circle(double x, double y, double radius, Ink border, Ink inside) {
        Path path = new Path(gc.getDevice());
        try {
            float diameter = scaled(2 * radius);
            path.addArc(scaled(x - radius), scaled(y - radius), diameter, diameter, 0, 360);
            fillAndDraw(path, border, inside);
        } finally {
            path.dispose();
        }
    }

    @Override
    public void text(String text, double x, double y, Anchor side, Ink ink) {
        text(Typesetting.line(text), x, y, side, ink);
    }

    /** Writes a line that reads upwards, to the right of a point. */
    void upright(List<Run> runs, double x, double y, Ink ink) {
        Transform turned = new Transform(gc.getDevice());
        try {
            turned.translate(Math.round(scaled(x)), Math.round(scaled(y)));
            turned.rotate(-90);
            gc.setTransform(turned);
            text(runs, 0, 0, Anchor.BELOW, ink);
        } finally {
            gc.setTransform(null);
            turned.dispose();
        }
    }

    void text(List<Run> runs, double x, double y, Anchor side, Ink ink) {
        int[] widths =
                runs.stream().mapToInt(run -> inFontOf(run).stringExtent(run.text()).x).toArray();
        Box box = Box.beside(x, y, side, IntStream.of(widths).sum() / (double) scale, textHeight);
        int left = Math.round(scaled(box.left()));
        gc.setForeground(look.color(ink));
        for (int i = 0; i < widths.length; i++) {
            Run run = runs.get(i);
            double drop = run.style() == Style.SUBSCRIPT ? SUBSCRIPT_DROP * textHeight : 0;
            inFontOf(run).drawString(run.text(), left, Math.round(scaled(box.top() + drop)), true);
            left += widths[i];
        }
        gc.setFont(look.font());
    }

    private GC inFontOf(Run run) {
        gc.setFont(look.font(run.style()));
        return gc;
    }

    @Override
    public double textWidth(String text) {
        return gc.stringExtent(text).x / (double) scale;
    }

    @Override
    public double textHeight() {
        return textHeight;
    }

    /** The box, at the origin, that a text fills when it is wrapped to a width. */
    Box measure(String text, double width) {
        TextLayout layout = wrapped(text, width);
        try {
            Point size = new Point(0, layout.getBounds().height);
            for (int line = 0; line < layout.getLineCount(); line++) {
                size.x = Math.max(size.x, layout.getLineBounds(line).width);
            }
            return new Box(0, 0, size.x / (double) scale, size.y / (double) scale);
        } finally {
            layout.dispose();
        }
    }

    void paragraph(String text, double left, double top, double width, Ink ink) {
        TextLayout layout = wrapped(text, width);
        try {
            gc.setForeground(look.color(ink));
            layout.draw(gc, Math.round(scaled(left)), Math.round(scaled(top)));
        } finally {
            layout.dispose();
        }
    }

    private TextLayout wrapped(String text, double width) {
        TextLayout layout = new TextLayout(gc.getDevice());
        layout.setFont(look.font());
        layout.setWidth(Math.max(1, Math.round(scaled(width))));
        layout.setText(text.replace(" = ", "\u00a0=\u00a0").replace(" %", "\u00a0%"));
        return layout;
    }

    private void withPath(double[] xy, Consumer<Path> painter) {
        if (xy.length < 4) {
            return;
        }
        Path path = new Path(gc.getDevice());
        try {
            path.moveTo(scaled(xy[0]), scaled(xy[1]));
            for (int i = 2; i < xy.length; i += 2) {
                path.lineTo(scaled(xy[i]), scaled(xy[i + 1]));
            }
            painter.accept(path);
        } finally {
            path.dispose();
        }
    }

    private void fillAndDraw(Path path, Ink border, Ink inside) {
        path.close();
        fillPath(path, inside, 1);
        draw(path, border, 1);
    }

    private void fillPath(Path path, Ink ink, double opacity) {
        gc.setBackground(look.color(ink));
        gc.setAlpha((int) Math.round(OPAQUE * opacity));
        gc.fillPath(path);
        gc.setAlpha(OPAQUE);
    }

    private void draw(Path path, Ink ink, double width, int... dashes) {
        LineAttributes line = new LineAttributes(scaled(width), SWT.CAP_FLAT, SWT.JOIN_ROUND);
        if (dashes.length > 0) {
            line.style = SWT.LINE_CUSTOM;
            line.dash = new float[dashes.length];
            for (int i = 0; i < dashes.length; i++) {
                line.dash[i] = scaled(dashes[i]);
            }
        }
        gc.setLineAttributes(line);
        gc.setForeground(look.color(ink));
        gc.drawPath(path);
        gc.setLineAttributes(new LineAttributes(1));
    }

    private float scaled(double length) {
        return (float) (length * scale);
    }

    private static double[] corners(Box box) {
        return new double[] {
            box.left(), box.top(), box.right(), box.top(),
            box.right(), box.bottom(), box.left(), box.bottom()
        };
    }
}
