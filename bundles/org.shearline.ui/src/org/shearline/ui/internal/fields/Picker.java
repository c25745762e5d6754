package org.shearline.ui.internal.fields;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.shearline.api.Quantity;
import org.shearline.ui.internal.values.Measure;

/** A dialog for choosing one or several of many things, with a search field. */
public final class Picker<T> extends Dialog {
    private final String title;
    private final String message;
    private final List<T> items;
    private final Set<T> chosen = new LinkedHashSet<>();
    private final Function<T, String> name;
    private final Function<T, String> detail;
    private List<T> listed;
    private boolean several;
    private Table table;

    /** The name and the detail are the two columns, and both are searched. */
    public Picker(
            Shell shell,
            String title,
            String message,
            List<T> items,
            Function<T, String> name,
            Function<T, String> detail) {
        super(shell);
        this.title = title;
        this.message = message;
        this.items = List.copyOf(items);
        this.name = name;
        this.detail = detail;
    }

    /** A picker of quantities. */
    public static Picker<Quantity> ofQuantities(
            Shell shell, String title, String message, List<Quantity> quantities) {
        return new Picker<>(
                shell, title, message, quantities, q -> Measure.of(q).title(), Quantity::meaning);
    }

    /** Lets the user tick any number; empty if the dialog is cancelled. */
    public Optional<List<T>> several(Collection<? extends T> ticked) {
        several = true;
        ticked.stream().filter(items::contains).forEach(chosen::add);
        return open() == OK ? Optional.of(List.copyOf(chosen)) : Optional.empty();
    }

    /** Lets the user choose one. */
    public Optional<T> one() {
        return open() == OK ? chosen.stream().findFirst() : Optional.empty();
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        getShell().setText(title);
        Composite area = (Composite) super.createDialogArea(parent);
        GridDataFactory wide = GridDataFactory.fillDefaults().grab(true, false);
        wide.hint(convertWidthInCharsToPixels(90), SWT.DEFAULT);
        Label label = new Label(area, SWT.WRAP);
        label.setText(message.replace("&", "&&"));
        wide.applyTo(label);
        Text search = new Text(area, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
        search.setMessage("Search");
        wide.applyTo(search);
        createTable(area);
        search.addListener(SWT.Modify, event -> list(search.getText()));
        search.addListener(
                SWT.KeyDown,
                event -> {
                    if (event.keyCode == SWT.ARROW_DOWN) {
                        table.setFocus();
                    }
                });
        list("");
        return area;
    }

    @Override
    protected void okPressed() {
        // With nothing ticked, the highlighted line is what the user means.
        if (chosen.isEmpty() && table.getSelectionIndex() >= 0) {
            chosen.add(listed.get(table.getSelectionIndex()));
        }
        super.okPressed();
    }

    private void createTable(Composite area) {
        Composite holder = new Composite(area, SWT.NONE);
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(Sheet.NARROW, convertHeightInCharsToPixels(20))
                .applyTo(holder);
        int style = SWT.BORDER | SWT.VIRTUAL | SWT.FULL_SELECTION | (several ? SWT.CHECK : 0);
        table = new Table(holder, style);
        TableColumnLayout columns = new TableColumnLayout();
        columns.setColumnData(new TableColumn(table, SWT.LEFT), new ColumnWeightData(2));
        columns.setColumnData(new TableColumn(table, SWT.LEFT), new ColumnWeightData(3));
        holder.setLayout(columns);
        table.addListener(SWT.SetData, event -> fill((TableItem) event.item, event.index));
        table.addListener(SWT.Selection, this::tick);
        table.addListener(SWT.DefaultSelection, event -> okPressed());
    }

    private void fill(TableItem row, int index) {
        T item = listed.get(index);
        row.setText(new String[] {name.apply(item), detail.apply(item)});
        row.setForeground(1, Tone.HINT.on(table));
        row.setChecked(chosen.contains(item));
    }

    private void tick(Event event) {
        if (event.detail == SWT.CHECK && event.item instanceof TableItem row) {
            T item = listed.get(table.indexOf(row));
            if (row.getChecked()) {
                chosen.add(item);
            } else {
                chosen.remove(item);
                table.deselectAll();
            }
        }
    }

    private void list(String search) {
        String wanted = search.strip().toLowerCase(Locale.ROOT);
        Predicate<String> fits = text -> text.toLowerCase(Locale.ROOT).contains(wanted);
        listed =
                Stream.concat(
                                items.stream().filter(item -> fits.test(name.apply(item))),
                                items.stream().filter(item -> fits.test(detail.apply(item))))
                        .distinct()
                        .toList();
        table.removeAll();
        table.setItemCount(listed.size());
        if (!wanted.isEmpty()) {
            table.select(0);
        }
    }
}
