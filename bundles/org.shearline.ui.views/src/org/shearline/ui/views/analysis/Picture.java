package org.shearline.ui.views.analysis;

import java.util.List;
import java.util.Optional;
import org.shearline.report.figure.Figure;

/**
 * The figures of a page, with what the user can choose about them.
 *
 * @param step what the user can take over into the project from here
 */
public record Picture(List<Figure> figures, List<Chooser> choosers, Optional<Step> step) {
    /** Copies the lists, and leaves out the choosers that offer no choice. */
    public Picture {
        figures = List.copyOf(figures);
        choosers = choosers.stream().filter(chooser -> chooser.options().size() > 1).toList();
    }
}
