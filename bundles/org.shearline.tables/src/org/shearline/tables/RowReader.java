package org.shearline.tables;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.shearline.api.Quantity;
import org.shearline.api.unit.Numbers;
import org.shearline.api.unit.Unit;
import org.shearline.api.unit.ValueException;
import org.shearline.tables.input.DecimalMark;
import org.shearline.tables.input.Delimiter;
import org.shearline.tables.input.NumberText;
import org.shearline.tables.input.PlainNumber;
import org.shearline.tables.input.ReadProblem;
import org.shearline.tables.internal.grid.Cell;
import org.shearline.tables.internal.grid.GridRow;

/** Turns the cells of a row into values in their keys' units. */
record RowReader(TableSource source, List<TableColumn> columns, DecimalMark mark) {
    private static final Pattern PLUS_MINUS = Pattern.compile("±|\\+/?-");
    private static final int QUOTED_LENGTH = 40;

    /** No unit takes a smaller number to infinity. */
    private static final double LARGEST_PLAIN = 1e100;

    static boolean isCarried(TableColumn column) {
        return column.quantity().map(TableReader.MATERIAL::equals).orElse(true);
    }

    TableRow read(GridRow row) {
        List<Cell> cells = withWholeRemark(row.cells());
        Map<String, Object> values = new LinkedHashMap<>();
        Map<String, Double> uncertainties = new LinkedHashMap<>();
        Map<String, String> carried = new LinkedHashMap<>();
        List<String> problems = new ArrayList<>();
        for (TableColumn column : columns) {
            Cell cell = GridRow.at(cells, column.index());
            if (isCarried(column)) {
                carried.put(column.heading(), cell.text());
            }
            if (column.quantity().isEmpty() || NumberText.isMissing(cell.text())) {
                continue;
            }
            try {
                readCell(cell, column, values, uncertainties);
            } catch (ValueException e) {
                problems.add(at(row) + column.describe() + ": " + e.getMessage());
            }
        }
        Optional<String> misfit = misfit(cells.size());
        if (misfit.isPresent()) {
            values.clear();
            uncertainties.clear();
            problems = List.of(at(row) + misfit.get());
        }
        Optional<String> material =
                Optional.ofNullable((String) values.remove(TableReader.MATERIAL.key()));
        return new TableRow(row.line(), values, uncertainties, material, carried, problems);
    }

    /**
     * Rejoins a remark in the last column that has a comma but no quotation marks. The row's
     * decimal points show that the comma did not split a number.
     */
    private List<Cell> withWholeRemark(List<Cell> cells) {
        int last = lastColumn().index();
        if (!source.isSeparatedBy(Delimiter.COMMA)
                || cells.size() <= last + 1
                || lastColumn().quantity().isPresent()) {
            return cells;
        }
        List<Cell> whole = new ArrayList<>(cells.subList(0, last));
        List<String> remark = cells.stream().skip(last).map(Cell::text).toList();
        boolean words = !NumberText.isMissing(remark.get(0)) && !NumberText.isBare(remark.get(0));
        if (!words || whole.stream().noneMatch(cell -> cell.text().matches("-?\\d+\\.\\d+"))) {
            return cells;
        }
        whole.add(Cell.ofText(String.join(", ", remark)));
        return whole;
    }

    private TableColumn lastColumn() {
        return columns.get(columns.size() - 1);
    }

    private String at(GridRow row) {
        return ReadProblem.place(source.name(), row.line()) + ": ";
    }

    /** Why so many cells cannot be put under their headings. */
    private Optional<String> misfit(int cells) {
        int headings = lastColumn().index() + 1;
        String rule;
        if (source.isSeparatedBy(Delimiter.COMMA) && cells > headings) {
            rule =
                    "commas separate the cells, a decimal comma or a comma in text must be inside quotation marks";
        } else if (source.isSeparatedBy(Delimiter.SPACE) && cells != headings) {
            rule =
                    "spaces separate the cells, an empty one needs a dash, and text with a space needs quotation marks";
        } else {
            return Optional.empty();
        }
        return Optional.of(
                "the row has " + cells + " cells under " + headings + " headings; where " + rule);
    }

    private void readCell(
            Cell cell,
            TableColumn column,
            Map<String, Object> values,
            Map<String, Double> uncertainties) {
        Quantity quantity = column.quantity().orElseThrow();
        if (!quantity.isNumber()) {
            values.put(quantity.key(), quantity.parse(cell.text().replace('\n', ' ')));
            return;
        }
        DecimalMark used = cell.typed() ? DecimalMark.POINT : mark;
        double plain = PlainNumber.parse(cell.text(), 0, cell.text().length(), used);
        if (Math.abs(plain) < LARGEST_PLAIN && !column.inverse()) {
            values.put(
                    quantity.key(), column.signed(column.unit().convert(plain, quantity.unit())));
            return;
        }
        String[] parts = PLUS_MINUS.split(cell.text(), 2);
        String number = canonical(parts[0], used, cell);
        String spread = parts.length > 1 ? canonical(parts[1], used, cell) : "";
        boolean relative = spread.endsWith("%") && !"%".equals(quantity.unit().symbol());
        // In "1.98 ± 0.05 kN" the unit at the end holds for both numbers.
        Unit shared =
                spread.isEmpty() || relative
                        ? column.unit()
                        : Numbers.unitOf(spread, column.unit());
        double value = column.signed(Numbers.parse(number, shared, quantity.unit()));
        double stored = column.inverse() ? inverse(value) : value;
        values.put(quantity.key(), stored);
        if (!spread.isEmpty()) {
            double size =
                    relative
                            ? value * Numbers.parse(spread.replace("%", "")) / 100
                            : Numbers.parseDifference(
                                    spread, Numbers.unitOf(number, shared), quantity.unit());
            double carriedOver = column.inverse() ? size * stored * stored : size;
            uncertainties.put(quantity.key(), Numbers.tidy(Math.abs(carriedOver)));
        }
    }

    private static String canonical(String text, DecimalMark mark, Cell cell) {
        return NumberText.of(text)
                .filter(NumberText::isWellFormed)
                .map(number -> number.canonical(mark) + number.rest())
                .orElseThrow(() -> new ValueException("'" + shortened(cell) + "' is not a number"));
    }

    private static String shortened(Cell cell) {
        String text = cell.text().replace('\n', ' ');
        return text.length() > QUOTED_LENGTH ? text.substring(0, QUOTED_LENGTH) + "…" : text;
    }

    private static double inverse(double ratio) {
        if (!Double.isFinite(1 / ratio)) {
            throw new ValueException("a chip ratio of 0 has no inverse");
        }
        return Numbers.tidy(1 / ratio);
    }
}
