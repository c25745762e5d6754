package org.shearline.ui.internal.series;

import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.actions.ActionFactory;
import org.shearline.model.CuttingTest;
import org.shearline.model.TestSeries;
import org.shearline.ui.charts.Actions;
import org.shearline.ui.internal.fields.FocusActions;
import org.shearline.ui.internal.fields.Icon;
import org.shearline.ui.internal.fields.Note;
import org.shearline.ui.internal.fields.NoteLine;
import org.shearline.ui.internal.fields.PageTools;
import org.shearline.ui.internal.fields.Sheet;
import org.shearline.ui.internal.pages.CommonRows;
import org.shearline.ui.internal.values.Measure;
import org.shearline.ui.internal.values.Sentences;

/** A test series: its name, its grid, and what can be done to rows and columns. */
public final class SeriesPage {
    private final Sheet sheet;
    private final SeriesCells cells;
    private final Grid grid;
    private final CellEditing editing;
    private final GridCommands commands;
    private final NoteLine status;

    private SeriesPage(Sheet sheet, TestSeries series) {
        this.sheet = sheet;
        cells = new SeriesCells(series);
        IAction addColumn = Icon.ADD_COLUMN.action("Column", this::addColumn);
        addColumn.setToolTipText("Add columns");
        IAction paste = Icon.PASTE.action("Paste", this::paste);
        paste.setToolTipText("Paste cells from a spreadsheet");
        PageTools.add(
                sheet, "series", PageTools.labelled(addColumn), new ActionContributionItem(paste));
        Composite top = sheet.rows();
        CommonRows.name(sheet, top, series);
        CommonRows.users(sheet, top, series);
        status = new NoteLine(sheet, sheet.rows());
        status.reserveLines(3);
        grid = new Grid(sheet, cells, this::showStatus);
        commands = new GridCommands(sheet, series, cells, grid);
        editing = new CellEditing(sheet, cells, grid, this::showStatus, commands::chooseMaterial);

        CommonRows.notes(sheet, series, false);
    }

    /** Fills the sheet. */
    public static void fill(Sheet sheet, TestSeries series) {
        SeriesPage page = new SeriesPage(sheet, series);
        page.installActions();
        sheet.onReveal(page::reveal);
        sheet.onRefresh(page::refresh);
    }

    private void installActions() {
        IAction edit = Actions.of("Edit Cell", () -> editing.start(null));
        IAction clear = Actions.of("Clear Cells", commands::clear);
        IAction copy = Actions.of("Copy Rows", commands::copy);
        IAction paste = Icon.PASTE.action("Paste", commands::paste);
        IAction all = Actions.of("Select All", grid.table()::selectAll);
        FocusActions.install(
                grid.table(),
                sheet.context().site().getActionBars(),
                Map.of(
                        ActionFactory.RENAME, edit,
                        ActionFactory.DELETE, clear,
                        ActionFactory.COPY, copy,
                        ActionFactory.PASTE, paste,
                        ActionFactory.SELECT_ALL, all));
        MenuManager menu = new MenuManager();
        List.of(edit, clear, copy, paste, all).forEach(menu::add);
        menu.add(new Separator());
        menu.add(Icon.MATERIAL.action("Set Material…", commands::chooseMaterial));
        menu.add(Icon.DUPLICATE.action("Duplicate Rows", commands::duplicateRows));
        menu.add(Icon.DELETE.action("Delete Rows", commands::deleteRows));
        menu.add(new Separator());
        menu.add(Icon.ADD_COLUMN.action("Add Columns…", commands::addColumns));
        menu.add(Actions.of("Delete Column", commands::deleteColumn));
        grid.table().setMenu(menu.createContextMenu(grid.table()));
        grid.table().addDisposeListener(event -> menu.dispose());
    }

    private void addColumn() {
        commands.addColumns();
    }

    private void paste() {
        commands.paste();
    }

    private void refresh() {
        grid.refresh();
        editing.refresh();
        status.set(status());
    }

    private void reveal(EObject part, String key) {
        int column = cells.indexOf(key);
        int row = part instanceof CuttingTest test ? cells.tests().indexOf(test) : -1;
        if (row < 0 && column < 0) {
            sheet.focus(key);
        } else {
            grid.table().setFocus();
            grid.moveTo(row, column);
        }
    }

    private void showStatus() {
        status.set(status());
        sheet.scroller().layOut();
    }

    private Note status() {
        if (editing.error().isPresent()) {
            return Note.error(editing.error().get()).then(" Not stored.");
        }
        Measure measure = grid.column().measure();
        String count =
                cells.tests().isEmpty()
                        ? "Type in the row marked +, or paste cells with their headings."
                        : Sentences.count(cells.tests().size(), "test.", "tests.");
        return Note.hint(count + "\n" + measure.quantity().label() + ". " + measure.hint());
    }
}
