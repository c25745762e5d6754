package org.shearline.api.unit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnitsTest {
    /** The factors are those of NIST SP 811, appendix B.8, to its seven digits. */
    @ParameterizedTest
    @CsvSource({
        "lbf, N, 4.448222",
        "kgf, N, 9.80665",
        "ksi, MPa, 6.894757",
        "hp, kW, 0.7456999",
        "lbf·ft, N·m, 1.355818",
        "in³/min, cm³/min, 16.38706",
        "rad, °, 57.29578",
        "m/s, m/min, 60",
    })
    void convertsByThePublishedFactors(String from, String to, double factor) {
        assertEquals(factor, Unit.of(from).convert(1, Unit.of(to)), 5e-7 * factor);
    }

    @Test
    void everyUnitIsFoundByItsOwnSymbol() {
        for (Unit unit : Units.all()) {
            assertEquals(Optional.of(unit), Units.find(unit.symbol()));
        }
    }

    @Test
    void lookalikesAreKeptApart() {
        assertEquals(Optional.of(Units.NEWTON_METRE), Units.find("Nm"));
        assertEquals(Optional.empty(), Units.find("nm"));
        assertEquals(Optional.of(Units.SECOND), Units.find("с"));
        assertEquals(Optional.of(Units.CELSIUS), Units.find("°С"));
    }

    @Test
    void aThirdPartysUnitConvertsOnlyToItself() {
        Unit rockwell = Unit.of("HRC");
        assertEquals(30, Numbers.parse("30 HRC", rockwell));
        assertTrue(rockwell.convertsTo(Unit.of("HRC")));
        assertFalse(rockwell.convertsTo(Units.NONE));
    }

    @Property(seed = "13", tries = 100)
    void thereAndBackGivesTheValue(@ForAll @DoubleRange(min = -1e6, max = 1e6) double value) {
        for (Unit from : Units.all()) {
            for (Unit to : Units.all()) {
                if (from.kind().equals(to.kind())) {
                    double back = to.convert(from.convert(value, to), from);
                    assertEquals(
                            value, back, 1e-11 * Math.max(1, Math.abs(value)), from + " " + to);
                }
            }
        }
    }
}
