package org.shearline.ui.lab.internal.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.shearline.api.Quantity;
import org.shearline.api.unit.Unit;
import org.shearline.api.unit.Units;
import org.shearline.tables.TableColumn;
import org.shearline.tables.TableOptions;
import org.shearline.tables.TableReader;
import org.shearline.ui.lab.internal.common.Controls;

/** Lists what each column was taken for, and corrects the selected one. */
final class ColumnsPane {
    private static final String CARRIED = "(kept as a note)";

    private final List<Quantity> quantities = new ArrayList<>();
    private final BiConsumer<TableColumn, String> corrected;
    private final Table list;
    private final Combo meaning;
    private final Combo unit;
    private final Button reversed;
    private List<TableColumn> columns = List.of();

    /** The listener gets a column and its key, with a unit if the user has chosen one. */
    ColumnsPane(Composite parent, List<Quantity> known, BiConsumer<TableColumn, String> corrected) {
        this.corrected = corrected;
        quantities.addAll(known);
        quantities.add(TableReader.MATERIAL);
        quantities.sort(Comparator.comparing(Quantity::label, String.CASE_INSENSITIVE_ORDER));
        Composite pane = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().applyTo(pane);
        Controls.label(pane, "Columns of the file; select one to correct it");
        list = createList(pane);
        list.addListener(SWT.Selection, event -> showSelected());
        Composite row = Controls.row(pane, 5);
        meaning = Controls.combo(row, "It holds", SWT.READ_ONLY);
        meaning.add(CARRIED);
        quantities.forEach(quantity -> meaning.add(quantity.label()));
        meaning.addListener(SWT.Selection, event -> meaningChosen());
        unit = Controls.combo(row, "in", SWT.READ_ONLY);
        GridDataFactory.swtDefaults().hint(80, SWT.DEFAULT).applyTo(unit);
        unit.addListener(SWT.Selection, event -> detailChosen());
        reversed = new Button(row, SWT.CHECK);
        reversed.setText("Reverse");

        reversed.setToolTipText("Reverse the sign of the column's numbers");
        reversed.addListener(SWT.Selection, event -> detailChosen());
        showSelected();
    }

    private static Table createList(Composite parent) {
        Composite holder = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(holder);
        TableColumnLayout layout = new TableColumnLayout();
        holder.setLayout(layout);
        Table list = new Table(holder, SWT.BORDER | SWT.SINGLE | SWT.FULL_SELECTION);
        list.setHeaderVisible(true);
        List<String> headings = List.of("Column", "Holds", "Unit");
        int[] weights = {39, 44, 17};
        for (int i = 0; i < weights.length; i++) {
            var column = new org.eclipse.swt.widgets.TableColumn(list, SWT.LEFT);
            column.setText(headings.get(i));
            layout.setColumnData(column, new ColumnWeightData(weights[i]));
        }
        return list;
    }

    /** Keeps the selection, or moves it on to the first column that is in doubt. */
    void show(List<TableColumn> shown) {
        int kept = Math.max(0, Math.min(list.getSelectionIndex(), shown.size() - 1));
        columns = shown;
        list.removeAll();
        for (TableColumn column : columns) {
            TableItem item = new TableItem(list, SWT.NONE);
            String label =
                    column.quantity()
                            .map(Quantity::label)
                            .orElse(column.doubtful() ? "?" : CARRIED);
            item.setText(0, column.heading());
            item.setText(1, column.prefix() + label);
            item.setText(
                    2,
                    column.quantity().isPresent() && !column.doubtful()
                            ? column.unit().symbol()
                            : "");
            if (column.doubtful()) {
                item.setImage(1, JFaceResources.getImage(Dialog.DLG_IMG_MESSAGE_ERROR));
            }
        }
        list.setSelection(
                IntStream.range(0, columns.size())
                        .filter(i -> columns.get(i).doubtful())
                        .findFirst()
                        .orElse(kept));
        showSelected();
    }

    private Optional<TableColumn> selected() {
        int index = list.getSelectionIndex();
        return index < 0 ? Optional.empty() : Optional.of(columns.get(index));
    }

    private void showSelected() {
        Optional<Quantity> quantity = selected().flatMap(TableColumn::quantity);
        boolean settled = selected().filter(column -> !column.doubtful()).isPresent();
        meaning.setEnabled(selected().isPresent());
        meaning.deselectAll();
        if (settled || quantity.isPresent()) {
            meaning.select(quantity.map(quantities::indexOf).orElse(-1) + 1);
        }
        unit.setItems(
                quantity.filter(Quantity::isNumber).map(ColumnsPane::units).orElse(new String[0]));
        unit.setEnabled(unit.getItemCount() > 1 || unit.getItemCount() == 1 && !settled);
        reversed.setEnabled(settled && quantity.filter(Quantity::isNumber).isPresent());
        reversed.setSelection(selected().filter(TableColumn::reversed).isPresent());
        if (settled) {
            unit.select(unit.indexOf(name(selected().orElseThrow().unit())));
        }
    }

    private static String[] units(Quantity quantity) {
        List<Unit> units = new ArrayList<>(List.of(quantity.unit()));
        Units.all().stream()
                .filter(each -> each.kind().equals(quantity.unit().kind()) && !units.contains(each))
                .forEach(units::add);
        return units.stream().map(ColumnsPane::name).toArray(String[]::new);
    }

    private static String name(Unit unit) {
        return unit.symbol().isEmpty() ? "-" : unit.symbol();
    }

    private void meaningChosen() {
        int index = meaning.getSelectionIndex();
        String key = index < 1 ? TableOptions.CARRY : quantities.get(index - 1).key();
        selected().ifPresent(column -> corrected.accept(column, key));
    }

    private void detailChosen() {
        int index = meaning.getSelectionIndex();
        if (index > 0) {
            String sign = reversed.getSelection() ? TableOptions.REVERSE : "";
            String key = sign + quantities.get(index - 1).key() + " [" + unit.getText() + "]";
            selected().ifPresent(column -> corrected.accept(column, key));
        }
    }
}
