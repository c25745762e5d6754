package org.shearline.cli.solve;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.shearline.api.Diagnostic;
import org.shearline.api.InputException;
import org.shearline.api.SolverDescriptor;
import org.shearline.engine.Layer;
import org.shearline.engine.Spread;
import org.shearline.model.Material;
import org.shearline.model.content.Labels;
import org.shearline.model.content.Values;
import org.shearline.tables.Table;
import org.shearline.tables.TableRow;

/** Turns the rows of a table into layers of a plan, when they are asked for and on any thread. */
final class TableCases {
    /** Only text that is written back the same becomes a number: "007" and "1.10" stay labels. */
    private static final Pattern PLAIN_NUMBER =
            Pattern.compile("-?(?:0|[1-9]\\d{0,5})(?:\\.\\d{0,3}[1-9])?");

    private static final int MOST_MATERIALS_NAMED = 10;

    private final Table table;
    private final SolverDescriptor solver;
    private final Map<String, Map<String, Object>> constants = new HashMap<>();

    TableCases(Table table, SolverDescriptor solver, List<Material> library) {
        this.table = table;
        this.solver = solver;
        for (Material material : library) {
            constants.putIfAbsent(plain(Labels.name(material)), Values.of(material));
        }
    }

    /** The first few of these materials that the library does not have. */
    List<String> unknown(List<String> names) {
        return names.stream()
                .filter(name -> !constants.containsKey(plain(name)))
                .limit(MOST_MATERIALS_NAMED)
                .toList();
    }

    Layer layer(int index) {
        TableRow row = table.row(index);
        Layer layer = new Layer(solver).place(table.source() + ":" + row.line());
        String material = row.material().orElse(null);
        boolean known = material != null && constants.containsKey(plain(material));
        row.carried().forEach((heading, text) -> carry(layer, heading, text));
        if (known) {
            layer.constants(constants.get(plain(material)));
        }
        layer.take(row.values());
        row.uncertainties().forEach((key, amount) -> layer.spread(key, new Spread(amount, false)));
        for (String problem : row.problems()) {
            layer.problem(Diagnostic.error(InputException.INVALID, problem));
        }
        return layer;
    }

    private static void carry(Layer layer, String heading, String text) {
        layer.carry(heading, PLAIN_NUMBER.matcher(text).matches() ? Double.valueOf(text) : text);
    }

    private static String plain(String name) {
        return name.strip().toLowerCase(Locale.ROOT);
    }
}
