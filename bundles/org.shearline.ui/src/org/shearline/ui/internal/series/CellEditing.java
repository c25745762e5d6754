package org.shearline.ui.internal.series;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.TableEditor;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.shearline.api.Quantity;
import org.shearline.ui.internal.fields.LiveText;
import org.shearline.ui.internal.fields.Sheet;

/** Typing in the grid's cells, with a spreadsheet's keys. */
final class CellEditing {
    private final Sheet sheet;
    private final SeriesCells cells;
    private final Grid grid;
    private final TableEditor editor;
    private final Runnable statusChanged;
    private final Runnable chooseMaterial;
    private Text text;
    private LiveText live;
    private String refused;

    CellEditing(
            Sheet sheet,
            SeriesCells cells,
            Grid grid,
            Runnable statusChanged,
            Runnable chooseMaterial) {
        this.sheet = sheet;
        this.cells = cells;
        this.grid = grid;
        this.statusChanged = statusChanged;
        this.chooseMaterial = chooseMaterial;
        editor = new TableEditor(grid.table());
        editor.grabHorizontal = true;
        grid.table().addListener(SWT.MouseDoubleClick, event -> start(null));
        grid.table().addListener(SWT.KeyDown, this::startByKey);
        grid.table().addListener(SWT.MouseDown, event -> refused = null);
    }

    /** Why the open cell's text, or that of the cell just left, is not stored. */
    Optional<String> error() {
        return live == null ? Optional.ofNullable(refused) : live.error();
    }

    /** Follows a change of the model, such as an undo. */
    void refresh() {
        if (live != null) {
            live.refresh();
        }
    }

    /** Opens the cell under the cursor; with a first character, in place of what it holds. */
    void start(String first) {
        close();
        refused = null;
        GridColumn column = grid.column();
        if (column.isMaterial()) {
            chooseMaterial.run();
            return;
        }
        Quantity quantity = column.measure().quantity();
        Text opened =
                new Text(grid.table(), SWT.BORDER | (quantity.isNumber() ? SWT.RIGHT : SWT.LEFT));
        text = opened;
        opened.addListener(SWT.Traverse, this::traverse);
        opened.addListener(SWT.KeyDown, this::moveByArrow);
        live =
                new LiveText(
                        sheet.session(),
                        opened,
                        quantity.label(),
                        cells.binding(grid.row(), column),
                        statusChanged);
        opened.addListener(SWT.FocusOut, event -> event.display.asyncExec(() -> leave(opened)));
        editor.minimumHeight = opened.computeSize(SWT.DEFAULT, SWT.DEFAULT).y;
        editor.setEditor(opened, grid.table().getItem(grid.row()), grid.columnIndex() + 1);
        opened.setFocus();
        if (first == null) {
            opened.selectAll();
        } else {
            opened.setText(first);
            opened.setSelection(first.length());
        }
    }

    private void startByKey(Event event) {
        boolean plain = (event.stateMask & (SWT.MOD1 | SWT.MOD3)) == 0;
        if (plain && (event.character == SWT.CR || event.keyCode == SWT.F2)) {
            event.doit = false;
            start(null);
        } else if (plain && !Character.isISOControl(event.character)) {
            event.doit = false;
            start(String.valueOf(event.character));
        }
    }

    private void traverse(Event event) {
        int traversal = event.detail;
        switch (traversal) {
            case SWT.TRAVERSE_RETURN -> move(1, 0);
            case SWT.TRAVERSE_TAB_NEXT -> tab();
            case SWT.TRAVERSE_TAB_PREVIOUS -> move(0, -1);
            case SWT.TRAVERSE_ESCAPE -> {
                sheet.session().retract(live);
                live.discard();
                move(0, 0);
            }
            default -> {
                return;
            }
        }
        event.detail = SWT.TRAVERSE_NONE;
        event.doit = true;
    }

    /** After the last value of a row comes the first of the next. */
    private void tab() {
        List<GridColumn> columns = cells.columns();
        int next = grid.columnIndex() + 1;
        if (next < columns.size() && !columns.get(next).isMaterial()) {
            move(0, 1);
        } else {
            move(1, (columns.get(0).isMaterial() ? 1 : 0) - grid.columnIndex());
        }
    }

    private void moveByArrow(Event event) {
        if (event.keyCode == SWT.ARROW_UP || event.keyCode == SWT.ARROW_DOWN) {
            event.doit = false;
            move(event.keyCode == SWT.ARROW_UP ? -1 : 1, 0);
        }
    }

    /** Text that cannot be stored keeps the cell open. */
    private void move(int down, int right) {
        if (live.error().isEmpty()) {
            grid.table().setFocus();
            close();
            grid.moveTo(grid.row() + down, grid.columnIndex() + right);
        }
    }

    private void leave(Text left) {
        if (left.equals(text) && !left.isDisposed()) {
            refused = live.error().orElse(null);
            close();
            statusChanged.run();
        }
    }

    private void close() {
        if (text != null) {
            sheet.session().document().history().endTyping();
            live = null;
            text.dispose();
            text = null;
        }
    }
}
