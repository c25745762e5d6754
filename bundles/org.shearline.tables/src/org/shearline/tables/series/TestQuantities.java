package org.shearline.tables.series;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.shearline.api.Input;
import org.shearline.api.Quantities;
import org.shearline.api.Quantity;
import org.shearline.api.Solver;
import org.shearline.engine.SolverCatalog;

/** What a measured test can hold. */
public final class TestQuantities {
    private TestQuantities() {}

    /** The standard quantities that are no results, then the other inputs of these solvers. */
    public static List<Quantity> of(SolverCatalog catalog) {
        Map<String, Quantity> byKey = new LinkedHashMap<>();
        // The standard results come last, from the cutting force on.
        Quantities.all().stream()
                .takeWhile(quantity -> !quantity.equals(Quantities.CUTTING_FORCE))
                .forEach(quantity -> byKey.put(quantity.key(), quantity));
        for (Solver solver : catalog.solvers()) {
            for (Input input : solver.descriptor().inputs()) {
                byKey.putIfAbsent(input.key(), input.quantity());
            }
        }
        return List.copyOf(byKey.values());
    }
}
