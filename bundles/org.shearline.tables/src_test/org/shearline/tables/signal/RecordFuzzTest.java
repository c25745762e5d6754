package org.shearline.tables.signal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Scale;
import org.shearline.tables.input.DecimalMark;
import org.shearline.tables.input.ReadException;
import org.shearline.tables.steady.ChannelMean;
import org.shearline.tables.steady.RecordAnalysis;

class RecordFuzzTest {
    private static final List<String> PIECES =
            List.of(
                    "0",
                    "1",
                    "25",
                    "007",
                    "-",
                    ",",
                    ",",
                    ";",
                    "\t",
                    " ",
                    ".",
                    "e",
                    "E+",
                    "e400",
                    "\n",
                    "\n",
                    "\r",
                    "\"",
                    "#",
                    "Time",
                    "Fx",
                    "s",
                    "N",
                    "NaN",
                    "[",
                    "]",
                    "X_Value",
                    "Delta_X\t",
                    "LabVIEW Measurement\n",
                    "Sampling rate:,",
                    "Y_Unit_Label",
                    "−",
                    "٣",
                    "99999999999999999999");

    @Provide
    Arbitrary<String> damagedRecords() {
        Arbitrary<String> noise =
                Arbitraries.of(PIECES).list().ofMaxSize(12).map(parts -> String.join("", parts));
        Arbitrary<String> sound =
                Arbitraries.of(
                        "",
                        "Time,Fx\ns,N\n0,0,1,5\n0,1,2,5\n0,2,0\n0,3,1,5\n",
                        "t;Fx;Fy\n0;1,5;2\n1;2;3\n2;2;3\n",
                        "LabVIEW Measurement\t\nDelta_X\t1\nX_Value\tFx\tComment\n\t1\n\t2\n\t3\n");
        return Combinators.combine(sound, noise, Arbitraries.doubles().between(0, 1))
                .as(
                        (text, insert, share) ->
                                new StringBuilder(text)
                                        .insert((int) (share * text.length()), insert)
                                        .toString());
    }

    @Property(seed = "41", tries = 3000)
    void damagedRecordGivesNumbersOrAMessage(@ForAll("damagedRecords") String text)
            throws IOException {
        try {
            Recording record = Records.read(text);
            for (ChannelMean mean :
                    new RecordAnalysis(record).measure(record.span(), false).channels()) {
                assertTrue(Double.isFinite(mean.mean() + mean.std()));
            }
        } catch (ReadException refused) {
            assertTrue(refused.getMessage().startsWith("r.csv"));
        }
    }

    @Property(seed = "42", tries = 1000)
    void quickParsingEqualsJavas(
            @ForAll @DoubleRange(min = -1e6, max = 1e6) @Scale(9) double value,
            @ForAll("formats") String format) {
        String text = String.format(Locale.ROOT, format, value);

        double parsed = new SampleNumbers(DecimalMark.POINT).parse(text, 0, text.length());

        assertEquals(Double.parseDouble(text), parsed, 0);
    }

    @Provide
    Arbitrary<String> formats() {
        return Arbitraries.of("%.0f", "%.6f", "%.20f", "%e", "%.18E", "%g", "%+.3f");
    }
}
