package org.shearline.cli.support;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.shearline.api.Diagnostic;
import org.shearline.engine.CaseResult;

/** Counts the cases that fail, and tells each cause once. */
final class Failures {
    private static final int MOST_CAUSES = 20;
    private static final int MOST_PLACES = 10;

    private final Map<List<String>, Places> byCause = new LinkedHashMap<>();
    private long count;

    /** Where one cause was met: the first few places, and how many in all. */
    private static final class Places {
        private final List<String> first = new ArrayList<>();
        private long count;
    }

    void add(CaseResult failed, Consumer<String> messages) {
        count++;
        String place = failed.source().place();
        List<String> cause =
                failed.diagnostics().stream().map(error -> withoutPlace(error, place)).toList();
        if (!byCause.containsKey(cause) && byCause.size() < MOST_CAUSES) {
            byCause.put(cause, new Places());
            cause.forEach(message -> messages.accept(place + ": " + message));
        }
        Places places = byCause.get(cause);
        if (places != null && ++places.count <= MOST_PLACES) {
            places.first.add(place);
        }
    }

    private static String withoutPlace(Diagnostic error, String place) {
        String prefix = place + ": ";
        return error.message().startsWith(prefix)
                ? error.message().substring(prefix.length())
                : error.message();
    }

    /** Names the cases that repeated a cause, and counts all if some go unnamed. */
    void summarise(Consumer<String> messages) {
        long named = 0;
        for (Places places : byCause.values()) {
            List<String> first = places.first;
            named += first.size();
            if (first.size() > 1) {
                messages.accept(
                        "The same as "
                                + first.get(0)
                                + ": "
                                + others(first)
                                + (places.count > first.size() ? " and more" : ""));
            }
        }
        if (named < count) {
            messages.accept(String.format(Locale.ROOT, "%,d cases failed in all.", count));
        }
    }

    /** All places but the first, in which a table's name is not repeated. */
    private static String others(List<String> places) {
        String file = places.get(0).replaceFirst("(?<=:)\\d+$", "");
        return places.stream()
                .skip(1)
                .map(place -> file.endsWith(":") ? place.replace(file, "line ") : place)
                .collect(Collectors.joining(", "));
    }

    boolean isEmpty() {
        return count == 0;
    }

    boolean lacked(String key) {
        return byCause.keySet().stream()
                .flatMap(List::stream)
                .anyMatch(message -> message.startsWith(key + " is missing"));
    }
}
