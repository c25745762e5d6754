package org.shearline.ui.internal.values;

import java.util.List;
import java.util.Optional;
import org.shearline.api.Input;
import org.shearline.api.Quantities;
import org.shearline.api.Quantity;
import org.shearline.api.Solver;
import org.shearline.api.SolverDescriptor;
import org.shearline.engine.SolverCatalog;
import org.shearline.engine.dropins.Dropins;
import org.shearline.tables.series.TestQuantities;

/** What the installed solvers declare. */
public final class Installed {
    private Installed() {}

    /** The solvers of the running product; drop-ins come and go. */
    public static SolverCatalog catalog() {
        return Dropins.running().catalog();
    }

    /** Every solver's declaration. */
    public static List<SolverDescriptor> solvers() {
        return catalog().solvers().stream().map(Solver::descriptor).toList();
    }

    /** The declaration of a solver; empty if it is missing or the id is null. */
    public static Optional<SolverDescriptor> solver(String id) {
        return catalog().find(id).map(Solver::descriptor);
    }

    /** The standard inputs, then the others that some solver takes. */
    public static List<Quantity> inputs() {
        return TestQuantities.of(catalog());
    }

    /** How to show the values of a key. One that nothing declares is free text under that name. */
    public static Measure measure(String key) {
        return Measure.of(
                solvers().stream()
                        .flatMap(solver -> solver.input(key).stream())
                        .map(Input::quantity)
                        .findFirst()
                        .or(() -> Quantities.find(key))
                        .orElseGet(
                                () ->
                                        Quantity.text("value", key)
                                                .withMeaning("No installed solver takes it.")));
    }
}
