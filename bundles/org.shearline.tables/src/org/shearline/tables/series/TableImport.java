package org.shearline.tables.series;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.shearline.api.Quantities;
import org.shearline.api.Quantity;
import org.shearline.api.unit.Numbers;
import org.shearline.model.content.Values;
import org.shearline.tables.Table;
import org.shearline.tables.TableColumn;
import org.shearline.tables.TableRow;
import org.shearline.tables.input.Limit;
import org.shearline.tables.input.ReadException;
import org.shearline.tables.input.ReadProblem;
import org.shearline.tables.series.SeriesTarget.NewTest;

/**
 * The tests that a table would add to a series.
 *
 * @param problems one for each row that is left out, with its line
 */
public record TableImport(List<NewTest> tests, List<String> problems) {
    /** Copies the lists. */
    public TableImport {
        tests = List.copyOf(tests);
        problems = List.copyOf(problems);
    }

    /**
     * Checks every row, and changes no project.
     *
     * @param known the quantities that the table was read with
     * @param fill what a row lacks is taken from here
     */
    public static TableImport of(Table table, Collection<Quantity> known, NewTest fill) {
        Map<String, String> carriedKeys = carriedKeys(table, known);
        List<NewTest> tests = new ArrayList<>();
        List<String> problems = new ArrayList<>();
        for (int i = 0; i < table.size(); i++) {
            TableRow row = table.row(i);
            List<String> own = problemsOf(table, row);
            if (own.isEmpty()) {
                tests.add(test(row, carriedKeys, fill));
            } else {
                problems.add(String.join("\n", own));
            }
        }
        return new TableImport(tests, problems);
    }

    /** Refuses a table that is more than a project file should hold. */
    public static void checkSize(Table table) throws ReadException {
        Limit.IMPORTED_CELLS.check((long) table.size() * table.columns().size(), table.source());
    }

    /** Why a row cannot be a test: a cell that is unreadable or impossible, or no value at all. */
    public static List<String> problemsOf(Table table, TableRow row) {
        List<String> problems = new ArrayList<>(row.problems());
        String place = ReadProblem.place(table.source(), row.line()) + ": ";
        for (TableColumn column : table.columns()) {
            column.quantity()
                    .filter(quantity -> row.values().containsKey(quantity.key()))
                    .flatMap(quantity -> quantity.problemWith(row.values().get(quantity.key())))
                    .ifPresent(cause -> problems.add(place + column.describe() + ": " + cause));
        }
        if (problems.isEmpty() && row.values().isEmpty()) {
            problems.add(place + "the row has no value in any known column");
        }
        return problems;
    }

    private static NewTest test(TableRow row, Map<String, String> carriedKeys, NewTest fill) {
        Map<String, Object> values = new LinkedHashMap<>(row.values());
        fill.values().forEach(values::putIfAbsent);

        row.uncertainties()
                .forEach(
                        (key, size) ->
                                values.put(
                                        key,
                                        Values.text(values.get(key)) + "+-" + Numbers.exact(size)));
        row.carried()
                .forEach(
                        (heading, text) -> {
                            if (!text.isEmpty() && carriedKeys.containsKey(heading)) {
                                values.put(carriedKeys.get(heading), text);
                            }
                        });
        return new NewTest(values, row.material().or(fill::material));
    }

    /** A carried column is stored under its heading, unless a solver would take that for a key. */
    private static Map<String, String> carriedKeys(Table table, Collection<Quantity> known) {
        Set<String> taken = new HashSet<>(Set.of("material", "tool"));
        known.forEach(quantity -> taken.add(quantity.key()));
        Quantities.all().forEach(quantity -> taken.add(quantity.key()));
        Map<String, String> keys = new HashMap<>();
        for (String heading : table.unmatched()) {
            keys.put(heading, taken.contains(heading) ? heading + " (carried)" : heading);
        }
        return keys;
    }
}
