package org.shearline.report.plots;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.shearline.api.Output;
import org.shearline.api.Quantities;
import org.shearline.api.Quantity;
import org.shearline.api.unit.Units;
import org.shearline.engine.Case;
import org.shearline.engine.CaseResult;
import org.shearline.engine.ResultSet;

/** What tells the cases of a result apart, worked out once for all its figures. */
final class CaseTable {

    private final ResultSet results;
    private final List<Output> outputs;
    private final Map<String, Column> varying = new LinkedHashMap<>();
    private final List<Column> factors;
    private final List<Column> conditions;

    CaseTable(ResultSet results) {
        this.results = results;
        outputs = results.outputs();
        for (String key : results.varyingKeys()) {
            varying.put(key, new Column(key, quantity(key), results.cases()));
        }
        factors =
                Stream.concat(
                                Stream.of(Case.MATERIAL, Case.TOOL),
                                results.plan().sweptKeys().stream())
                        .distinct()
                        .flatMap(key -> column(key).stream())
                        .toList();
        conditions =
                varying.values().stream()
                        .filter(this::isCondition)
                        .filter(column -> factors.stream().noneMatch(f -> follows(column, f)))
                        .toList();
    }

    /** A carried column that no one declares is known by its heading alone. */
    private Quantity quantity(String key) {
        String words = key.replace('_', ' ');
        String label =
                words.isEmpty() ? "" : Character.toUpperCase(words.charAt(0)) + words.substring(1);
        return results.quantity(key).orElse(Quantity.number("carried", "", label, Units.NONE));
    }

    ResultSet results() {
        return results;
    }

    int size() {
        return results.cases().size();
    }

    CaseResult get(int index) {
        return results.cases().get(index);
    }

    /** The outputs that some case has. */
    List<Output> outputs() {
        return outputs;
    }

    List<Output> outputs(Predicate<Output> wanted) {
        return outputs.stream().filter(wanted).toList();
    }

    Optional<Output> output(String key) {
        return outputs(output -> output.key().equals(key)).stream().findFirst();
    }

    List<Column> columns() {
        return List.copyOf(varying.values());
    }

    Optional<Column> column(String key) {
        return Optional.ofNullable(varying.get(key));
    }

    /** The dimensions of the study's grid: material, tool and sweeps. */
    List<Column> factors() {
        return factors;
    }

    /** What the experimenter set in a table of tests, as against what was observed. */
    List<Column> conditions() {
        return conditions;
    }

    private boolean isCondition(Column column) {
        String key = column.key();
        boolean observed =
                key.startsWith("measured_")
                        || key.equals(Quantities.CHIP_COMPRESSION.key())
                        || key.equals(Quantities.CHIP_THICKNESS.key())
                        || "note".equals(key);
        boolean declared =
                results.descriptor().input(key).isPresent() || Quantities.find(key).isPresent();
        return !observed && (declared || !column.isNumeric() && 2 * column.levelCount() <= size());
    }

    /** Whether a column only repeats a factor, as a material's strength repeats its name. */
    private boolean follows(Column column, Column factor) {
        if (column.levelCount() > factor.levelCount()) {
            return false;
        }
        int[] seen = new int[factor.levelCount()];
        for (int i = 0; i < size(); i++) {
            int earlier = seen[factor.level(i)];
            if (earlier != 0 && earlier != column.level(i) + 1) {
                return false;
            }
            seen[factor.level(i)] = column.level(i) + 1;
        }
        return true;
    }

    /** The longest sweep; or else the preferred input of a table; or else what varies most. */
    Optional<Column> usualX(Quantity preferred) {
        return richest(factors(), Column::isNumeric)
                .or(() -> column(preferred.key()).filter(conditions::contains))
                .or(() -> richest(conditions, Column::isNumeric))
                .or(() -> richest(factors(), column -> true))
                .or(() -> richest(columns(), Column::isNumeric))
                .or(() -> richest(columns(), column -> true));
    }

    private static Optional<Column> richest(List<Column> columns, Predicate<Column> wanted) {
        return columns.stream().filter(wanted).max(Comparator.comparingInt(Column::levelCount));
    }
}
