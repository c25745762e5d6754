package org.shearline.ui.views.analysis;

import java.util.function.BiFunction;
import org.shearline.engine.Progress;

/**
 * One tab of the Charts view. Its figures are made off the UI thread, and only when it is shown.
 */
public record Page(String title, BiFunction<Choices, Progress, Picture> painter) {}
