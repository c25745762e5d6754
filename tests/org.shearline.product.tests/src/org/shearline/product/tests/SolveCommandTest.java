package org.shearline.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class SolveCommandTest {
    /** Vinogradov's worked example, but for the chip compression and the forces. */
    private static final String CUT = "contact rake=0 uncut_thickness=0.291 width=2.5 ";

    @TempDir Path folder;

    private Outcome solve(String call) {
        return Command.shearline(Stream.of(("solve " + call).split(" ")).toArray())
                .in(folder)
                .run();
    }

    @Test
    void aLibraryMaterialAndConvertedUnitsGiveTheWorkedExample() {
        JsonNode outputs =
                solve(
                                CUT
                                        + "chip_compression=1,98 measured_cutting_force=1.98kN measured_thrust_force=1097.5"
                                        + " --material 08kh18n10t --format json")
                        .exits(0)
                        .json()
                        .at("/0/outputs");
        assertEquals(1863.17, outputs.get("cutting_force").asDouble(), 0.01);
        assertEquals(2.81168, outputs.get("elastic_friction").asDouble(), 1e-5);
    }

    @Test
    void aBadRowFailsAloneAndOtherColumnsAreCarried() throws IOException {
        Files.writeString(
                folder.resolve("t.csv"),
                "test,material,K\n007,08Kh18N10T,1.98\nb,08Kh18N10T,-2\nc,Steel 10,oops\nd,Unobtainium,2\n");
        JsonNode cases =
                solve(CUT + "--table t.csv --format json")
                        .exits(1)
                        .says(
                                "t.csv:3: chip_compression = -2",
                                "t.csv:4",
                                "no material 'Unobtainium'")
                        .json();
        assertEquals(4, cases.size());
        assertEquals("007", cases.at("/0/carried/test").asText());
        assertEquals(1863.17, cases.at("/0/outputs/cutting_force").asDouble(), 0.01);
        assertTrue(cases.at("/1/outputs").isEmpty());
    }

    @Test
    void theElasticFrictionIsShownToBeBarelyKnown() {
        JsonNode uncertainty =
                solve(
                                CUT
                                        + "shear_strength=752 chip_compression=1.98+-0.05 measured_cutting_force=1980+-2%"
                                        + " measured_thrust_force=1097.5+-2% --format json")
                        .exits(0)
                        .json()
                        .at("/0/uncertainty");
        // C = a·(2.05·K − 0.55) is linear in K.
        assertEquals(0.291 * 2.05 * 0.05, uncertainty.at("/contact_length/std").asDouble(), 1e-4);
        JsonNode elastic = uncertainty.get("elastic_friction");
        assertTrue(elastic.get("high").asDouble() > 3 * elastic.get("low").asDouble());
        assertEquals("measured_cutting_force", elastic.at("/ranking/0/input").asText());
    }

    @Test
    void aSweepGivesTheSameBytesOnAnyNumberOfThreads() {
        String sweep =
                CUT + "shear_strength=752 chip_compression=1.2..5:3001 --format csv --threads ";
        String alone = solve(sweep + 1).exits(0).out();
        assertEquals(3002, alone.lines().count());
        assertEquals(alone, solve(sweep + 5).exits(0).out());
    }

    @Test
    void mistakesInTheCallAreNamedWithWhatWasMeant() {
        solve(CUT + "chip_compresion=2").exits(2).says("Did you mean 'chip_compression'?");
        solve(CUT + "--formt json").exits(2).says("Did you mean '--format'?");
        solve(CUT + "chip_thickness=3kN").exits(2).says("chip_thickness=3kN", "unit of force");
        solve(CUT + "--material AISI").exits(2).says("fits more than one material");
    }

    @Test
    void aRepeatedFailureIsToldOnceWithItsRemedy() throws IOException {
        Files.writeString(
                folder.resolve("t.csv"), "speed,rake,h,b\n100,0,0.1,2\n200,0,0.1,2\n300,0,0.1,2\n");
        solve("oxley --table t.csv")
                .exits(1)
                .says(
                        "t.csv:2: jc_a is missing",
                        "The same as t.csv:2: line 3, line 4",
                        "--material NAME");
        solve("oxley --table t.csv --material 7075").exits(0).says("taken as 'Al 7075-T6'");
    }

    @Test
    void resultsNeverReplaceTheTable() throws IOException {
        Path table = Files.writeString(folder.resolve("t.csv"), "K\n2\n");
        solve(CUT + "shear_strength=752 --table t.csv --out t.csv")
                .exits(2)
                .says("would overwrite");
        assertEquals("K\n2\n", Files.readString(table));
    }

    @Test
    @EnabledOnOs(value = OS.LINUX, disabledReason = "only Linux has /dev/full")
    void aDeviceThatTakesNoResultsIsNamed() {
        solve(CUT + "shear_strength=752 chip_compression=2 --out /dev/full")
                .exits(2)
                .says("Cannot write to /dev/full");
    }

    @Test
    void theHelpAndEachDeclarationCanBeRead() {
        Command.shearline("--help").run().exits(0).prints("Examples:", "solve", "calibrate");
        Command.shearline("solvers", "contact")
                .run()
                .exits(0)
                .prints("uncut_thickness [mm]: required");
        JsonNode solvers = Command.shearline("solvers", "--format", "json").run().exits(0).json();
        assertEquals(6, solvers.size());
        solvers.forEach(solver -> assertFalse(solver.get("validity").asText().isBlank()));
    }
}
