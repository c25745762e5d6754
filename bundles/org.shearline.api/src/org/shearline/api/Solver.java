package org.shearline.api;

/**
 * A method of calculation. Register it as an OSGi service, usually with {@code @Component}.
 *
 * <p>It is called from several threads at once, so it keeps no state between cases and gives the
 * same result for the same inputs. A long calculation should end when its thread is interrupted.
 */
public interface Solver {
    /** Called often, so keep it in a field. */
    SolverDescriptor descriptor();

    /**
     * Calculates one case.
     *
     * @param inputs already completed by {@link SolverDescriptor#withDefaults} and free of the
     *     errors that {@link SolverDescriptor#check} finds
     * @throws InputException if the inputs are impossible together
     */
    Result solve(Inputs inputs);
}
