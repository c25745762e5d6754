package org.shearline.report.plots;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.shearline.api.Diagnostic;
import org.shearline.api.Diagnostic.Severity;
import org.shearline.api.Output;
import org.shearline.engine.CaseResult;

/** Repeats under a chart the warnings that name what it plots: a line alone looks certain. */
final class Doubts {
    private Doubts() {}

    /** A sentence on the first such warning of a plotted value; empty if there is none. */
    static String about(Subject subject, List<Trace> traces) {
        SortedMap<Integer, Diagnostic> doubted = new TreeMap<>();
        for (Trace trace : traces) {
            for (int index : trace.cases()) {
                warning(subject.table().get(index), trace.output())
                        .ifPresent(warning -> doubted.putIfAbsent(index, warning));
            }
        }
        if (doubted.isEmpty()) {
            return "";
        }
        Diagnostic first = doubted.get(doubted.firstKey());
        long alike = doubted.values().stream().filter(it -> it.code().equals(first.code())).count();
        return "Case "
                + (doubted.firstKey() + 1)
                + (alike > 1 ? " and " + (alike - 1) + " more: " : ": ")
                + first.message().replaceFirst("\\.?$", ".");
    }

    private static Optional<Diagnostic> warning(CaseResult result, Output output) {
        for (Diagnostic diagnostic : result.diagnostics()) {
            if (diagnostic.severity() == Severity.WARNING
                    && result.output(output.key()).isPresent()
                    && lower(diagnostic.message()).contains(lower(output.quantity().label()))) {
                return Optional.of(diagnostic);
            }
        }
        return Optional.empty();
    }

    private static String lower(String text) {
        return text.toLowerCase(Locale.ROOT);
    }
}
