package org.shearline.tables.signal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.shearline.tables.steady.ChannelMean;
import org.shearline.tables.steady.RecordAnalysis;

class LongRecordTest {
    private static final int SAMPLES = 3_000_001;

    /** Fx is the sample's number, Fy alternates, and Fz has a single spike. */
    private static final Recording RECORD =
            Records.of(
                    SAMPLES,
                    1,
                    t ->
                            new double[] {
                                t, (long) t % 2 == 0 ? 1 : -1, (long) t == 1_234_567 ? 900 : 0
                            });

    @Test
    void mergedBlocksKeepMeanAndScatterExact() {
        ChannelMean count =
                new RecordAnalysis(RECORD).measure(RECORD.span(), true).channels().get(0);

        assertTrue(RECORD.blocks().count() <= 1 << 19);
        assertEquals((SAMPLES - 1) / 2.0, count.mean(), 1e-6);
        assertEquals(Math.sqrt(SAMPLES * (SAMPLES + 1.0) / 12), count.std(), 1e-4);
    }

    @Test
    void envelopeKeepsEveryPeakInFewPoints() {
        double[] spike = Envelope.of(RECORD, 2, RECORD.span(), 500, (times, values) -> values);
        double[] wave = Envelope.of(RECORD, 1, new Window(10, 1e5), 500, (times, values) -> values);

        assertTrue(spike.length <= 1000);
        assertEquals(900, Arrays.stream(spike).max().orElseThrow());
        assertEquals(-1, Arrays.stream(wave).min().orElseThrow());
        assertEquals(1, Arrays.stream(wave).max().orElseThrow());
    }
}
