package org.shearline.ui.views.analysis;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.shearline.api.Diagnostic;
import org.shearline.api.unit.Numbers;

/**
 * One tab of the Results view: a table whose cells are made only when they are needed.
 *
 * @param diagnostics those of a row
 * @param pick what selecting a row chooses for the figures
 */
public record Listing(
        String title,
        int rows,
        List<Field> fields,
        IntFunction<List<Diagnostic>> diagnostics,
        Pick pick) {
    /** Copies the fields. */
    public Listing {
        fields = List.copyOf(fields);
    }

    /** Changes the choices for a selected row. */
    public interface Pick {
        Pick NOTHING = (choices, row) -> choices;
        Pick CASE = (choices, row) -> choices.with(Choices.CASE, Integer.toString(row));

        Choices apply(Choices choices, int row);
    }

    /** A table whose rows have no diagnostics and choose nothing. */
    public static Listing plain(String title, int rows, List<Field> fields) {
        return new Listing(title, rows, fields, row -> List.of(), Pick.NOTHING);
    }

    /** The messages of a row as one text. */
    static Field messages(IntFunction<List<Diagnostic>> diagnostics) {
        return Field.of(
                "Diagnostics",
                row ->
                        diagnostics.apply(row).stream()
                                .map(Diagnostic::message)
                                .collect(Collectors.joining(" · ")));
    }

    /** This table in the inch system. */
    public Listing inInches() {
        List<Field> converted = fields.stream().map(Field::inInches).toList();
        return new Listing(title, rows, converted, diagnostics, pick);
    }

    /** Rows as tab-separated text with a header, at full precision, for a spreadsheet. */
    public String text(int... chosen) {
        StringBuilder text = new StringBuilder(line(Field::heading));
        for (int row : chosen) {
            text.append(line(field -> field.cell().apply(row)));
        }
        return text.toString();
    }

    private String line(Function<Field, Object> cell) {
        return fields.stream()
                .map(cell)
                .map(Listing::plainText)
                .collect(Collectors.joining("\t", "", "\n"));
    }

    /** Keeps a text in one cell, and keeps a spreadsheet from running it as a formula. */
    private static String plainText(Object value) {
        if (value instanceof Number number) {
            return Numbers.exact(number.doubleValue());
        }
        if (value instanceof Amount amount) {
            return amount.unit().append(Numbers.exact(amount.value()));
        }
        String line = value == null ? "" : value.toString().replaceAll("\\R|\\t", " ");
        return line.matches("\\s*[=+\\-@\"].*") ? "'" + line : line;
    }

    /** The rows in the order of one column. Empty cells come last either way. */
    public int[] order(int column, boolean ascending) {
        Object[] keys = IntStream.range(0, rows).mapToObj(fields.get(column).cell()).toArray();
        Comparator<Object> byValue = Listing::compare;
        Comparator<Object> byKey = Comparator.nullsLast(ascending ? byValue : byValue.reversed());
        return IntStream.range(0, rows)
                .boxed()
                .sorted(Comparator.comparing(row -> keys[row], byKey))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    private static int compare(Object one, Object other) {
        if (one instanceof Number first && other instanceof Number second) {
            return Double.compare(first.doubleValue(), second.doubleValue());
        }
        if (one instanceof Amount first && other instanceof Amount second) {
            return Double.compare(first.value(), second.value());
        }
        if (one instanceof Number || other instanceof Number) {
            return one instanceof Number ? -1 : 1;
        }
        return one.toString().compareToIgnoreCase(other.toString());
    }
}
