package org.shearline.ui.views.parts;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.shearline.api.Diagnostic;
import org.shearline.ui.views.analysis.Field;
import org.shearline.ui.views.analysis.Listing;

/** A virtual table that sorts by a click on a header. */
final class ListingTable {
    static final Listing EMPTY = Listing.plain("Cases", 0, List.of());

    private static final Color FADED = new Color(150, 150, 150);
    private static final int SAMPLES = 12;
    private static final int PADDING = 22;
    private static final int WIDEST = 260;
    private static final int WIDEST_LAST = 1200;

    private final Table table;
    private Listing listing = EMPTY;
    private List<IntFunction<String>> texts = List.of();

    /** For each column, the length of the shortest text that it has not been sized for. */
    private int[] unseen = {};

    private int[] order = {};
    private boolean stale;

    ListingTable(Composite parent, IntConsumer selected) {
        table = new Table(parent, SWT.VIRTUAL | SWT.MULTI | SWT.FULL_SELECTION);
        table.setHeaderVisible(true);
        table.setLinesVisible(true);
        table.setHeaderForeground(table.getDisplay().getSystemColor(SWT.COLOR_LIST_FOREGROUND));
        table.addListener(SWT.SetData, event -> fill((TableItem) event.item, event.index));
        table.addListener(
                SWT.Selection,
                event -> {
                    if (table.getSelectionCount() == 1) {
                        selected.accept(order[table.getSelectionIndex()]);
                    }
                });
    }

    Table control() {
        return table;
    }

    Listing listing() {
        return listing;
    }

    /** Keeps the widths, the sorting and the place while the columns stay the same. */
    void show(Listing shown) {
        boolean sameColumns = headings(shown).equals(headings(listing));
        if (!sameColumns || shown.rows() < listing.rows()) {
            // GTK asks for the data of rows that it is removing.
            order = new int[0];
            table.removeAll();
        }
        listing = shown;
        stale = false;
        int[] samples = samples(shown.rows());
        texts = shown.fields().stream().map(field -> field.texts(samples)).toList();
        if (!sameColumns) {
            createColumns(samples);
        }
        widenColumns(samples);
        arrangeRows();
    }

    void markStale() {
        if (!stale) {
            stale = true;
            table.clearAll();
        }
    }

    /** The selected rows in the order shown, or all if none is selected. */
    int[] chosenRows() {
        return table.getSelectionCount() == 0
                ? order.clone()
                : Arrays.stream(table.getSelectionIndices()).sorted().map(i -> order[i]).toArray();
    }

    private static List<String> headings(Listing listing) {
        return listing.fields().stream().map(Field::heading).toList();
    }

    private void createColumns(int... samples) {
        table.setRedraw(false);
        table.setSortColumn(null);
        Arrays.stream(table.getColumns()).forEach(TableColumn::dispose);
        listing.fields().forEach(field -> createColumn(field, samples));
        unseen = new int[table.getColumnCount()];
        table.setRedraw(true);
    }

    /** The first rows, and some from all down the table. */
    private static int[] samples(int rows) {
        return IntStream.rangeClosed(0, SAMPLES)
                .flatMap(i -> IntStream.of(i, i * (rows - 1) / SAMPLES))
                .filter(row -> row >= 0 && row < rows)
                .distinct()
                .toArray();
    }

    /** A number that is cut off reads as another, so columns grow with their texts. */
    private void widenColumns(int... samples) {
        GC ruler = new GC(table);
        try {
            for (int i = 0; i < unseen.length; i++) {
                String text =
                        Arrays.stream(samples)
                                .mapToObj(texts.get(i))
                                .max(Comparator.comparingInt(String::length))
                                .orElse("");
                if (text.length() >= unseen[i]) {
                    unseen[i] = text.length() + 1;
                    TableColumn column = table.getColumn(i);
                    int heading = ruler.stringExtent(column.getText()).x + PADDING / 3;
                    int cell = ruler.stringExtent(text).x + (i == 0 ? PADDING : 0);
                    int widest = i == unseen.length - 1 ? WIDEST_LAST : WIDEST;
                    column.setWidth(Math.min(widest, Math.max(heading, cell) + PADDING));
                }
            }
        } finally {
            ruler.dispose();
        }
    }

    private void createColumn(Field field, int... samples) {
        boolean text =
                Arrays.stream(samples).anyMatch(row -> field.cell().apply(row) instanceof String);
        TableColumn column = new TableColumn(table, text ? SWT.LEFT : SWT.RIGHT);

        column.setText(LegacyActionTools.escapeMnemonics(field.heading()));
        column.setToolTipText(LegacyActionTools.escapeMnemonics(field.meaning()));

        column.addListener(SWT.Selection, event -> sortBy(column));
    }

    private void sortBy(TableColumn column) {
        boolean again = table.getSortColumn() == column && table.getSortDirection() == SWT.UP;
        table.setSortColumn(column);
        table.setSortDirection(again ? SWT.DOWN : SWT.UP);
        table.deselectAll();
        arrangeRows();
        table.setTopIndex(0);
    }

    private void arrangeRows() {
        TableColumn sorted = table.getSortColumn();

        order =
                sorted == null
                        ? IntStream.range(0, listing.rows()).toArray()
                        : listing.order(table.indexOf(sorted), table.getSortDirection() == SWT.UP);
        table.clearAll();
        table.setItemCount(listing.rows());
    }

    private void fill(TableItem item, int index) {
        if (index < 0 || index >= order.length) {
            return;
        }
        int row = order[index];
        item.setText(texts.stream().map(text -> text.apply(row)).toArray(String[]::new));
        item.setImage(icon(row));
        item.setForeground(stale ? FADED : null);
    }

    private Image icon(int row) {
        return listing.diagnostics().apply(row).stream()
                .map(Diagnostic::severity)
                .max(Comparator.naturalOrder())
                .map(Icons::of)
                .orElse(null);
    }
}
