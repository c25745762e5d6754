package org.shearline.report.plots;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The cases of a result split into series, each in the order of x. */
final class Grouping {

    private static final int MOST_SERIES = 14;
    private static final int SERIES_OF_MANY = 7;
    private static final int MOST_SERIES_OF_TABLE = 10;

    private final List<Column> splitBy = new ArrayList<>();
    private final List<Group> groups = new ArrayList<>();
    private final int total;
    private List<List<Integer>> parts;

    /**
     * One series.
     *
     * @param name what its cases share; empty if it is the only series
     * @param cases their indices
     * @param isFunction whether no x occurs twice, so that a line may join the points
     */
    record Group(String name, List<Integer> cases, boolean isFunction) {}

    Grouping(CaseTable table, Optional<Column> x, String seriesBy, Display display) {
        parts = List.of(IntStream.range(0, table.size()).boxed().toList());
        Optional<Column> chosen = table.column(seriesBy);
        if (chosen.isPresent()) {
            split(chosen.get(), Integer.MAX_VALUE);
        } else if (!FigureOptions.ONE_SERIES.equals(seriesBy)) {
            splitByAllBut(x, table);
        }
        total = parts.size();
        for (List<Integer> part : total > MOST_SERIES ? spread(parts, SERIES_OF_MANY) : parts) {
            String name =
                    splitBy.stream()
                            .map(column -> column.describe(part.get(0), display))
                            .collect(Collectors.joining(", "));
            groups.add(x.map(by -> sorted(name, part, by)).orElse(new Group(name, part, false)));
        }
    }

    private void splitByAllBut(Optional<Column> x, CaseTable table) {
        List<Column> factors = new ArrayList<>(table.factors());
        List<Column> conditions = new ArrayList<>(table.conditions());
        x.ifPresent(factors::remove);
        x.ifPresent(conditions::remove);
        factors.forEach(column -> split(column, Integer.MAX_VALUE));
        int most = Math.min(Math.max(MOST_SERIES_OF_TABLE, parts.size()), table.size() / 2);
        conditions.sort(Comparator.comparingInt(Column::levelCount));
        conditions.forEach(column -> split(column, most));
    }

    /** Splits every series by a column, unless that changes nothing or makes too many. */
    private void split(Column column, int most) {
        List<List<Integer>> finer = new ArrayList<>();
        for (List<Integer> part : parts) {
            Map<Integer, List<Integer>> byLevel = new LinkedHashMap<>();
            part.forEach(
                    i -> byLevel.computeIfAbsent(column.level(i), k -> new ArrayList<>()).add(i));
            byLevel.values().stream()
                    .sorted(Comparator.comparingDouble(cases -> column.number(cases.get(0))))
                    .forEach(finer::add);
        }
        if (finer.size() > parts.size() && finer.size() <= most) {
            parts = finer;
            splitBy.add(column);
        }
    }

    private static Group sorted(String name, List<Integer> part, Column x) {
        Integer[] cases = part.toArray(Integer[]::new);
        Arrays.sort(
                cases, Comparator.<Integer>comparingDouble(x::number).thenComparingInt(x::level));
        boolean isFunction =
                IntStream.range(1, cases.length)
                        .noneMatch(i -> x.level(cases[i]) == x.level(cases[i - 1]));
        return new Group(name, List.of(cases), isFunction);
    }

    /** At most {@code count} items, evenly spaced from the first to the last. */
    static <T> List<T> spread(List<T> items, int count) {
        if (items.size() <= count) {
            return items;
        }
        double step = (items.size() - 1.0) / (count - 1);
        return IntStream.range(0, count)
                .mapToObj(i -> items.get((int) Math.round(i * step)))
                .toList();
    }

    List<Group> groups() {
        return groups;
    }

    /** A sentence for the caption if some series are not drawn, else nothing. */
    String omission() {
        return total == groups.size()
                ? ""
                : "Of the "
                        + total
                        + " series, "
                        + groups.size()
                        + " evenly spaced ones are drawn.";
    }
}
