package org.shearline.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.shearline.api.Diagnostic;

/** Merges the diagnostics of many cases that say the same thing, in constant memory. */
public final class DiagnosticSummary {
    private static final int MOST_CASES_NAMED = 20;
    private static final int MOST_KINDS = 200;

    private final Map<Kind, Tally> tallies = new LinkedHashMap<>();

    /**
     * One kind of diagnostic.
     *
     * @param first as the first case has it; the numbers in the others' messages may differ
     * @param caseNumbers the first few cases that have it, counted from 1
     */
    public record Entry(
            Diagnostic first, long count, List<Long> caseNumbers, boolean messagesDiffer) {
        /** Copies the list. */
        public Entry {
            caseNumbers = List.copyOf(caseNumbers);
        }

        /** Such as "case 3", "cases 3, 7, 8" or "all 19 cases". */
        public String where(long total) {
            if (count == total && total > 1) {
                return "all " + total + " cases";
            }
            String named =
                    caseNumbers.stream().map(String::valueOf).collect(Collectors.joining(", "));
            long others = count - caseNumbers.size();
            return (count == 1 ? "case " : "cases ")
                    + named
                    + (others > 0 ? " and " + others + " more" : "");
        }
    }

    public void add(CaseResult result) {
        for (Diagnostic diagnostic : result.diagnostics()) {
            String subject = tallies.size() < MOST_KINDS ? subject(diagnostic.message()) : "";
            tallies.computeIfAbsent(
                            new Kind(diagnostic.severity(), diagnostic.code(), subject),
                            kind -> new Tally(diagnostic))
                    .add(result.source().index() + 1, diagnostic);
        }
    }

    /** The gravest first. */
    public List<Entry> entries() {
        return tallies.values().stream()
                .map(tally -> new Entry(tally.first, tally.count, tally.caseNumbers, tally.differ))
                .sorted(Comparator.comparing((Entry entry) -> entry.first().severity()).reversed())
                .toList();
    }

    /** The words before the first number, which tell "speed = …" from "rake = …" under one code. */
    private static String subject(String message) {
        for (int i = 0; i < message.length(); i++) {
            char c = message.charAt(i);
            if (Character.isDigit(c) || c == '-' || c == '−') {
                return message.substring(0, i);
            }
        }
        return message;
    }

    private record Kind(Diagnostic.Severity severity, String code, String subject) {}

    private static final class Tally {
        private final Diagnostic first;
        private final List<Long> caseNumbers = new ArrayList<>();
        private long count;
        private long lastCase;
        private boolean differ;

        Tally(Diagnostic first) {
            this.first = first;
        }

        void add(long caseNumber, Diagnostic diagnostic) {
            differ = differ || !diagnostic.equals(first);
            if (caseNumber != lastCase) {
                lastCase = caseNumber;
                if (++count <= MOST_CASES_NAMED) {
                    caseNumbers.add(caseNumber);
                }
            }
        }
    }
}
