package org.shearline.engine;

import java.util.List;
import java.util.Optional;
import org.shearline.api.Solver;

/** The solvers that are installed. */
public interface SolverCatalog {
    /** No two have the same id. */
    List<Solver> solvers();

    /** One sentence for each bundle or solver that was refused, with the reason. */
    default List<String> problems() {
        return List.of();
    }

    default Optional<Solver> find(String id) {
        return solvers().stream().filter(solver -> solver.descriptor().id().equals(id)).findFirst();
    }

    /** The solver, or a {@link PlanException} that says which ones there are. */
    default Solver require(String id) {
        return find(id).orElseThrow(() -> missing(id));
    }

    private PlanException missing(String id) {
        List<String> ids = solvers().stream().map(solver -> solver.descriptor().id()).toList();
        return new PlanException(
                "The solver '"
                        + id
                        + "' is not installed."
                        + Suggestions.didYouMean(id, ids)
                        + " Installed: "
                        + String.join(", ", ids)
                        + ".");
    }

    /** A fixed catalog, for use without OSGi. */
    static SolverCatalog of(Solver... solvers) {
        List<Solver> fixed = List.of(solvers);
        return () -> fixed;
    }
}
