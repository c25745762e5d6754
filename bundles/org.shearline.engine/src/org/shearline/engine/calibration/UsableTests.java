package org.shearline.engine.calibration;

import static org.shearline.api.Quantities.CHIP_THICKNESS;
import static org.shearline.api.Quantities.RAKE;
import static org.shearline.api.Quantities.SPEED;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.shearline.api.Diagnostic;
import org.shearline.api.InputException;
import org.shearline.api.Quantity;
import org.shearline.api.unit.ValueException;
import org.shearline.engine.Case;
import org.shearline.model.content.Values;

/** Picks the tests that a calibration can use, and says why it leaves the others. */
final class UsableTests {
    private static final int MOST_NAMED = 5;
    private static final int MOST_REASONS = 20;
    private static final double CHIP_AGREEMENT = 0.01;

    private final Map<String, List<String>> unreadable = new LinkedHashMap<>();
    private final Map<String, List<String>> incomplete = new LinkedHashMap<>();
    private final List<OrthogonalTest> tests = new ArrayList<>();
    private final List<String> twoChips = new ArrayList<>();
    private final Set<String> materials = new LinkedHashSet<>();

    UsableTests(List<TestRecord> records) {
        for (TestRecord record : records) {
            try {
                OrthogonalTest test = OrthogonalTest.of(record);
                if (chipsDisagree(record, test)) {
                    twoChips.add(test.name());
                }
                tests.add(test);
                record.value(Case.MATERIAL)
                        .map(Values::text)
                        .filter(name -> !name.isBlank())
                        .ifPresent(materials::add);
            } catch (ValueException e) {
                leave(unreadable, e.getMessage(), record.name());
            } catch (InputException e) {
                leave(incomplete, e.getMessage(), record.name());
            }
        }
        requireInAllOrNone(SPEED);
        requireInAllOrNone(RAKE);
    }

    List<OrthogonalTest> tests() {
        return tests;
    }

    /** An error for tests with a wrong value, and a warning for those that lack one. */
    List<Diagnostic> diagnostics() {
        List<Diagnostic> notes = new ArrayList<>();
        describe(unreadable)
                .forEach(text -> notes.add(Diagnostic.error(InputException.INVALID, text)));
        describe(incomplete).forEach(text -> notes.add(Diagnostic.warning("test-left-out", text)));
        if (!twoChips.isEmpty()) {
            notes.add(
                    Diagnostic.warning(
                            "conflicting-inputs",
                            "chip_compression is used, though chip_thickness disagrees with it by more than 1 %, in "
                                    + list(twoChips)));
        }
        if (materials.size() > 1) {
            notes.add(
                    Diagnostic.warning(
                            "mixed-materials",
                            "The tests are of "
                                    + materials.size()
                                    + " materials, but a law describes one. Select the tests of one, by a rule such as material="
                                    + materials.iterator().next()));
        }
        if (tests.stream().anyMatch(OrthogonalTest::fromTurning)) {
            notes.add(
                    Diagnostic.warning(
                            "nose-radius-ignored",
                            "The uncut thickness is taken as feed·sin κ, and a width that is not given as depth/sin κ. That holds only where the depth is several times the nose radius"));
        }
        return notes;
    }

    private static boolean chipsDisagree(TestRecord record, OrthogonalTest test) {
        return record.number(CHIP_THICKNESS).stream()
                .map(chip -> chip / test.thickness() / test.compression().orElseThrow())
                .anyMatch(ratio -> Math.abs(ratio - 1) > CHIP_AGREEMENT);
    }

    /** The first few, and how many more. */
    private static String list(List<String> names) {
        return String.join(", ", names.subList(0, Math.min(MOST_NAMED, names.size())))
                + (names.size() > MOST_NAMED
                        ? " and " + (names.size() - MOST_NAMED) + " more"
                        : "");
    }

    private void requireInAllOrNone(Quantity quantity) {
        Predicate<OrthogonalTest> lacks = test -> test.setting(quantity).isEmpty();
        if (!tests.stream().allMatch(lacks)) {
            tests.stream()
                    .filter(lacks)
                    .forEach(
                            test ->
                                    leave(
                                            incomplete,
                                            quantity.key()
                                                    + " is missing, which the other tests have",
                                            test.name()));
            tests.removeIf(lacks);
        }
    }

    private static void leave(Map<String, List<String>> byReason, String reason, String name) {
        String key =
                byReason.size() < MOST_REASONS || byReason.containsKey(reason)
                        ? reason
                        : "more faults of these kinds";
        byReason.computeIfAbsent(key, unused -> new ArrayList<>()).add(name);
    }

    private static List<String> describe(Map<String, List<String>> byReason) {
        return byReason.entrySet().stream()
                .map(entry -> "Left out " + list(entry.getValue()) + ": " + entry.getKey())
                .toList();
    }
}
