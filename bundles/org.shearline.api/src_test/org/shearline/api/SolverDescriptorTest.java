package org.shearline.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.shearline.api.Quantities.FEED;
import static org.shearline.api.Quantities.INSERT_DIAMETER;
import static org.shearline.api.Quantities.SPEED;

import java.util.List;
import org.junit.jupiter.api.Test;

class SolverDescriptorTest {
    private static final Quantity EDGE = Quantities.EDGE.withChoices(List.of("straight", "round"));
    private static final SolverDescriptor SOLVER =
            SolverDescriptor.builder("sample", "1", "Sample")
                    .inputs(
                            Input.required(FEED),
                            Input.optional(SPEED).validIn(Range.closed(20, 600)),
                            Input.withDefault(EDGE, "straight"),
                            Input.required(INSERT_DIAMETER).onlyWhen("edge", List.of("round")))
                    .build();
    private static final Inputs GOOD = Inputs.EMPTY.with(FEED, 0.2);

    private static List<String> messages(Inputs inputs) {
        return SOLVER.check(SOLVER.withDefaults(inputs)).stream()
                .map(it -> it.severity().word() + ": " + it.message())
                .toList();
    }

    @Test
    void anImpossibleValueNamesTheKeyTheValueAndTheLimit() {
        assertEquals(
                List.of("error: feed = -1 mm/rev, but it must be above 0 mm/rev"),
                messages(GOOD.with(FEED, -1)));
        assertEquals(
                List.of("error: edge = 'wavy', but it must be one of straight, round"),
                messages(GOOD.with(EDGE, "wavy")));
    }

    @Test
    void outsideTheValidityIsOnlyAWarning() {
        assertEquals(
                List.of(
                        "warning: speed = 5 m/min is outside the method's range, which is from 20"
                                + " to 600 m/min"),
                messages(GOOD.with(SPEED, 5)));
    }

    @Test
    void aConditionalInputIsRequiredOnlyUnderItsCondition() {
        assertEquals(List.of(), messages(GOOD));
        assertEquals(
                List.of("error: insert_diameter is missing (Insert diameter, mm)"),
                messages(GOOD.with(EDGE, "round")));
    }

    @Test
    void aDefaultNeverReplacesAGivenValue() {
        assertEquals("straight", SOLVER.withDefaults(GOOD).text(EDGE));
        assertEquals("round", SOLVER.withDefaults(GOOD.with(EDGE, "round")).text(EDGE));
    }

    @Test
    void aKeyCannotBeDeclaredTwice() {
        SolverDescriptor.Builder twice =
                SolverDescriptor.builder("twice", "1", "Twice")
                        .inputs(Input.required(FEED), Input.optional(FEED));
        assertThrows(IllegalArgumentException.class, twice::build);
    }

    @Test
    void aResultNeverHoldsNaN() {
        Result result = Result.builder().set(Quantities.POWER, Double.NaN).build();
        assertFalse(result.value("power").isPresent());
        assertEquals("not-finite", result.diagnostics().get(0).code());
    }

    @Test
    void aResultDoesNotFollowItsBuilder() {
        Result.Builder builder = Result.builder().set(Quantities.POWER, 1);
        Result first = builder.build();
        builder.set(Quantities.POWER, 2);
        assertEquals(1, first.value("power").orElseThrow());
    }
}
