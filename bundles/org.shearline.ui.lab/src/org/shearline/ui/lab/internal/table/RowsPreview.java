package org.shearline.ui.lab.internal.table;

import java.util.List;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.TableItem;
import org.shearline.api.Quantity;
import org.shearline.api.unit.Numbers;
import org.shearline.tables.Table;
import org.shearline.tables.TableColumn;
import org.shearline.tables.TableRow;
import org.shearline.tables.series.TableImport;
import org.shearline.ui.lab.internal.common.Controls;

/** Shows the first rows of a table as they will be stored, and why any is left out. */
final class RowsPreview {
    private static final int MOST_ROWS = 100;
    private static final int MOST_COLUMNS = 50;
    private static final int WIDEST = 220;
    private static final int DIGITS = 8;

    private final Label title;
    private final org.eclipse.swt.widgets.Table grid;

    RowsPreview(Composite parent) {
        Composite pane = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().applyTo(pane);
        title = Controls.label(pane, "");
        GridDataFactory.fillDefaults().applyTo(title);
        grid = new org.eclipse.swt.widgets.Table(pane, SWT.BORDER | SWT.FULL_SELECTION);
        grid.setHeaderVisible(true);
        grid.setLinesVisible(true);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(grid);
        clear();
    }

    void clear() {
        title.setText("Preview");
        grid.removeAll();
        while (grid.getColumnCount() > 0) {
            grid.getColumn(0).dispose();
        }
    }

    void show(Table table) {
        grid.setRedraw(false);
        clear();
        title.setText(
                (table.size() > MOST_ROWS
                                ? "The first " + MOST_ROWS + " of " + table.size() + " rows"
                                : "The rows")
                        + ", converted as they will be stored");
        List<TableColumn> columns = table.columns().stream().limit(MOST_COLUMNS).toList();
        addColumn("Line", "", SWT.LEFT);
        for (TableColumn column : columns) {
            boolean number = column.quantity().filter(Quantity::isNumber).isPresent();
            addColumn(heading(column), column.heading(), number ? SWT.RIGHT : SWT.LEFT);
        }
        addColumn("", "", SWT.LEFT);
        for (int i = 0; i < Math.min(table.size(), MOST_ROWS); i++) {
            addRow(table, i, columns);
        }
        for (int i = 0; i < grid.getColumnCount(); i++) {
            grid.getColumn(i).pack();
            if (i <= columns.size()) {
                grid.getColumn(i).setWidth(Math.min(WIDEST, grid.getColumn(i).getWidth() + 6));
            }
        }
        grid.setRedraw(true);
    }

    private void addColumn(String text, String tip, int alignment) {
        var column = new org.eclipse.swt.widgets.TableColumn(grid, alignment);
        column.setText(text);
        column.setToolTipText(tip);
    }

    private static String heading(TableColumn column) {
        return column.quantity()
                .map(
                        quantity ->
                                (quantity.symbol().isEmpty() ? quantity.label() : quantity.symbol())
                                        + (quantity.unit().symbol().isEmpty()
                                                ? ""
                                                : ", " + quantity.unit()))
                .orElse(column.heading());
    }

    private void addRow(Table table, int index, List<TableColumn> columns) {
        TableRow row = table.row(index);
        List<String> written = table.cells(index);
        TableItem item = new TableItem(grid, SWT.NONE);
        item.setText(0, Integer.toString(row.line()));
        for (int i = 0; i < columns.size(); i++) {
            Object value =
                    columns.get(i)
                            .quantity()
                            .map(quantity -> row.values().get(quantity.key()))
                            .orElse(null);
            String text =
                    value instanceof Double number ? Numbers.brief(number, DIGITS) : written.get(i);
            item.setText(i + 1, text.replace('\n', ' '));
        }
        List<String> problems = TableImport.problemsOf(table, row);
        if (!problems.isEmpty() && table.questions().isEmpty()) {
            item.setImage(0, JFaceResources.getImage(Dialog.DLG_IMG_MESSAGE_WARNING));
            String place = table.source() + ":" + row.line() + ": ";
            item.setText(columns.size() + 1, "Left out: " + problems.get(0).replace(place, ""));
        }
    }
}
