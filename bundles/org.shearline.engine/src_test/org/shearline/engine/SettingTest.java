package org.shearline.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.shearline.api.Quantities.DEPTH;
import static org.shearline.api.Quantities.ELONGATION;
import static org.shearline.api.Quantities.MEASURED_CUTTING_FORCE;
import static org.shearline.api.Quantities.RAKE;

import java.util.List;
import java.util.Optional;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shearline.api.unit.ValueException;

class SettingTest {
    @Test
    void aSweepHasRoundStepsAndAnExactZero() {
        assertEquals(List.of(0.1, 0.2, 0.3, 0.4, 0.5), Setting.parse(DEPTH, "0,1..0,5:5").values());
        assertEquals(List.of(-0.1, 0.0, 0.1, 0.2), Setting.parse(RAKE, "-0.1..0.2:4").values());
        assertEquals(List.of(20.0, 10.0, 0.0), Setting.parse(RAKE, "20..0:3").values());
    }

    @Test
    void oneUnitHoldsForEveryNumber() {
        assertEquals(List.of(25.4, 50.8), Setting.parse(DEPTH, "1..2in:2").values());
        assertEquals(List.of(25.4, 50.8), Setting.parse(DEPTH, "1;2 in").values());
        assertEquals(List.of(1.0, 25.4), Setting.parse(DEPTH, "1mm;1in").values());
    }

    @ParameterizedTest
    @CsvSource({"1980+-50", "1.98+-0.05kN", "1.98kN+-0.05", "1.98 kN ± 50 N", "1980+/-50"})
    void anUncertaintyIsInTheUnitOfItsValue(String text) {
        Setting setting = Setting.parse(MEASURED_CUTTING_FORCE, text);
        assertEquals(Optional.of(new Spread(50, false)), setting.spread());
        assertEquals(List.of(1980.0), setting.values());
    }

    @Test
    void aPercentageIsRelativeUnlessTheValueIsOneToo() {
        assertEquals(Optional.of(new Spread(0.02, true)), Setting.parse(DEPTH, "+-2%").spread());
        assertEquals(
                Optional.of(new Spread(2, false)), Setting.parse(ELONGATION, "34+-2%").spread());
    }

    @ParameterizedTest
    @CsvSource({
        "0.1..0.5, FROM..TO:STEPS",
        "0.1...5:3, FROM..TO:STEPS",
        "0.1..0.5:1, at least 2 steps",
        "0.1..0.5:2.5, whole number",
        "0.1..0.5:1000000000000, too many steps",
        "1+-, missing",
        "1+--1, negative",
        "1;;2, a number is needed",
    })
    void namesTheCause(String text, String cause) {
        String message =
                assertThrows(ValueException.class, () -> Setting.parse(DEPTH, text)).getMessage();
        assertTrue(message.contains(cause), message);
    }

    @Provide
    Arbitrary<String> scraps() {
        return Arbitraries.of(
                        "1", "0", "9e307", "1e-320", "-", ".", ",", "..", ":", "3", ";", "+-", "%",
                        "in", " ", "N")
                .list()
                .ofMaxSize(9)
                .map(parts -> String.join("", parts));
    }

    @Property(seed = "21", tries = 10_000)
    void anyTextGivesFiniteValuesOrAnExplanation(@ForAll("scraps") String text) {
        try {
            Setting.parse(DEPTH, text).values().stream()
                    .limit(50)
                    .forEach(value -> assertTrue(Double.isFinite((Double) value)));
        } catch (ValueException e) {
            assertFalse(e.getMessage().isBlank());
        }
    }
}
