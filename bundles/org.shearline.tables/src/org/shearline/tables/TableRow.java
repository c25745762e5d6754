package org.shearline.tables;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One row of a table: one case or one test.
 *
 * @param line of the file, or row of the sheet, from 1
 * @param values by key: a {@link Double} in the key's unit, or a {@link String}. An empty cell has
 *     no entry. Limits are not checked
 * @param uncertainties by key, from cells such as {@code 1.98+-0.05}, in the key's unit
 * @param material the name in the {@code material} column
 * @param carried the text of every other column by heading, the material's included
 * @param problems why the row cannot be used, each with its line and column; else empty
 */
public record TableRow(
        int line,
        Map<String, Object> values,
        Map<String, Double> uncertainties,
        Optional<String> material,
        Map<String, String> carried,
        List<String> problems) {

    /** Copies the collections, in their order. */
    public TableRow {
        values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
        uncertainties = Collections.unmodifiableMap(new LinkedHashMap<>(uncertainties));
        carried = Collections.unmodifiableMap(new LinkedHashMap<>(carried));
        problems = List.copyOf(problems);
    }

    public boolean failed() {
        return !problems.isEmpty();
    }
}
