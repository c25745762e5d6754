package org.shearline.engine.calibration;

import static java.lang.Math.pow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shearline.engine.Progress;
import org.shearline.model.Calibration;
import org.shearline.model.content.Values;

class CalibratorTest {
    private static TestRecord test(double thickness, double speed, Object... more) {
        Map<String, Object> values =
                new HashMap<>(
                        Map.of(
                                "uncut_thickness",
                                thickness,
                                "speed",
                                speed,
                                "rake",
                                0.0,
                                "width",
                                2.0,
                                "measured_cutting_force",
                                2 * 1800 * pow(thickness, 0.75) * pow(speed / 100, -0.2)));
        for (int i = 0; i < more.length; i += 2) {
            values.put((String) more[i], more[i + 1]);
        }
        values.values().removeIf(""::equals);
        return new TestRecord("h" + thickness + "v" + speed, values, List.of());
    }

    private static List<TestRecord> grid(TestRecord... more) {
        return Stream.concat(
                        DoubleStream.of(0.1, 0.2, 0.4)
                                .boxed()
                                .flatMap(h -> Stream.of(test(h, 100), test(h, 200))),
                        Stream.of(more))
                .toList();
    }

    private static CalibrationResult calibrate(List<TestRecord> tests) throws CalibrationException {
        return Calibrator.calibrate(tests, Progress.NONE);
    }

    private static void assertNote(CalibrationResult result, String code, String text) {
        assertTrue(
                result.diagnostics().stream()
                        .anyMatch(
                                note -> note.code().equals(code) && note.message().contains(text)),
                result.diagnostics()::toString);
    }

    @Test
    void recommendsTheLawThatMadeTheTestsAndStoresItWithItsRange() throws CalibrationException {
        CalibrationResult result = calibrate(grid());
        Calibration stored = Calibrations.create("C45", result, result.best());
        Map<String, Object> values = Values.of(stored);
        assertEquals("power", stored.getLaw());
        assertEquals(1800.0, values.get("kienzle_kc11"));
        assertEquals(-0.2, values.get("cutting_speed_exponent"));
        assertEquals(200.0, values.get("calibrated_speed_max"));
        assertEquals("no test gives the chip compression", result.rejected().get("shear-plane"));
    }

    @Test
    void aStoredFitIsMadeAgainOnlyFromTheSameTests() throws CalibrationException {
        CalibrationResult result = calibrate(grid());
        Map<String, Object> stored = Values.of(Calibrations.create("C45", result, result.best()));
        assertTrue(
                Calibrations.refit(
                                "power",
                                stored,
                                grid(test(0.1, 20, "measured_cutting_force", 1.0)),
                                Progress.NONE)
                        .isPresent());
        assertTrue(
                Calibrations.refit(
                                "power",
                                stored,
                                grid(test(0.1, 150, "measured_cutting_force", 500.0)),
                                Progress.NONE)
                        .isEmpty());
    }

    @Test
    void tooFewConditionsGetAdvice() {
        String message =
                assertThrows(
                                CalibrationException.class,
                                () ->
                                        calibrate(
                                                List.of(
                                                        test(0.1, 100),
                                                        test(0.1, 100.5),
                                                        test(0.2, 100))))
                        .getMessage();
        assertTrue(
                message.contains("2 cutting conditions")
                        && message.contains("uncut_thickness = 0.05 mm"),
                message);
    }

    @Test
    void collinearTestsGetAdvice() throws CalibrationException {
        CalibrationResult result =
                calibrate(List.of(test(0.1, 100), test(0.15, 150), test(0.2, 200), test(0.3, 300)));
        assertNote(result, "collinear", "h0.1v100.0 again, changing only to speed = 300 m/min");
        assertEquals("kienzle", result.best().id());
    }

    @Test
    void aBadTestIsLeftOutAlone() throws CalibrationException {
        CalibrationResult result =
                calibrate(
                        grid(
                                test(0.3, 100, "width", -1.0),
                                test(0.3, 120, "width", ""),
                                test(0.3, 140, "speed", ""),
                                test(0.3, 160, "rake", "steep"),
                                test(0.3, 180, "width", "0,2 cm+-1%")));
        assertEquals(7, result.tests().size());
        assertNote(result, "invalid-input", "h0.3v100.0: width = -1 mm");
        assertNote(result, "test-left-out", "h0.3v120.0: width is missing");
        assertNote(result, "test-left-out", "h0.3v140.0: speed is missing");
        assertNote(result, "invalid-input", "h0.3v160.0: rake");
    }

    @Test
    void twoChipsThatDisagreeAreNamed() throws CalibrationException {
        CalibrationResult result =
                calibrate(
                        grid(
                                test(0.3, 100, "chip_compression", 2.0, "chip_thickness", 0.6),
                                test(0.3, 200, "chip_compression", 2.0, "chip_thickness", 0.9)));
        assertNote(result, "conflicting-inputs", "%, in h0.3v200.0");
    }

    @Test
    void aTurningTestIsReducedByItsCuttingEdgeAngle() {
        OrthogonalTest test =
                OrthogonalTest.of(
                        test(
                                0.1,
                                100,
                                "uncut_thickness",
                                "",
                                "width",
                                "",
                                "feed",
                                0.4,
                                "depth",
                                3.0,
                                "cutting_edge_angle",
                                30.0,
                                "measured_feed_force",
                                300.0,
                                "measured_passive_force",
                                400.0));
        assertEquals(0.2, test.thickness(), 1e-12);
        assertEquals(6, test.width(), 1e-12);
        assertEquals(500, test.thrustForce().orElseThrow(), 1e-12);
    }

    @ParameterizedTest
    @CsvSource({
        "speed>100, 3",
        "SPEED <= 100, 4",
        "uncut_thickness>=200um, 5",
        "fluid=dry, 1",
        "fluid!=Dry, 6"
    })
    void rulesSelectTests(String rule, int count) throws CalibrationException {
        assertEquals(
                count,
                TestFilter.apply(List.of(rule), grid(test(0.3, 100, "Fluid", "dry"))).size());
    }

    @ParameterizedTest
    @CsvSource({
        "speed, is no rule",
        "sped>1, speed",
        "speed>fast, In the rule",
        "speed>999, No test is left"
    })
    void aBadRuleIsNamed(String rule, String text) {
        String message =
                assertThrows(
                                CalibrationException.class,
                                () -> TestFilter.apply(List.of(rule), grid()))
                        .getMessage();
        assertTrue(message.contains(text), message);
    }

    @Test
    void canBeCancelled() {
        Progress cancelled =
                new Progress() {
                    @Override
                    public boolean isCancelled() {
                        return true;
                    }
                };
        assertThrows(CancellationException.class, () -> Calibrator.calibrate(grid(), cancelled));
    }

    @Property(seed = "10", tries = 60)
    void wildTestsGiveFiniteFiguresOrAReason(@ForAll long seed) {
        Random random = new Random(seed);
        List<TestRecord> tests =
                Stream.generate(
                                () ->
                                        test(
                                                pow(10, random.nextInt(-3, 1)),
                                                pow(10, random.nextInt(4)),
                                                "rake",
                                                20.0 * random.nextInt(-2, 3),
                                                "chip_compression",
                                                random.nextDouble(0.1, 9),
                                                "measured_thrust_force",
                                                100.0 * random.nextInt(-1, 4),
                                                "width",
                                                pow(10, random.nextDouble(-1, 1))))
                        .limit(random.nextInt(9))
                        .toList();
        try {
            CalibrationResult result = calibrate(tests);
            for (LawResult law : result.laws()) {
                assertTrue(
                        Stream.concat(
                                        law.errors().values().stream(),
                                        result.inputs(law).values().stream())
                                .allMatch(Double::isFinite),
                        law::toString);
            }
        } catch (CalibrationException e) {
            assertTrue(e.getMessage().matches("(Too few|No test|No law).*"), e.getMessage());
        }
    }
}
