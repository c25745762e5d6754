package org.shearline.ui.charts;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.shearline.report.draw.Box;
import org.shearline.report.draw.Hover;
import org.shearline.report.draw.Viewport;
import org.shearline.report.figure.Figure;
import org.shearline.report.figure.Ink;
import org.shearline.report.figure.Interval;

/**
 * Shows any figure with its legend and caption, in the colours of the theme.
 *
 * <p>The wheel zooms, a drag pans, a drag with Shift zooms to a box and a double click resets. The
 * context menu copies and exports.
 */
public final class FigureCanvas extends Composite {
    private static final int WIDTH = 420;
    private static final int HEIGHT = 280;
    private static final double VEIL = 0.75;
    private static final double MESSAGE_WIDTH = 440;

    private final ResourceManager resources =
            new LocalResourceManager(JFaceResources.getResources(), this);
    private final List<Consumer<Interval>> rangeListeners = new ArrayList<>();
    private final Plot plot = new Plot(this, this::paintOverlay);
    private final Pointer pointer = new Pointer(this, plot.area());
    private final FigureActions actions = new FigureActions(this);
    private Navigation navigation = Navigation.FREE;
    private Zoom zoom = Zoom.FIT;
    private String message = "";
    private boolean stale;
    private boolean titled;
    private Figure figure;
    private Sheet sheet;

    /** An empty canvas. */
    public FigureCanvas(Composite parent) {
        super(parent, SWT.DOUBLE_BUFFERED);
        addListener(SWT.Resize, event -> arrange());
        // A layout from above can run SWTChart's own while GTK still holds no size for it.
        plot.area().addListener(SWT.Resize, event -> getDisplay().asyncExec(this::repairPlot));
        addListener(SWT.Paint, event -> paint(new GcSurface(event.gc, look())));
        actions.addMenuTo(this, plot.control(), plot.area());
    }

    /** Shows a figure. The zoom is kept while its id and axes stay the same. */
    public void setFigure(Figure shown) {
        if (figure == null || !Zoom.carriesOver(figure, shown)) {
            zoom = Zoom.FIT;
        }
        figure = shown;
        stale = false;
        arrange();
    }

    /** Shows a sentence in place of a figure. */
    public void setMessage(String text) {
        figure = null;
        message = text;
        stale = false;
        arrange();
    }

    /** Fades the figure, and stops hover and export, until the next one is set. */
    public void markStale() {
        stale = true;
        pointer.setHover(Optional.empty());
        actions.update();
        plot.area().redraw();
    }

    /** Whether the next figures are headed by their titles, as they are not at first. */
    public void setTitleShown(boolean shown) {
        titled = shown;
    }

    /** Limits zoom and pan; they are free at first. */
    public void setNavigation(Navigation allowed) {
        navigation = allowed;
    }

    /** Shades a stretch of x that the user can drag; the listener hears of it after each drag. */
    public void setSpan(Interval range, Consumer<Interval> dragged) {
        pointer.setSpan(new Span(range, dragged));
    }

    /** Tells a listener the range of x after each zoom, pan and reset. */
    public void onRangeChanged(Consumer<Interval> listener) {
        rangeListeners.add(listener);
    }

    /** Shows the whole figure again. */
    public void resetZoom() {
        setZoom(Zoom.FIT);
    }

    /** The figure, unless a message is shown. */
    public Optional<Figure> figure() {
        return Optional.ofNullable(figure);
    }

    /** The ranges and the size of the plot, unless a message is shown. */
    public Optional<Viewport> viewport() {
        return figure().map(shown -> plot.view());
    }

    /** The sentence shown in place of a figure, or empty. */
    public String message() {
        return figure == null ? message : "";
    }

    /** Whether the figure is faded as out of date. */
    public boolean isStale() {
        return stale;
    }

    /** The point under the mouse whose values are shown. */
    public Optional<Hover> hover() {
        return pointer.hover();
    }

    /** The control that takes the mouse and the keys; its pixels are those of the viewport. */
    public Control plotArea() {
        return plot.area();
    }

    /** Reset, copy and export, to put on a toolbar. */
    public FigureActions actions() {
        return actions;
    }

    @Override
    public Point computeSize(int widthHint, int heightHint, boolean changed) {
        return new Point(
                widthHint == SWT.DEFAULT ? WIDTH : widthHint,
                heightHint == SWT.DEFAULT ? HEIGHT : heightHint);
    }

    /** The theme sets the background, and the chart follows it. */
    @Override
    public void setBackground(Color color) {
        boolean wasDark = Look.isDark(getBackground());
        super.setBackground(color);
        if (wasDark != Look.isDark(getBackground())) {
            arrange();
        }
    }

    Navigation navigation() {
        return navigation;
    }

    Zoom zoom() {
        return zoom;
    }

    /** Fills the plot with a box of the pixels of a view. */
    void zoomTo(Viewport view, Box box) {
        if (navigation == Navigation.FREE) {
            Zoom.to(view, box).ifPresent(this::setZoom);
        } else if (navigation == Navigation.ALONG_X) {
            Interval whole = Viewport.fit(view.figure(), view.width(), view.height()).x();
            Zoom.to(view, box).ifPresent(wanted -> setZoom(wanted.alongX(whole)));
        }
    }

    private void setZoom(Zoom wanted) {
        if (figure != null && !wanted.equals(zoom)) {
            zoom = wanted;
            arrange();
            Interval range = plot.view().x();
            rangeListeners.forEach(listener -> listener.accept(range));
        }
    }

    private Look look() {
        return Look.of(Look.isDark(getBackground()), 1, resources);
    }

    private Box page() {
        return new Box(0, 0, getSize().x, getSize().y);
    }

    private void arrange() {
        pointer.setHover(Optional.empty());
        actions.update();
        redraw();
        if (figure == null) {
            setToolTipText(null);
            plot.control().setVisible(false);
            return;
        }
        GC gc = new GC(this);
        try {
            GcSurface ruler = new GcSurface(gc, look());
            sheet =
                    new Sheet(
                            figure, page(), titled ? figure.title() : "", figure.caption(), ruler);
            boolean cut = !sheet.caption().equals(figure.caption());
            setToolTipText(cut ? LegacyActionTools.escapeMnemonics(figure.caption()) : null);
            plot.show(figure, zoom, sheet.plot(), look(), ruler);
        } finally {
            gc.dispose();
        }
    }

    private void repairPlot() {
        if (!isDisposed() && figure != null && !plot.fitsView()) {
            arrange();
        }
    }

    private void paint(GcSurface surface) {
        if (figure != null) {
            sheet.paint(surface);
            return;
        }
        Box page = page();
        double width = Math.min(MESSAGE_WIDTH, 0.9 * page.width());
        Box text = surface.measure(message, width);
        surface.fill(page, Ink.BACKGROUND, 1);
        double top = Math.max(0, (page.height() - text.height()) / 2);
        surface.paragraph(message, (page.width() - text.width()) / 2, top, width, Ink.MUTED);
    }

    private void paintOverlay(GcSurface surface) {
        Viewport view = plot.view();
        pointer.paint(view, surface);
        if (stale) {
            surface.fill(new Box(0, 0, view.width(), view.height()), Ink.BACKGROUND, VEIL);
        }
    }
}
