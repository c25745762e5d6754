package org.shearline.ui.views.analysis;

import org.shearline.engine.Progress;

/** Work that holds nothing of the model, so that it can run while the user goes on editing. */
public interface Task<T> {
    /**
     * Does the work.
     *
     * @throws org.shearline.engine.PlanException with a message for the user
     * @throws java.util.concurrent.CancellationException when the progress says so
     */
    T run(Progress progress);
}
