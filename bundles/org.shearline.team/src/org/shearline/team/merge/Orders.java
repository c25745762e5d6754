package org.shearline.team.merge;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Compares and joins orders of items, in time linear in their number. */
final class Orders {
    private Orders() {}

    /** Whether the items that both have stand in another order. */
    static <T> boolean differ(Set<T> first, Set<T> second) {
        return !first.stream()
                .filter(second::contains)
                .toList()
                .equals(second.stream().filter(first::contains).toList());
    }

    /** The leading order, with each item that only the other has put before its next neighbour. */
    static <T> List<T> join(Set<T> leading, Set<T> other) {
        Map<T, List<T>> inserted = new HashMap<>();
        List<T> waiting = new ArrayList<>();
        for (T item : other) {
            if (!leading.contains(item)) {
                waiting.add(item);
            } else if (!waiting.isEmpty()) {
                inserted.put(item, waiting);
                waiting = new ArrayList<>();
            }
        }
        List<T> joined = new ArrayList<>();
        for (T item : leading) {
            joined.addAll(inserted.getOrDefault(item, List.of()));
            joined.add(item);
        }
        joined.addAll(waiting);
        return joined;
    }
}
