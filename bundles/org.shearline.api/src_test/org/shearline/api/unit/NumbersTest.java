package org.shearline.api.unit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Locale;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.NumericChars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0.2          | mm/rev | 0.2",
                "0,2          | mm/rev | 0.2",
                "0,291        | mm     | 0.291",
                ".5           | mm     | 0.5",
                "1e-3         | mm     | 0.001",
                "−6           | °      | -6",
                "20°          | °      | 20",
                "0.008in/rev  | mm/rev | 0.2032",
                "0.008 in     | mm/rev | 0.2032",
                "1.98kN       | N      | 1980",
                "1,98 кН      | N      | 1980",
                "42.3 um      | mm     | 0.0423",
                "500 SFM      | m/min  | 152.4",
                "752 N/mm^2   | MPa    | 752",
                "293.15 K     | °C     | 20",
                "212 °F       | °C     | 100",
                "0.001 1/s    | 1/s    | 0.001",
            })
    void readsValuesAsPeopleTypeThem(String text, String unit, double expected) {
        assertEquals(expected, Numbers.parse(text, Unit.of(unit)), 1e-12);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1,234     | write 1.234 or 1234",
                "1,234.5   | is not a number",
                "1 980     | is not a number",
                "NaN       | is not a number",
                "Infinity  | is not a number",
                "0x10      | not a known unit",
                "2d        | not a known unit",
                "1e999     | too large",
                "3 kN      | kN is a unit of force",
                "0.2mm/rev | unit of feed per revolution",
            })
    void namesWhatIsWrongWithALength(String text, String cause) {
        String message =
                assertThrows(ValueException.class, () -> Numbers.parse(text, Units.MM))
                        .getMessage();
        assertTrue(message.contains(cause), message);
    }

    @Test
    void aDifferenceIgnoresTheZeroOfItsScale() {
        assertEquals(5, Numbers.parseDifference("9 °F", Units.CELSIUS, Units.CELSIUS), 1e-12);
    }

    @ParameterizedTest
    @CsvSource({
        "1863.17, 1863",
        "0.579939, 0.5799",
        "123456.7, 123457",
        "0.5, 0.5",
        "1.23456e-9, 1.235e-9",
        "0, 0"
    })
    void briefKeepsFourDigits(double value, String expected) {
        assertEquals(expected, Numbers.brief(value));
    }

    @Test
    void theLocaleChangesNothing() {
        Locale before = Locale.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag("tr-TR"));
            assertEquals(25.4, Numbers.parse("1 IN", Units.MM));
            assertEquals("1234.5", Numbers.exact(1234.5));
        } finally {
            Locale.setDefault(before);
        }
    }

    @Property(seed = "11", tries = 2000)
    void exactTextReadsBack(@ForAll long bits) {
        double value = Double.longBitsToDouble(bits);
        if (Double.isFinite(value)) {
            assertEquals(value + 0.0, Numbers.parse(Numbers.exact(value)));
        }
    }

    @Property(seed = "12", tries = 5000)
    void anyTextGivesAFiniteNumberOrAnExplanation(
            @ForAll
                    @StringLength(max = 12)
                    @NumericChars
                    @Chars({'.', ',', '-', '+', 'e', ' ', 'm', 'i', 'n', '/', '°', '\0', '%', 'м'})
                    String text) {
        try {
            assertTrue(Double.isFinite(Numbers.parse(text, Units.MM)));
        } catch (ValueException e) {
            assertTrue(e.getMessage().length() > 10, e.getMessage());
        }
    }
}
