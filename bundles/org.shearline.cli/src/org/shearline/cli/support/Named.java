package org.shearline.cli.support;

import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.shearline.engine.Suggestions;
import org.shearline.model.NamedElement;
import org.shearline.model.content.Labels;

/** Finds the parts of a project that a call names. */
public final class Named {
    private static final int MOST_LISTED = 30;

    private Named() {}

    /**
     * The one element with this name or id. Letter case does not matter, and some words of a name
     * will do where only one has it.
     *
     * @param kind in words, such as "study"
     */
    public static <T extends NamedElement> T find(List<T> elements, String name, String kind) {
        String wanted = plain(name);
        List<Predicate<T>> rules =
                List.of(
                        element -> name.equals(element.getName()) || name.equals(element.getId()),
                        element -> plain(Labels.name(element)).equals(wanted),
                        element -> hasWords(plain(Labels.name(element)), wanted));
        for (Predicate<T> rule : rules) {
            List<T> found = elements.stream().filter(rule).toList();
            if (found.size() == 1) {
                return found.get(0);
            }
            if (!found.isEmpty()) {
                throw new UsageException(
                        "'" + name + "' fits more than one " + kind + ": " + list(found) + ".");
            }
        }
        List<String> names = elements.stream().map(Labels::name).toList();
        throw new UsageException(
                "There is no "
                        + kind
                        + " '"
                        + name
                        + "'."
                        + Suggestions.didYouMean(name, names)
                        + (names.isEmpty() ? "" : " There are: " + list(elements) + "."));
    }

    /** Whole words only, so that "Steel 1" does not find "Steel 10". */
    private static boolean hasWords(String name, String wanted) {
        return !words(wanted).isBlank() && words(name).contains(words(wanted));
    }

    private static String words(String text) {
        return (" " + text + " ").replaceAll("[^\\p{L}\\p{N}]+", " ");
    }

    private static String plain(String name) {
        return name.strip().toLowerCase(Locale.ROOT);
    }

    private static String list(List<? extends NamedElement> elements) {
        return elements.stream()
                        .limit(MOST_LISTED)
                        .map(element -> "'" + Labels.name(element) + "'")
                        .collect(Collectors.joining(", "))
                + (elements.size() > MOST_LISTED ? " and more" : "");
    }
}
