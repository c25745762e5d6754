package org.shearline.ui.views.parts;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.shearline.report.figure.Figure;
import org.shearline.ui.charts.FigureCanvas;

/** The canvases of the Charts view: one, or several side by side where there is room. */
final class FigureGrid {
    private static final int LEAST_WIDTH = 430;
    private static final int LEAST_HEIGHT = 350;

    private final Composite grid;
    private final List<FigureCanvas> canvases = new ArrayList<>();

    FigureGrid(Composite parent) {
        grid = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(grid);
        GridLayoutFactory.fillDefaults().equalWidth(true).spacing(2, 2).applyTo(grid);
        resize(1);
    }

    List<FigureCanvas> canvases() {
        return List.copyOf(canvases);
    }

    /** How many figures can be read at once. */
    int capacity() {
        return columns() * Math.max(1, room().y / LEAST_HEIGHT);
    }

    void show(List<Figure> figures) {
        resize(figures.size());
        IntStream.range(0, figures.size()).forEach(i -> canvases.get(i).setFigure(figures.get(i)));
    }

    void showMessage(String message) {
        resize(1);
        canvases.get(0).setMessage(message);
    }

    void markStale() {
        canvases.forEach(FigureCanvas::markStale);
    }

    /** The parent's size, which does not change as choosers come and go. */
    private Point room() {
        return grid.getParent().getSize();
    }

    private int columns() {
        return Math.max(1, room().x / LEAST_WIDTH);
    }

    private void resize(int count) {
        GridLayout layout = (GridLayout) grid.getLayout();
        int rows = (count + columns() - 1) / columns();
        int columns = (count + rows - 1) / rows;
        if (count == canvases.size() && columns == layout.numColumns) {
            return;
        }
        while (canvases.size() > count) {
            canvases.remove(count).dispose();
        }
        while (canvases.size() < count) {
            FigureCanvas canvas = new FigureCanvas(grid);
            GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(canvas);
            canvases.add(canvas);
        }
        canvases.forEach(canvas -> canvas.setTitleShown(count > 1));
        layout.numColumns = columns;
        grid.layout();
    }
}
