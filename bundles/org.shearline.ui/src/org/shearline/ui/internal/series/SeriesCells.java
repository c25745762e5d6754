package org.shearline.ui.internal.series;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.shearline.api.Quantities;
import org.shearline.api.Quantity;
import org.shearline.api.unit.ValueException;
import org.shearline.model.CuttingTest;
import org.shearline.model.ModelFactory;
import org.shearline.model.TestSeries;
import org.shearline.model.content.Ids;
import org.shearline.model.file.Projects;
import org.shearline.ui.internal.fields.Binding;
import org.shearline.ui.internal.values.Installed;

/** A test series as rows and columns. One blank row after the last test takes a new one. */
final class SeriesCells {
    /** What an empty series starts with: an orthogonal cutting test. */
    private static final List<Quantity> USUAL =
            List.of(
                    Quantities.RAKE,
                    Quantities.SPEED,
                    Quantities.UNCUT_THICKNESS,
                    Quantities.WIDTH,
                    Quantities.CHIP_COMPRESSION,
                    Quantities.MEASURED_CUTTING_FORCE,
                    Quantities.MEASURED_THRUST_FORCE);

    private final TestSeries series;
    private final boolean materialFirst;
    private final Map<String, GridColumn> columns = new LinkedHashMap<>();

    SeriesCells(TestSeries series) {
        this.series = series;
        materialFirst = tests().stream().anyMatch(test -> test.getMaterial() != null);
        if (series.getTests().isEmpty()) {
            USUAL.forEach(quantity -> addColumn(quantity.key()));
        }
        findColumns();
    }

    List<CuttingTest> tests() {
        return series.getTests();
    }

    /** A column stays while the page does, even if it is empty. An unused material comes last. */
    List<GridColumn> columns() {
        List<GridColumn> all = new ArrayList<>(columns.values());
        all.add(materialFirst ? 0 : all.size(), GridColumn.MATERIAL);
        return all;
    }

    /** Adds a column for each key that the tests have gained. */
    void findColumns() {
        for (CuttingTest test : tests()) {
            test.getParameters().forEach(parameter -> addColumn(parameter.getKey()));
        }
    }

    void addColumn(String key) {
        if (key != null && !columns.containsKey(key)) {
            columns.put(key, new GridColumn(key, Installed.measure(key)));
        }
    }

    /** Keeps only the columns in which some test has a value. */
    void forgetEmptyColumns() {
        columns.clear();
        findColumns();
    }

    /** Drops a column; those of its values that remain bring it back. */
    void forgetColumn(GridColumn column) {
        columns.remove(column.key());
    }

    /** The place of the column with the key, or -1. */
    int indexOf(String key) {
        return columns().stream().map(GridColumn::key).toList().indexOf(key);
    }

    String text(int row, GridColumn column) {
        return row < tests().size() ? column.show(tests().get(row)) : "";
    }

    /** Ties a cell to the model. Text in the blank row adds a test. */
    Binding binding(int row, GridColumn column) {
        return Binding.of(
                () -> text(row, column),
                text -> {
                    Consumer<CuttingTest> change = column.parse(text, Projects.of(series));
                    return () -> {
                        if (row < tests().size() || !text.isBlank()) {
                            change.accept(testAt(row));
                        }
                    };
                });
    }

    /** The test of a row, added if it is the blank one. Call it inside an edit. */
    CuttingTest testAt(int row) {
        if (row >= tests().size()) {
            CuttingTest test = ModelFactory.eINSTANCE.createCuttingTest();
            test.setId(Ids.create("test"));
            tests().add(test);
            return test;
        }
        return tests().get(row);
    }

    /** The tests as tab-separated text under a line of headings. */
    String write(List<CuttingTest> chosen) {
        List<GridColumn> all = columns();
        StringJoiner lines = new StringJoiner("\n", "", "\n");
        lines.add(all.stream().map(c -> cell(c.fullHeading())).collect(Collectors.joining("\t")));
        for (CuttingTest test : chosen) {
            lines.add(all.stream().map(c -> cell(c.show(test))).collect(Collectors.joining("\t")));
        }
        return lines.toString();
    }

    /**
     * The change that fills cells from this one rightwards and down, as if each were typed.
     *
     * @throws ValueException naming the first cell that cannot be stored
     */
    Runnable parseBlock(String text, int firstRow, int firstColumn) {
        List<GridColumn> targets = columns().subList(firstColumn, columns().size());
        // One clear decimal comma, as in 0,25, settles those that could group thousands.
        boolean decimalCommas =
                Pattern.compile("(?m)(^|\t)-?(0,\\d+|\\d+,(\\d{1,2}|\\d{4,}))(\t|$)")
                        .matcher(text)
                        .find();
        List<List<Consumer<CuttingTest>>> rows = new ArrayList<>();
        for (String line : text.replaceFirst("[\r\n]+\\z", "").lines().toList()) {
            String[] cells = line.split("\t", -1);
            if (line.stripTrailing().split("\t").length > targets.size()) {
                throw new ValueException(
                        "the cells are "
                                + cells.length
                                + " columns wide, but from here the table has "
                                + targets.size()
                                + ". Add columns, or copy the cells with their headings");
            }
            List<Consumer<CuttingTest>> changes = new ArrayList<>();
            for (int i = 0; i < Math.min(cells.length, targets.size()); i++) {
                boolean isNumber = targets.get(i).measure().quantity().isNumber();
                String cell = decimalCommas && isNumber ? cells[i].replace(',', '.') : cells[i];
                changes.add(parseCell(cell, rows.size(), targets.get(i)));
            }
            rows.add(changes);
        }
        return () -> {
            for (int i = 0; i < rows.size(); i++) {
                CuttingTest test = testAt(firstRow + i);
                rows.get(i).forEach(change -> change.accept(test));
            }
        };
    }

    private Consumer<CuttingTest> parseCell(String cell, int row, GridColumn column) {
        try {
            return column.parse(
                    cell.strip().matches("(?i)-|–|na|n/a") ? "" : cell, Projects.of(series));
        } catch (ValueException e) {
            ValueException placed =
                    new ValueException(
                            "pasted row "
                                    + (row + 1)
                                    + ", "
                                    + column.measure().quantity().label()
                                    + ": "
                                    + e.getMessage());
            placed.initCause(e);
            throw placed;
        }
    }

    /** An apostrophe keeps a spreadsheet from taking the user's text for a formula. */
    private static String cell(String text) {
        String line = text.replaceAll("\\p{Cc}", " ");
        return line.matches("[=+@\"].*|-.*[^\\d.e+%-].*") ? "'" + line : line;
    }
}
