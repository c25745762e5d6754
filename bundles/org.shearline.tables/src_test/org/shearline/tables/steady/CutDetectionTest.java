package org.shearline.tables.steady;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shearline.api.unit.ValueException;
import org.shearline.tables.TestData;
import org.shearline.tables.signal.ReadProgress;
import org.shearline.tables.signal.RecordOptions;
import org.shearline.tables.signal.RecordReader;
import org.shearline.tables.signal.Records;
import org.shearline.tables.signal.Window;

class CutDetectionTest {
    private static final double[] FORCES = {200, -350, -900};
    private static final double[] OFFSETS = {30, 15, -40};
    private static final double[] DRIFTS = {2, -1.5, 3};

    @Test
    void dynoWareSample() throws IOException {
        RecordAnalysis analysis = sample("dynoware-comma.csv");

        assertEquals(1, analysis.cuts().size());
        assertMeans(new double[] {210, 340, 880}, steady(analysis, 0), 0.005);
        assertEquals(List.of(), steady(analysis, 0).warnings());
        assertEquals(List.of(), analysis.recording().notes());
    }

    @Test
    void labViewSample() throws IOException {
        RecordAnalysis analysis = sample("labview.lvm");

        assertEquals(1, analysis.cuts().size());
        assertMeans(new double[] {150, 120, 410}, steady(analysis, 0), 0.005);
        assertTrue(analysis.recording().notes().get(0).contains("Volts"));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.5, 5, 40})
    void idleLevelAndDriftAreTakenOff(double noise) {
        RecordAnalysis analysis = record(noise, t -> trapezoid(t, 2, 8, 0.5));

        Measurement measured = steady(analysis, 0);

        assertEquals(1, analysis.cuts().size());
        assertMeans(FORCES, measured, 0.01);
        assertEquals(noise, measured.channels().get(2).std(), 0.05 * noise + 0.01);
        assertEquals(DRIFTS[2], measured.channels().get(2).drift(), 0.01 * noise + 0.01);
        assertTrue(measured.window().from() > 2.45 && measured.window().to() < 7.55);
        assertTrue(measured.window().length() > 4);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.5, 5, 40})
    void steadyCutHasNoWarning(double noise) {
        assertEquals(List.of(), steady(record(noise, t -> trapezoid(t, 2, 8, 1.5)), 0).warnings());
    }

    @Test
    void spikeIsPointedOut() {
        assertWarned(
                "spike at 5 s",
                record(5, t -> Math.abs(t - 5) < 1e-6 ? 20 : trapezoid(t, 2, 8, 0.5)));
    }

    @Test
    void interruptedCutIsAveragedAndPointedOut() {
        RecordAnalysis analysis =
                record(
                        5,
                        t ->
                                trapezoid(t, 2, 8, 0.2)
                                        * (Math.sin(2 * Math.PI * 83 * t) > 0 ? 2 : 0));

        assertEquals(1, analysis.cuts().size());
        assertMeans(FORCES, steady(analysis, 0), 0.01);
        assertWarned("interrupted", analysis);
    }

    @Test
    void secondLevelIsPointedOut() {
        assertWarned(
                "more than one level",
                record(5, t -> trapezoid(t, 2, 8, 0.1) * (t < 4.5 ? 0.5 : 1)));
    }

    @Test
    void clippedChannelIsPointedOut() {
        Random random = new Random(7);
        DoubleUnaryOperator force =
                t -> Math.max(-1000, -1010 * trapezoid(t, 2, 8, 0.5) + 20 * random.nextGaussian());

        assertWarned(
                "Fz stays at one extreme",
                new RecordAnalysis(
                        Records.of(10, 2000, t -> new double[] {0, 0, force.applyAsDouble(t)})));
    }

    @Test
    void rawKeepsTheIdleLevel() {
        Measurement raw = record(0, t -> trapezoid(t, 2, 8, 0.5)).measure(new Window(4, 6), true);

        assertEquals(FORCES[0] + OFFSETS[0] + 5 * DRIFTS[0], raw.channels().get(0).mean(), 1e-6);
    }

    @Test
    void shapesOfOneCut() {
        List<DoubleUnaryOperator> shapes =
                List.of(
                        t -> trapezoid(t, 1, 9, 2.5),
                        t -> trapezoid(t, 0.2, 9.8, 0.05),
                        t -> trapezoid(t, 5, 5.4, 0.02),
                        t ->
                                t < 2
                                        ? 0
                                        : t < 8
                                                ? 1 - Math.exp((2 - t) / 0.3)
                                                : Math.exp((8 - t) / 0.15),
                        t -> trapezoid(t, 2, 8, 0.1) + 0.5 * trapezoid(t, 2, 2.5, 0.2),
                        t -> trapezoid(t, 2, 8, 0.2) * (1 + 0.4 * Math.sin(2 * Math.PI * 137 * t)),
                        t -> trapezoid(t, 2, 8, 0.2) * (1 + 0.08 * Math.sin(2 * Math.PI * 4 * t)),
                        t -> trapezoid(t, 2, 8, 0.2) + 0.05 * Math.sin(2 * Math.PI * 50 * t),
                        t -> trapezoid(t, 3, 8, 0.2) + 3 * trapezoid(t, 1, 1.01, 0.001));
        for (int i = 0; i < shapes.size(); i++) {
            RecordAnalysis analysis = record(5, shapes.get(i));

            assertEquals(1, analysis.cuts().size(), "shape " + i + ": " + analysis.cuts());
            assertMeans(FORCES, steady(analysis, 0), 0.01);
            assertEquals(List.of(), steady(analysis, 0).warnings(), "shape " + i);
        }
    }

    @Test
    void recordThatBeginsOrEndsInTheCut() {
        Measurement begins = steady(record(5, t -> trapezoid(t, -1, 7, 0.3)), 0);
        Measurement ends = steady(record(5, t -> trapezoid(t, 3, 11, 0.3)), 0);

        assertMeans(FORCES, begins, 0.01);
        assertMeans(FORCES, ends, 0.01);
        assertTrue(begins.warnings().get(0).contains("begins in the cut"));
        assertTrue(ends.warnings().get(0).contains("ends in the cut"));
    }

    @Test
    void idlingOnlyInTheMiddle() {
        RecordAnalysis analysis =
                record(5, t -> trapezoid(t, -1, 4, 0.2) + trapezoid(t, 6, 11, 0.2));

        assertEquals(2, analysis.cuts().size());
        assertMeans(FORCES, steady(analysis, 1), 0.015);
    }

    @Test
    void severalCutsOfDifferentSize() {
        RecordAnalysis analysis =
                record(
                        3,
                        t ->
                                0.2 * trapezoid(t, 1, 3, 0.1)
                                        + trapezoid(t, 4, 7, 0.1)
                                        + 0.5 * trapezoid(t, 7.5, 9, 0.1));

        assertEquals(3, analysis.cuts().size());
        assertMeans(new double[] {40, -70, -180}, steady(analysis, 0), 0.01);
        assertMeans(new double[] {100, -175, -450}, steady(analysis, 2), 0.01);
        assertEquals(analysis.cuts().get(1), analysis.longestCut().orElseThrow());
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.01, 5, 50})
    void driftAndNoiseAreNoCut(double noise) {
        assertEquals(List.of(), record(noise, t -> 0).cuts());
        assertEquals(List.of(), record(noise, t -> 1).cuts());
        assertEquals(List.of(), record(noise, t -> 0.1 * Math.exp(-t / 2)).cuts());
        assertEquals(List.of(), record(noise, t -> 0.001 * t * t).cuts());
        assertEquals(List.of(), record(noise, t -> trapezoid(t, 5, 5.01, 0.001)).cuts());
    }

    @Test
    void doubtfulWindowsAreWarnedOf() {
        RecordAnalysis wearing = record(2, t -> trapezoid(t, 2, 8, 0.1) * (1 + 0.05 * (t - 5)));
        RecordAnalysis peak = record(2, t -> trapezoid(t, 2, 8, 3));

        assertTrue(steady(wearing, 0).warnings().get(0).contains("rises"));
        assertFalse(steady(peak, 0).warnings().isEmpty());
        assertTrue(
                wearing.measure(new Window(1, 5), false).warnings().get(0).contains("not cutting"));
        assertThrows(ValueException.class, () -> wearing.measure(new Window(11, 12), false));
    }

    @Property(seed = "43", tries = 150)
    void randomCutIsFoundWithItsForces(@ForAll long seed) {
        Random random = new Random(seed);
        double start = random.nextDouble(0.5, 4);
        double end = random.nextDouble(start + 2, 9.5);
        double ramp = random.nextDouble(0.001, 0.25) * (end - start);
        double share = random.nextDouble(0.15, 3) * (random.nextBoolean() ? 1 : -1);
        double noise = Math.abs(share) * random.nextDouble(0, 20);

        RecordAnalysis analysis = record(noise, t -> share * trapezoid(t, start, end, ramp));

        assertEquals(1, analysis.cuts().size());
        double expected = share * FORCES[2];
        assertEquals(
                expected, steady(analysis, 0).channels().get(2).mean(), Math.abs(expected) / 200);
    }

    private static RecordAnalysis sample(String name) throws IOException {
        return new RecordAnalysis(
                RecordReader.read(
                        TestData.file("samples/" + name), RecordOptions.DETECT, ReadProgress.NONE));
    }

    /** Ten seconds of the forces times a shape, on an offset that drifts, with noise. */
    private static RecordAnalysis record(double noise, DoubleUnaryOperator shape) {
        Random random = new Random(7);
        return new RecordAnalysis(
                Records.of(
                        10,
                        2000,
                        t -> {
                            double[] values = new double[3];
                            for (int c = 0; c < 3; c++) {
                                values[c] =
                                        FORCES[c] * shape.applyAsDouble(t)
                                                + OFFSETS[c]
                                                + DRIFTS[c] * t
                                                + noise * random.nextGaussian();
                            }
                            return values;
                        }));
    }

    private static double trapezoid(double time, double start, double end, double ramp) {
        return Math.max(0, Math.min(1, Math.min(time - start, end - time) / ramp));
    }

    private static Measurement steady(RecordAnalysis analysis, int cut) {
        return analysis.measure(analysis.cuts().get(cut).steady(), false);
    }

    private static void assertMeans(double[] expected, Measurement measured, double share) {
        for (int c = 0; c < expected.length; c++) {
            assertEquals(
                    expected[c],
                    measured.channels().get(c).mean(),
                    share * Math.abs(expected[c]),
                    measured.toString());
        }
    }

    private static void assertWarned(String words, RecordAnalysis analysis) {
        List<String> warnings = steady(analysis, 0).warnings();
        assertTrue(warnings.size() == 1 && warnings.get(0).contains(words), warnings.toString());
    }
}
