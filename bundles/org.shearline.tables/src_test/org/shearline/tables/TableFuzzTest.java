package org.shearline.tables;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Scale;
import org.shearline.tables.input.ReadException;

class TableFuzzTest {
    private static final TableReader READER =
            new TableReader(TestData.ANY_TEST, TableOptions.DETECT);
    private static final List<String> MARKS =
            List.of(
                    ",", ";", ";", "\t", " ", "\"", "\n", "#", "(", ")", "[", "]", "/", "_", "-",
                    "\0");

    @Provide
    Arbitrary<String> headers() {
        return joined(
                Arbitraries.of(
                        "Fc",
                        "Py",
                        "Fz",
                        "Ft",
                        "t",
                        "d",
                        "r",
                        "K",
                        "1/K",
                        "feed",
                        "material",
                        "edge",
                        "kN",
                        "мм",
                        "°",
                        "s",
                        "in",
                        "Сила",
                        "γ",
                        "İ",
                        "ß",
                        "😀",
                        "sep=",
                        "```"));
    }

    @Provide
    Arbitrary<String> bodies() {
        return joined(
                Arbitraries.of(
                        "0", "1", "234", ".", "e", "e999", "e-320", "+-", "±", "%", "na", "kN", "−",
                        "Total", "'", "٣", "²"));
    }

    private static Arbitrary<String> joined(Arbitrary<String> words) {
        return Arbitraries.oneOf(words, words, Arbitraries.of(MARKS))
                .list()
                .ofMaxSize(14)
                .map(parts -> String.join("", parts));
    }

    @Property(seed = "44", tries = 1500)
    void anyTextGivesFiniteValuesOrAMessage(
            @ForAll("headers") String header, @ForAll("bodies") String body) {
        for (String text : List.of(header + "\n1;2;3\n" + body, "K;Fc\n" + body)) {
            try {
                Table table = READER.preview(text, "t.csv");
                assertEquals(table.carried().size(), Set.copyOf(table.carried()).size());
                table.rows().forEach(TableFuzzTest::assertSound);
            } catch (ReadException refused) {
                assertTrue(refused.getMessage().startsWith("t.csv"));
            }
        }
    }

    private static void assertSound(TableRow row) {
        row.values()
                .values()
                .forEach(v -> assertTrue(!(v instanceof Double d) || Double.isFinite(d)));
        row.uncertainties().values().forEach(size -> assertTrue(Double.isFinite(size)));
        row.problems().forEach(problem -> assertTrue(problem.startsWith("t.csv:")));
    }

    @Property(seed = "45", tries = 500)
    void numberInAnyLocaleIsReadRightOrAsked(
            @ForAll @DoubleRange(min = -1e7, max = 1e7) @Scale(3) double value,
            @ForAll("locales") Locale locale,
            @ForAll boolean grouped)
            throws IOException {
        String text = String.format(locale, grouped ? "%,.3f" : "%.3f", value);

        Table table = READER.preview("Ft;Fc\n" + text + ";1", "t.csv");

        if (table.questions().isEmpty()) {
            assertEquals(value + 0.0, table.row(0).values().get("measured_thrust_force"), text);
        } else {
            assertTrue(text.matches("-?[1-9]\\d{0,2}[.,]\\d{3}"), text);
        }
    }

    @Provide
    Arbitrary<Locale> locales() {
        return Arbitraries.of("en-US", "de-DE", "de-CH", "fr-FR", "ru-RU")
                .map(Locale::forLanguageTag);
    }
}
