package org.shearline.ui.charts;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.shearline.report.draw.Box;
import org.shearline.report.draw.Hover;
import org.shearline.report.draw.Viewport;
import org.shearline.report.figure.Ink;

/** What the mouse and the keys do in a plot: hover, zoom, pan, and drag the span. */
final class Pointer {
    private static final double ZOOM_STEP = 1.25;
    private static final double PAN_STEP = 0.1;
    private static final double LEAST_BOX = 5;
    private static final double NOTE_WIDTH = 300;
    private static final double NOTE_PADDING = 6;
    private static final double NOTE_OFFSET = 12;

    private final FigureCanvas canvas;
    private final Control area;
    private Optional<Hover> hover = Optional.empty();
    private Optional<Box> rubberBand = Optional.empty();
    private Optional<Span> span = Optional.empty();
    private Gesture gesture;

    Pointer(FigureCanvas canvas, Control area) {
        this.canvas = canvas;
        this.area = area;
        area.addListener(SWT.MouseDown, this::press);
        area.addListener(SWT.MouseMove, this::move);
        area.addListener(SWT.MouseUp, event -> release());
        area.addListener(SWT.MouseExit, event -> setHover(Optional.empty()));
        area.addListener(SWT.MouseDoubleClick, event -> canvas.resetZoom());
        area.addListener(SWT.MouseVerticalWheel, this::wheel);
        area.addListener(SWT.KeyDown, this::key);
        area.addListener(
                SWT.Traverse,
                event -> event.doit = event.keyCode == SWT.TAB || event.keyCode == SWT.ESC);
    }

    void setSpan(Span shown) {
        span = Optional.of(shown);
        area.redraw();
    }

    void setHover(Optional<Hover> found) {
        if (!found.equals(hover)) {
            hover = found;
            area.redraw();
        }
    }

    Optional<Hover> hover() {
        return hover;
    }

    void paint(Viewport view, GcSurface surface) {
        span.ifPresent(shown -> shown.paint(view, surface));
        rubberBand.ifPresent(box -> surface.fill(box, Ink.BLUE, 0.18));
        hover.ifPresent(point -> paintNote(point, view, surface));
    }

    private static void paintNote(Hover point, Viewport view, GcSurface surface) {
        double wrap = Math.min(NOTE_WIDTH, view.width() - 2 * NOTE_PADDING);
        Box text = surface.measure(point.text(), wrap);
        double width = text.width() + 2 * NOTE_PADDING;
        double height = text.height() + 2 * NOTE_PADDING;
        double left = place(point.x(), width, view.width());
        double top = place(point.y(), height, view.height());
        surface.circle(point.x(), point.y(), 4.5, Ink.BACKGROUND, Ink.FOREGROUND);
        surface.shape(new Box(left, top, width, height), Ink.MUTED, Ink.BACKGROUND);
        surface.paragraph(
                point.text(), left + NOTE_PADDING, top + NOTE_PADDING, wrap, Ink.FOREGROUND);
    }

    /** After the point if there is room, else before it. */
    private static double place(double point, double size, double room) {
        double after = point + NOTE_OFFSET;
        return Math.rint(after + size < room ? after : Math.max(0, point - NOTE_OFFSET - size));
    }

    private void press(Event event) {
        if (event.button != 1 || event.count > 1) {
            return;
        }
        Viewport view = canvas.viewport().orElseThrow();
        area.forceFocus();
        setHover(Optional.empty());
        if ((event.stateMask & SWT.SHIFT) != 0) {
            gesture = boxZoom(view, event.x, event.y);
        } else if (span.isPresent() && span.get().holds(view, event.x)) {
            gesture = span.get().grab(view, event.x, area::redraw);
        } else {
            int startX = event.x;
            int startY = event.y;
            gesture = (x, y) -> pan(view, startX - x, startY - y);
        }
    }

    private Gesture boxZoom(Viewport view, double startX, double startY) {
        boolean alongX = canvas.navigation() == Navigation.ALONG_X;
        return new Gesture() {
            @Override
            public void move(double x, double y) {
                double top = alongX ? 0 : Math.min(y, startY);
                double height = alongX ? view.height() : Math.abs(y - startY);
                rubberBand =
                        Optional.of(
                                new Box(Math.min(x, startX), top, Math.abs(x - startX), height));
                area.redraw();
            }

            @Override
            public void end() {
                rubberBand
                        .filter(box -> Math.min(box.width(), box.height()) > LEAST_BOX)
                        .ifPresent(box -> canvas.zoomTo(view, box));
                rubberBand = Optional.empty();
                area.redraw();
            }
        };
    }

    private void move(Event event) {
        if (gesture != null) {
            gesture.move(event.x, event.y);
            return;
        }
        Viewport view = canvas.viewport().orElseThrow();
        boolean held = span.filter(shown -> shown.holds(view, event.x)).isPresent();
        boolean atEnd = held && span.get().isAtEnd(view, event.x);
        int cursor = atEnd ? SWT.CURSOR_SIZEWE : held ? SWT.CURSOR_HAND : SWT.CURSOR_ARROW;
        area.setCursor(area.getDisplay().getSystemCursor(cursor));
        setHover(atEnd || canvas.isStale() ? Optional.empty() : Hover.at(view, event.x, event.y));
    }

    private void release() {
        if (gesture != null) {
            Gesture ended = gesture;
            gesture = null;
            ended.end();
        }
    }

    private void wheel(Event event) {
        if (canvas.navigation() != Navigation.NONE && event.count != 0) {
            zoom(event.count > 0 ? 1 / ZOOM_STEP : ZOOM_STEP, event.x, event.y);
            event.doit = false;
        }
    }

    private void key(Event event) {
        Viewport view = canvas.viewport().orElseThrow();
        switch (event.character == 0 ? event.keyCode : event.character) {
            case '+', '=' -> zoom(1 / ZOOM_STEP, view.width() / 2, view.height() / 2);
            case '-' -> zoom(ZOOM_STEP, view.width() / 2, view.height() / 2);
            case '0', SWT.HOME -> canvas.resetZoom();
            case SWT.ARROW_LEFT -> pan(view, -PAN_STEP * view.width(), 0);
            case SWT.ARROW_RIGHT -> pan(view, PAN_STEP * view.width(), 0);
            case SWT.ARROW_UP -> pan(view, 0, -PAN_STEP * view.height());
            case SWT.ARROW_DOWN -> pan(view, 0, PAN_STEP * view.height());
            default -> event.doit = true;
        }
    }

    private void pan(Viewport view, double across, double down) {
        canvas.zoomTo(view, new Box(across, down, view.width(), view.height()));
    }

    /** Keeps the data under a pixel where it is. */
    private void zoom(double factor, double x, double y) {
        Viewport view = canvas.viewport().orElseThrow();
        double left = x * (1 - factor);
        double top = y * (1 - factor);
        canvas.zoomTo(view, new Box(left, top, view.width() * factor, view.height() * factor));
    }
}
