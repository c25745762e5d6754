package org.shearline.mechanics.insert;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.OptionalDouble;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InsertCodeTest {
    @ParameterizedTest
    @CsvSource({
        "CNMG120408, 80, 12, 0.8, 0", "CNMG 120408, 80, 12, 0.8, 0",
                "cnmg 12 04 08-PM 4325, 80, 12, 0.8, 0",
        "DCMT11T304, 55, 11, 0.4, 7", "VBMT160402EN, 35, 16, 0.2, 5", "SPUN120312, 90, 12, 1.2, 11",
        "TEGN160300, 60, 16, 0, 20", "WNMG080416, 80, 8, 1.6, 0", "EDMT08T204, 75, 8, 0.4, 15",
        "TAMT110204, 60, 11, 0.4, 3", "SFAN120304, 90, 12, 0.4, 25", "SGAN120304, 90, 12, 0.4, 30",
        "ССМТ09Т304, 80, 9, 0.4, 7"
    })
    void readsCorneredInserts(
            String code, double angle, double length, double radius, double clearance)
            throws InsertCodeException {
        assertEquals(
                new Insert.Cornered(angle, length, radius, OptionalDouble.of(clearance)),
                InsertCode.parse(code));
    }

    @ParameterizedTest
    @CsvSource({
        "RCGX060400, 6.35",
        "RCGX070400, 7.94",
        "RCMT090300, 9.525",
        "RCMT120400, 12.7",
        "RCMT1204M0, 12",
        "RCMT10T3MO, 10"
    })
    void readsRoundInserts(String code, double diameter) throws InsertCodeException {
        assertEquals(new Insert.Round(diameter, OptionalDouble.of(7)), InsertCode.parse(code));
    }

    @ParameterizedTest
    @CsvSource({
        "XNMG120408, shape letter X",
        "CZMG120408, clearance letter Z",
        "CNZG120408, tolerance letter Z",
        "CNMG432, ANSI",
        "CNMG1204080, four letters",
        "CNMG000408, size",
        "CNMG1204M0, round",
        "RCMT120408, not in 08",
        "RCMT100400, ends in M0",
        "'', four letters"
    })
    void namesWhatIsWrong(String code, String cause) {
        String message =
                assertThrows(InsertCodeException.class, () -> InsertCode.parse(code)).getMessage();
        assertTrue(message.contains(cause), message);
    }

    @Property(seed = "1832", tries = 2000)
    void anyTextIsReadOrExplained(@ForAll @StringLength(max = 80) String text) {
        assertReadOrExplained(text);
    }

    @Property(seed = "1832", tries = 5000)
    void damagedCodesAreReadOrExplained(@ForAll long seed) {
        Random random = new Random(seed);
        String alphabet = "CRMNTOßİı0189٣ -.\t\n\u0000";
        StringBuilder code = new StringBuilder(random.nextBoolean() ? "CNMG120408" : "RCMT10T3M0");
        for (int edit = random.nextInt(3); edit >= 0; edit--) {
            int at = random.nextInt(code.length());
            code.replace(
                    at,
                    at + random.nextInt(2),
                    String.valueOf(alphabet.charAt(random.nextInt(alphabet.length())))
                            .repeat(random.nextInt(3)));
        }
        assertReadOrExplained(code.toString());
    }

    private static void assertReadOrExplained(String text) {
        try {
            Insert insert = InsertCode.parse(text);
            if (insert instanceof Insert.Cornered cornered) {
                assertTrue(
                        cornered.edgeLength() > 0
                                && cornered.noseRadius() >= 0
                                && cornered.includedAngle() >= 35,
                        text);
            } else {
                assertTrue(((Insert.Round) insert).diameter() > 0, text);
            }
        } catch (InsertCodeException e) {
            assertFalse(e.getMessage().isBlank(), text);
        }
    }
}
