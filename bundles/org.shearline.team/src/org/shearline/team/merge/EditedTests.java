package org.shearline.team.merge;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.shearline.model.CuttingTest;
import org.shearline.model.Project;
import org.shearline.model.TestSeries;
import org.shearline.model.content.Ids;

/**
 * Recognises a test after an edit by hand has changed the id that is derived from its values. A
 * test that is not recognised counts as one deleted and another added, which misplaces no edit.
 */
final class EditedTests {
    /** How far apart two unmatched tests may stand; it keeps the time linear. */
    private static final int REACH = 20;

    private EditedTests() {}

    private record Candidate(String id, boolean derived, Set<String> facts) {}

    /** The id that each such test had before, by its id now. */
    static Map<String, String> formerIds(Project before, Project after) {
        Map<String, TestSeries> earlier = new HashMap<>();
        before.getSeries().forEach(series -> earlier.put(series.getId(), series));
        Map<String, String> formerIds = new HashMap<>();
        for (TestSeries series : after.getSeries()) {
            TestSeries old = earlier.get(series.getId());
            if (old != null) {
                pair(onlyIn(old, series), onlyIn(series, old), formerIds);
            }
        }
        return formerIds;
    }

    private static List<Candidate> onlyIn(TestSeries series, TestSeries other) {
        Set<String> ids =
                other.getTests().stream().map(CuttingTest::getId).collect(Collectors.toSet());
        return series.getTests().stream()
                .filter(test -> !ids.contains(test.getId()))
                .map(test -> new Candidate(test.getId(), Ids.isDerived(test), Ids.facts(test)))
                .toList();
    }

    /** Pairs the tests that are each other's closest likeness. */
    private static void pair(List<Candidate> gone, List<Candidate> come, Map<String, String> ids) {
        for (int index = 0; index < come.size(); index++) {
            int former = closest(come.get(index), index, gone);
            if (former >= 0 && closest(gone.get(former), former, come) == index) {
                ids.put(come.get(index).id(), gone.get(former).id());
            }
        }
    }

    /** The index of the most alike, and among equals of the nearest; -1 if none is alike. */
    private static int closest(Candidate test, int position, List<Candidate> others) {
        int best = -1;
        long most = 0;
        int end = Math.min(others.size(), position + REACH + 1);
        for (int index = Math.max(0, position - REACH); index < end; index++) {
            long shared = likeness(test, others.get(index));
            boolean nearer = Math.abs(index - position) < Math.abs(best - position);
            if (shared > most || shared > 0 && shared == most && nearer) {
                best = index;
                most = shared;
            }
        }
        return best;
    }

    /** The number of values in common, or 0 if the two cannot be the same test. */
    private static long likeness(Candidate first, Candidate second) {
        if (first.derived() && second.derived()) {
            long shared = first.facts().stream().filter(second.facts()::contains).count();
            return 2 * shared >= Math.min(first.facts().size(), second.facts().size()) ? shared : 0;
        }
        boolean idTypedIn =
                first.derived() != second.derived() && first.facts().equals(second.facts());
        return idTypedIn ? first.facts().size() : 0;
    }
}
