package org.shearline.ui.views.analysis;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.shearline.api.Diagnostic.Severity;
import org.shearline.engine.ResultSet;

/**
 * All that the views show of one subject.
 *
 * @param summary the outcome in a sentence or two
 * @param severity how grave the worst of it is
 * @param pages the groups of figures that suit it
 * @param listings the tables; the same objects for as long as the choices do not bear on them
 * @param results what can be exported as a table of cases
 */
public record Analysis(
        String summary,
        Severity severity,
        List<Page> pages,
        Function<Choices, List<Listing>> listings,
        Optional<ResultSet> results) {
    /** Copies the pages. */
    public Analysis {
        pages = List.copyOf(pages);
    }
}
