package org.shearline.ui.views.parts;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.shearline.report.figure.Figure;
import org.shearline.report.plots.Topic;
import org.shearline.ui.views.analysis.Page;

/** Finds what a study is there for: "Roughness against feed" opens on the chart of that name. */
final class Opening {
    private Opening() {}

    /** The tab that the name begins with, or else that of the uncertainty if there is one. */
    static Optional<String> tab(String name, List<Page> pages) {
        return best(pages, page -> likeness(name, page))
                .map(Page::title)
                .or(
                        () ->
                                pages.stream()
                                        .map(Page::title)
                                        .filter(Topic.UNCERTAINTY.title()::equals)
                                        .findAny());
    }

    static Optional<Figure> figure(String name, List<Figure> figures) {
        return best(figures, figure -> likeness(name, figure.title()));
    }

    private static <T> Optional<T> best(List<T> items, ToIntFunction<T> score) {
        return items.stream()
                .filter(item -> score.applyAsInt(item) > 0)
                .reduce(
                        (one, other) ->
                                score.applyAsInt(other) > score.applyAsInt(one) ? other : one);
    }

    private static int likeness(String name, Page page) {
        return Stream.concat(Stream.of(page.title()), page.quantities().stream())
                .mapToInt(label -> likeness(name, label))
                .max()
                .orElse(0);
    }

    /** The number of words that both texts begin with. */
    private static int likeness(String one, String other) {
        String[] words = words(one);
        String[] others = words(other);
        int differing = Arrays.mismatch(words, others);
        return differing < 0 ? words.length : differing;
    }

    private static String[] words(String text) {
        return text.toLowerCase(Locale.ROOT).split("[\\s:,]+");
    }
}
