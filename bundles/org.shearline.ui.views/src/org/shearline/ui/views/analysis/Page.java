package org.shearline.ui.views.analysis;

import java.util.List;
import java.util.function.BiFunction;
import org.shearline.engine.Progress;

/**
 * One tab of the Charts view. Its figures are made off the UI thread, and only when it is shown.
 *
 * @param quantities the labels of the outputs that it plots
 */
public record Page(
        String title, List<String> quantities, BiFunction<Choices, Progress, Picture> painter) {
    /** Copies the quantities. */
    public Page {
        quantities = List.copyOf(quantities);
    }

    Page(String title, BiFunction<Choices, Progress, Picture> painter) {
        this(title, List.of(), painter);
    }
}
