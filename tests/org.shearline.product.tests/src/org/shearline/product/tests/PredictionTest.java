package org.shearline.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The reference tables, the calibration and the validation page, on the packaged product. */
class PredictionTest {
    private static final Path TABLES = Command.ROOT.resolve("tests/data/reference");

    @TempDir Path folder;

    private static Outcome calibrate(String table, Object... more) {
        return Command.shearline(
                        Stream.concat(
                                        Stream.of("calibrate", TABLES.resolve(table)),
                                        Stream.of(more))
                                .toArray())
                .run();
    }

    @ParameterizedTest
    @CsvSource({
        "contact, contact-calculated.csv, 19, cutting_force, 1698.75",
        "contact, forces-published.csv, 19, plastic_length, 0.714033",
        "chip-flow, chip-flow-published.csv, 8, flow_angle, 15",
        "chip-flow, chip-flow-forces.csv, 5, flow_angle_forces, 14.59",
        "merchant, measured-aisi304.csv, 24, specific_energy, 3.711",
        "oxley, oxley-calculated.csv, 12, cutting_force, 658.8"
    })
    void aReferenceTableRunsAsItIs(
            String solver, String table, int rows, String key, double first) {
        JsonNode cases =
                Command.shearline(
                                "solve",
                                solver,
                                "--table",
                                TABLES.resolve(table),
                                "--material",
                                "oxley".equals(solver)
                                        ? "AISI 1045 (Oxley benchmark set)"
                                        : "Steel 10",
                                "--format",
                                "json")
                        .run()
                        .exits(0)
                        .json();
        assertEquals(rows, cases.size());
        assertEquals(first, cases.get(0).get("outputs").get(key).asDouble(), 1e-3 * first);
    }

    /** The baseline is a plain power law's error, from a separate calculation. */
    @ParameterizedTest
    @CsvSource({
        "measured-ck45.csv, 70, 0.06, 2.69, 3",
        "measured-ti6al4v.csv, 0, 0, 2.30, 3",
        "measured-aisi304.csv, 0, 0, 12.96, 10"
    })
    void theRecommendedLawIsNoWorseThanAPowerLaw(
            String table, double speed, double thickness, double baseline, double aim) {
        JsonNode result =
                calibrate(
                                table,
                                "--where",
                                "speed>=" + speed,
                                "--where",
                                "uncut_thickness>=" + thickness,
                                "--format",
                                "json")
                        .exits(0)
                        .json();
        double power = Double.NaN;
        for (JsonNode law : result.get("laws")) {
            if ("power".equals(law.get("law").asText())) {
                power = law.at("/cross_validated_error/cutting_force").asDouble();
            }
        }
        double best = result.at("/cross_validated_error/cutting_force").asDouble();
        assertEquals(baseline, power, 0.005);
        assertTrue(best <= power + 1e-9 && best < aim, result.get("best") + ": " + best);
    }

    @Test
    void findsTheForceAngleConstantsThatThePaperGivesForSteel10() {
        JsonNode laws =
                calibrate(
                                "forces-published.csv",
                                "--where",
                                "material=Steel 10",
                                "--format",
                                "json")
                        .exits(0)
                        .json()
                        .get("laws");
        assertEquals(6, laws.findPath("force_angle_offset").get("value").asDouble(), 0.5);
        assertEquals(0.6, laws.findPath("force_angle_exponent").get("value").asDouble(), 0.05);
    }

    @Test
    void aStoredLawIsReplacedByNameAndItsFiguresAreDrawn() throws IOException {
        Path project = folder.resolve("титан #1.shear");
        calibrate("measured-ti6al4v.csv", "--into", project).exits(0).says("Stored");
        calibrate(
                        "measured-ti6al4v.csv",
                        "--into",
                        project,
                        "--law",
                        "shear-plane",
                        "--figures",
                        folder)
                .exits(0)
                .says("Replaced")
                .prints("chip compression of V0386");
        Command.shearline("check", project).run().exits(0);
        String text = Files.readString(project);
        assertTrue(text.contains("<law>shear-plane</law>") && !text.contains("kienzle"), text);
        assertTrue(
                Files.readString(folder.resolve("calibration-residuals-uncut-thickness.svg"))
                        .contains("Outlying test"));
    }

    @Test
    void tooFewTestsAreToldWhatToMeasure() {
        calibrate("measured-ti6al4v.csv", "--where", "uncut_thickness<0.07")
                .exits(1)
                .says("Too few tests", "Measure next");
    }

    @Test
    void theExampleHoldsTheFitOfItsTestsAndTurnsWithIt() throws IOException {
        Command.shearline("example", folder).run().exits(0);
        Path project = folder.resolve("prediction.shear");
        String before = Files.readString(project);
        Command.shearline("calibrate", project, "--store").run().exits(0).says("Replaced");
        assertEquals(before, Files.readString(project));
        Command.shearline("run", project).run().exits(0).prints("outside-calibration");
    }

    @Test
    void theValidationPageIsUpToDate() throws IOException {
        Path page = Command.ROOT.resolve("docs/validation.md");
        Path copy = Files.copy(page, folder.resolve("validation.md"));
        Command.of(Command.ROOT.resolve("releng/validate"), Command.PRODUCT, folder).run().exits(0);
        assertEquals(Files.readString(page), Files.readString(copy), "run releng/validate");
    }
}
