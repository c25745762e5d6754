package org.shearline.api.law;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.shearline.api.Diagnostic;
import org.shearline.api.Input;
import org.shearline.api.InputException;
import org.shearline.api.Inputs;

/**
 * Gives the load on an orthogonal cut from its thickness, rake and speed. Register it as an OSGi
 * service, usually with {@code @Component}, and it becomes a choice of {@code law}. The solver
 * carries the load over to inclined elements.
 *
 * <p>It is called from several threads at once, so it keeps no state between cases. Methods that
 * later versions add will have defaults.
 */
public interface CuttingLaw {
    /** The value of {@code law} that selects it: lower-case words joined by hyphens. */
    String id();

    /**
     * Its constants. The solver declares them for this choice of law, and applies their defaults
     * and limits. Keys that the solver has itself, such as {@code edge_radius}, may be among them.
     */
    List<Input> inputs();

    /**
     * Reads the constants of one case.
     *
     * @param typical the mean element of the cut, weighted by area. Judge the law's range by this,
     *     since every section thins to nothing at its ends
     * @param notes takes what the user should know, such as an assumption or a range left
     * @throws InputException if the constants are missing or impossible together
     */
    Response prepare(Inputs inputs, Element typical, Consumer<Diagnostic> notes);

    /** The law with its constants. One thread calls it, for each element in turn along the edge. */
    @FunctionalInterface
    interface Response {
        /**
         * The load on an element; empty where the law has no answer. The solver then uses the
         * nearest element that has one, and tells the user how much of the section that concerns.
         */
        Optional<Load> at(Element element);
    }
}
