package org.shearline.ui.internal.series;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.shearline.api.Quantity;
import org.shearline.model.CuttingTest;
import org.shearline.ui.internal.fields.Sheet;
import org.shearline.ui.internal.fields.Tone;

/** The table of a test series, with a cell cursor. It makes rows only as they come into view. */
final class Grid {
    private static final int HEIGHT = 120;
    private static final int PADDING = 22;
    private static final int SAMPLED_ROWS = 30;
    private static final int WIDEST = 220;

    private final SeriesCells cells;
    private final Table table;
    private final Runnable cursorMoved;
    private List<GridColumn> columns = List.of();
    private int row;
    private int column;

    Grid(Sheet sheet, SeriesCells cells, Runnable cursorMoved) {
        this.cells = cells;
        this.cursorMoved = cursorMoved;
        table = new Table(sheet.body(), SWT.VIRTUAL | SWT.MULTI | SWT.FULL_SELECTION | SWT.BORDER);
        sheet.toolkit().adapt(table, false, false);
        // GTK complains about the scroll bars of a table that has no size yet.
        table.setSize(HEIGHT, HEIGHT);
        table.setHeaderVisible(true);
        table.setLinesVisible(true);
        table.setHeaderForeground(table.getForeground());
        GridDataFactory.fillDefaults().grab(true, true).hint(Sheet.NARROW, HEIGHT).applyTo(table);
        sheet.register("tests", table);
        new TableColumn(table, SWT.LEFT).setText("#");
        table.addListener(SWT.SetData, event -> fill((TableItem) event.item, event.index));
        table.addListener(SWT.PaintItem, this::paintCursor);
        table.addListener(SWT.MouseDown, this::click);
        table.addListener(SWT.Selection, this::followSelection);
        table.addListener(SWT.KeyDown, this::moveByKey);
    }

    Table table() {
        return table;
    }

    int row() {
        return row;
    }

    /** The cursor's place among {@link SeriesCells#columns}. */
    int columnIndex() {
        return column;
    }

    GridColumn column() {
        return columns.get(column);
    }

    List<CuttingTest> selectedTests() {
        return Arrays.stream(table.getSelectionIndices())
                .filter(index -> index < cells.tests().size())
                .sorted()
                .mapToObj(cells.tests()::get)
                .toList();
    }

    /** Moves the cursor and the selection to a cell, or to the nearest that there is. */
    void moveTo(int toRow, int toColumn) {
        row = Math.max(0, Math.min(toRow, cells.tests().size()));
        table.setSelection(row);
        moveAlong(toColumn);
    }

    void refresh() {
        cells.findColumns();
        if (!columns.equals(cells.columns())) {
            columns = cells.columns();
            createColumns();
        }
        table.setItemCount(cells.tests().size() + 1);
        table.clearAll();
        table.getColumn(0).setWidth(width(Stream.of("0" + table.getItemCount())));
        row = Math.min(row, cells.tests().size());
        column = Math.min(column, columns.size() - 1);
        widenColumns();
    }

    /**
     * A clipped number would read as another number. The first rows and the cursor's are measured.
     */
    private void widenColumns() {
        List<CuttingTest> tests = cells.tests();
        for (int i = 0; i < columns.size(); i++) {
            GridColumn shown = columns.get(i);
            Stream<String> sample =
                    Stream.concat(
                            tests.stream().limit(SAMPLED_ROWS).map(shown::show),
                            Stream.of(cells.text(row, shown), shown.heading(), "00000"));
            TableColumn header = table.getColumn(i + 1);
            header.setWidth(Math.max(header.getWidth(), width(sample)));
        }
    }

    private void createColumns() {
        while (table.getColumnCount() > 1) {
            table.getColumn(table.getColumnCount() - 1).dispose();
        }
        for (GridColumn shown : columns) {
            Quantity quantity = shown.measure().quantity();
            TableColumn header = new TableColumn(table, quantity.isNumber() ? SWT.RIGHT : SWT.LEFT);
            header.setText(shown.heading().replace("&", "&&"));
            header.setToolTipText(quantity.label().replace("&", "&&"));
        }
    }

    private int width(Stream<String> texts) {
        GC gc = new GC(table);
        try {
            return Math.min(
                    WIDEST, PADDING + texts.mapToInt(t -> gc.stringExtent(t).x).max().orElse(0));
        } finally {
            gc.dispose();
        }
    }

    private void fill(TableItem item, int index) {
        boolean isTest = index < cells.tests().size();
        item.setText(0, isTest ? Integer.toString(index + 1) : "+");
        item.setForeground(0, Tone.HINT.on(table));
        for (int i = 0; i < columns.size(); i++) {
            item.setText(i + 1, cells.text(index, columns.get(i)));
            if (isTest && columns.get(i).isFaulty(cells.tests().get(index))) {
                item.setForeground(i + 1, Tone.ERROR.on(table));
            }
        }
    }

    private void paintCursor(Event event) {
        if (event.index == column + 1 && table.indexOf((TableItem) event.item) == row) {
            Rectangle cell = ((TableItem) event.item).getBounds(event.index);
            event.gc.setLineWidth(2);
            event.gc.drawRectangle(cell.x + 1, cell.y + 1, cell.width - 2, cell.height - 2);
        }
    }

    private void click(Event event) {
        TableItem item = table.getItem(new Point(event.x, event.y));
        for (int i = 0; item != null && i < columns.size(); i++) {
            if (item.getBounds(i + 1).contains(event.x, event.y)) {
                row = table.indexOf(item);
                moveAlong(i);
            }
        }
    }

    private void followSelection(Event event) {
        if (event.item instanceof TableItem item) {
            row = table.indexOf(item);
            table.redraw();
            cursorMoved.run();
        }
    }

    private void moveByKey(Event event) {
        if (event.keyCode == SWT.ARROW_LEFT || event.keyCode == SWT.ARROW_RIGHT) {
            event.doit = false;
            moveAlong(column + (event.keyCode == SWT.ARROW_LEFT ? -1 : 1));
        }
    }

    private void moveAlong(int toColumn) {
        column = Math.max(0, Math.min(toColumn, columns.size() - 1));
        table.showColumn(table.getColumn(column == 0 ? 0 : column + 1));
        table.redraw();
        cursorMoved.run();
    }
}
