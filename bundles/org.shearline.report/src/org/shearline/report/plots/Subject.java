package org.shearline.report.plots;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.shearline.api.Diagnostic;
import org.shearline.api.Quantity;
import org.shearline.engine.CaseResult;

/** A result as the user has chosen to look at it. */
final class Subject {

    private static final int MOST_NAMED_CONDITIONS = 4;
    private static final int MOST_CASES_SEARCHED = 200;

    private final CaseTable table;
    private final FigureOptions options;
    private final Optional<Column> x;
    private Grouping grouping;

    Subject(CaseTable table, FigureOptions options, Quantity preferredX) {
        this.table = table;
        this.options = options;
        x = table.column(options.x()).or(() -> table.usualX(preferredX));
    }

    CaseTable table() {
        return table;
    }

    FigureOptions options() {
        return options;
    }

    Display display() {
        return new Display(options.inch());
    }

    /** Empty if the cases do not differ. */
    Optional<Column> x() {
        return x;
    }

    Grouping grouping() {
        if (grouping == null) {
            grouping = new Grouping(table, x, options.seriesBy(), display());
        }
        return grouping;
    }

    OptionalInt selection() {
        int index = options.selectedCase();
        return index >= 0 && index < table.size() ? OptionalInt.of(index) : OptionalInt.empty();
    }

    /** The selected case, or else the earliest of those with the highest score. */
    int selectedOrBest(ToIntFunction<CaseResult> score) {
        return selection().orElseGet(() -> best(score));
    }

    /** The selected case, or else the middle of the first series, since the ends are extremes. */
    int selectedOrTypical() {
        if (selection().isEmpty() && x.filter(Column::isNumeric).isPresent()) {
            List<Integer> first = grouping().groups().get(0).cases();
            int middle = first.get(first.size() / 2);
            if (!table.get(middle).isFailed()) {
                return middle;
            }
        }
        return selectedOrBest(result -> 0);
    }

    private int best(ToIntFunction<CaseResult> score) {
        int best = 0;
        int highest = Integer.MIN_VALUE;
        for (int i = 0; i < table.size() && (i < MOST_CASES_SEARCHED || highest < 0); i++) {
            int value = table.get(i).isFailed() ? -1 : score.applyAsInt(table.get(i));
            if (value > highest) {
                highest = value;
                best = i;
            }
        }
        return best;
    }

    /** Such as "Case 5: Steel 10, vc = 69 m/min", or empty for the only case. */
    String describe(int index) {
        if (table.size() == 1) {
            return "";
        }
        String values = values(index, column -> true);
        return "Case " + (index + 1) + (values.isEmpty() ? "" : ": " + values);
    }

    /** What a case shares with those that differ from it in one column. */
    String describeWithout(int index, Column left) {
        return values(index, column -> !column.equals(left));
    }

    private String values(int index, Predicate<Column> wanted) {
        return Stream.concat(table.factors().stream(), table.conditions().stream())
                .filter(wanted)
                .limit(MOST_NAMED_CONDITIONS)
                .map(column -> column.describe(index, display()))
                .collect(Collectors.joining(", "));
    }

    /** The description of a case as a sentence of a caption. */
    String sentenceOn(int index) {
        return table.size() == 1 ? "" : describe(index) + ".";
    }

    /** The gravest thing said about a case, or empty. */
    String gravestMessage(int index) {
        Diagnostic gravest = null;
        for (Diagnostic diagnostic : table.get(index).diagnostics()) {
            if (gravest == null || diagnostic.severity().compareTo(gravest.severity()) > 0) {
                gravest = diagnostic;
            }
        }
        return gravest == null ? "" : gravest.message();
    }

    /** A label for use inside a sentence; a name such as "Kienzle" or "ISO" keeps its capital. */
    static String inSentence(String label) {
        boolean isName = label.matches("(?s)(\\p{Lu}\\p{Lu}|Kienzle|Johnson).*");
        return label.isEmpty() || isName
                ? label
                : label.substring(0, 1).toLowerCase(Locale.ROOT) + label.substring(1);
    }
}
