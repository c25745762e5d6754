package org.shearline.ui.internal.series;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.shearline.api.Quantity;
import org.shearline.api.unit.ValueException;
import org.shearline.model.CuttingTest;
import org.shearline.model.Material;
import org.shearline.model.TestSeries;
import org.shearline.model.content.Ids;
import org.shearline.model.file.Libraries;
import org.shearline.tables.Table;
import org.shearline.tables.TableOptions;
import org.shearline.tables.TableReader;
import org.shearline.tables.input.ReadException;
import org.shearline.tables.series.SeriesTarget;
import org.shearline.tables.series.TableImport;
import org.shearline.ui.charts.Actions;
import org.shearline.ui.internal.elements.Elements;
import org.shearline.ui.internal.fields.ClipboardText;
import org.shearline.ui.internal.fields.Picker;
import org.shearline.ui.internal.fields.Sheet;
import org.shearline.ui.internal.pages.Summaries;
import org.shearline.ui.internal.state.EditorSession;
import org.shearline.ui.internal.values.Installed;
import org.shearline.ui.internal.values.Sentences;

/** What the user can do to the grid's rows and columns, each as one undoable step. */
final class GridCommands {
    private static final String PASTE = "Paste";

    private final EditorSession session;
    private final Shell shell;
    private final TestSeries series;
    private final SeriesCells cells;
    private final Grid grid;

    GridCommands(Sheet sheet, TestSeries series, SeriesCells cells, Grid grid) {
        session = sheet.session();
        shell = sheet.context().shell();
        this.series = series;
        this.cells = cells;
        this.grid = grid;
    }

    void clear() {
        Consumer<CuttingTest> clear = grid.column().parse("", session.project());
        session.edit("Clear Cells", () -> grid.selectedTests().forEach(clear));
    }

    void copy() {
        Actions.copy(cells.write(grid.selectedTests()));
    }

    /** Cells with headings become new tests; cells without fill the grid from the cursor. */
    void paste() {
        String text = ClipboardText.get();
        try {
            if (text.isBlank()) {
                throw new ValueException("the clipboard holds no text");
            }
            Optional<Table> table = withHeadings(text);
            if (table.isPresent()) {
                append(table.get());
            } else {
                session.edit(PASTE, cells.parseBlock(text, grid.row(), grid.columnIndex()));
            }
        } catch (ValueException e) {
            refuse(Sentences.of(e.getMessage()));
        }
    }

    void duplicateRows() {
        List<CuttingTest> chosen = grid.selectedTests();
        if (!chosen.isEmpty()) {
            int after = cells.tests().indexOf(chosen.get(chosen.size() - 1)) + 1;
            session.edit(
                    "Duplicate Rows",
                    () -> cells.tests().addAll(after, chosen.stream().map(Ids::copy).toList()));
            grid.moveTo(after, grid.columnIndex());
        }
    }

    void deleteRows() {
        Set<CuttingTest> chosen = new HashSet<>(grid.selectedTests());
        session.edit("Delete Rows", () -> cells.tests().removeAll(chosen));
        grid.moveTo(grid.row(), grid.columnIndex());
    }

    void addColumns() {

        List<Quantity> free =
                Installed.inputs().stream().filter(q -> cells.indexOf(q.key()) < 0).toList();
        Picker.ofQuantities(
                        shell, "Add Columns", "Tick what was set or measured in the tests.", free)
                .several(List.of())
                .filter(added -> !added.isEmpty())
                .ifPresent(
                        added -> {
                            added.forEach(quantity -> cells.addColumn(quantity.key()));
                            grid.refresh();
                            grid.table().setFocus();
                            grid.moveTo(grid.row(), cells.indexOf(added.get(0).key()));
                        });
    }

    void deleteColumn() {
        GridColumn column = grid.column();
        Consumer<CuttingTest> clear = column.parse("", session.project());
        session.edit("Delete Column", () -> cells.tests().forEach(clear));
        cells.forgetColumn(column);
        grid.refresh();
    }

    /** For the selected rows. */
    void chooseMaterial() {
        List<CuttingTest> chosen = grid.selectedTests();
        new Picker<>(
                        shell,
                        "Material",
                        "For the selected tests, in place of the study's material.",
                        Libraries.available(session.project(), Material.class),
                        material -> Elements.label(session.project(), material),
                        Summaries::of)
                .one()
                .ifPresent(material -> session.edit("Set Material", () -> set(chosen, material)));
    }

    private void set(List<CuttingTest> chosen, Material material) {
        (chosen.isEmpty() ? List.of(cells.testAt(grid.row())) : chosen)
                .forEach(test -> test.setMaterial(material));
    }

    private static Optional<Table> withHeadings(String text) {
        try {
            return Optional.of(
                            new TableReader(Installed.inputs(), TableOptions.DETECT)
                                    .preview(text, "Pasted cells"))
                    .filter(table -> !table.quantities().isEmpty());
        } catch (ReadException e) {
            return Optional.empty();
        }
    }

    private void append(Table table) {
        TableImport rows = TableImport.of(table, Installed.inputs(), SeriesTarget.NewTest.EMPTY);
        if (!table.questions().isEmpty()) {
            refuse(
                    Sentences.bullets(
                                    table.questions().stream()
                                            .map(q -> Sentences.of(q.cause()))
                                            .toList())
                            + "\n\nMake the heading clearer, or save the table and import it, which asks.");
        } else if (!rows.problems().isEmpty()) {
            refuse(Sentences.bullets(rows.problems()));
        } else {
            int first = cells.tests().size();
            SeriesTarget target = new SeriesTarget(session.project(), series);
            session.edit(PASTE, () -> target.add(rows.tests()));
            cells.forgetEmptyColumns();
            grid.refresh();
            grid.moveTo(first, 0);
            tell(Stream.concat(table.notes().stream(), target.notes().stream()).toList());
        }
    }

    private void tell(List<String> notes) {
        if (!notes.isEmpty()) {
            MessageDialog.openInformation(
                    shell, PASTE, Sentences.bullets(notes.stream().map(Sentences::of).toList()));
        }
    }

    private void refuse(String why) {
        MessageDialog.openError(shell, PASTE, "Nothing was pasted.\n\n" + why);
    }
}
