package org.shearline.api.edge;

import java.util.List;
import java.util.function.Consumer;
import org.shearline.api.Diagnostic;
import org.shearline.api.Input;
import org.shearline.api.InputException;
import org.shearline.api.Inputs;

/**
 * A family of cutting edges. Register it as an OSGi service, usually with {@code @Component}, and
 * it becomes a choice of {@code edge}.
 *
 * <p>It is called from several threads at once, so it keeps no state between cases. Methods that
 * later versions add will have defaults.
 */
public interface EdgeShape {
    /** The value of {@code edge} that selects it: lower-case words joined by hyphens. */
    String id();

    /**
     * Its sizes. The solvers declare them for this choice of edge, and apply their defaults and
     * limits.
     */
    List<Input> inputs();

    /**
     * The edge of one case.
     *
     * @param inputs also hold {@code rake}, {@code inclination}, {@code feed}, {@code depth} and
     *     {@code workpiece_diameter}, always
     * @param notes takes what the user should know, such as a size that was assumed
     * @throws InputException if the sizes are missing or impossible together
     */
    Edge edge(Inputs inputs, Consumer<Diagnostic> notes);
}
