package org.shearline.product.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LaboratoryDataTest {
    private static final Path SAMPLES = Command.ROOT.resolve("tests/data/samples");

    @TempDir Path folder;

    @Test
    void laboratorySheetGoesThroughAWorkbookAndBack() {
        Path workbook = folder.resolve("итоги #1.xlsx");
        Path sheet = SAMPLES.resolve("lab-sheet-cp1251.csv");
        Command.shearline(
                        "solve",
                        "contact",
                        "shear_strength=752",
                        "--table",
                        sheet,
                        "--out",
                        workbook)
                .run()
                .exits(0);

        JsonNode cases =
                Command.shearline("solve", "contact", "--table", workbook, "--format", "json")
                        .run()
                        .exits(0)
                        .json();

        double[] forces = {1863, 1839, 1451};
        assertEquals(forces.length, cases.size());
        for (int i = 0; i < forces.length; i++) {
            assertEquals(forces[i], cases.get(i).at("/outputs/cutting_force").asDouble(), 0.5);
        }
        assertFalse(cases.get(1).at("/outputs/elastic_friction").isNumber());
    }

    @Test
    void importAddsTheGoodRowsOrNothing() throws IOException {
        Path project = folder.resolve("work.shear");
        Path table = Files.writeString(folder.resolve("cuts.csv"), "v;t;Pz\n90;1;800\n-5;2;900\n");

        Command.shearline("import", table, "--into", project, "--column", "t=depth", "feed=0,2")
                .run()
                .exits(1)
                .says("cuts.csv:3: column 1 (v): speed = -5")
                .prints("Added 1 test to the series 'cuts'");
        byte[] saved = Files.readAllBytes(project);
        Command.shearline("import", table, "--into", project)
                .run()
                .exits(2)
                .says("--column t=depth");

        assertArrayEquals(saved, Files.readAllBytes(project));
        assertTrue(Files.readString(project).contains("<parameter key=\"feed\">0.2</parameter>"));
    }

    @Test
    void signalGivesTheMeansAndAddsThemOnceTheAxesAreKnown() throws IOException {
        Path record = SAMPLES.resolve("dynoware-comma.csv");
        Path project = folder.resolve("work.shear");
        Command.shearline("signal", record, "--into", project).run().exits(2).says("--axis");
        assertFalse(Files.exists(project));

        JsonNode json =
                Command.shearline(
                                "signal",
                                record,
                                "--axis",
                                "Fz=cutting",
                                "--axis",
                                "Fx=-feed",
                                "--into",
                                project,
                                "--format",
                                "json")
                        .run()
                        .exits(0)
                        .json();

        assertEquals(340, json.at("/channels/Fy/mean").asDouble(), 1.7);
        assertEquals("N", json.at("/channels/Fy/unit").asText());
        assertEquals(-210, json.at("/forces/measured_feed_force").asDouble(), 1.05);
        assertTrue(Files.readString(project).contains("measured_cutting_force"));
    }

    @Test
    void noCutAndSeveralAreSaid() throws IOException {
        Path idle = record(2000, i -> 0);
        Command.shearline("signal", idle).run().exits(1).says("No cut was found");

        Path two = record(2000, i -> i / 400 % 2 * (i / 400) * 100);
        JsonNode json =
                Command.shearline("signal", two, "--format", "json")
                        .run()
                        .exits(0)
                        .says("several cuts (2)")
                        .json();

        assertEquals(100, json.at("/cuts/0/channels/Fz/mean").asDouble(), 0.1);
        assertEquals(300, json.at("/cuts/1/channels/Fz/mean").asDouble(), 0.1);
    }

    @Test
    void tenMillionRowsFitInASmallHeap() throws IOException {
        Path record = record(10_000_000, i -> i > 2_000_000 && i < 8_000_000 ? 500 : 0);

        JsonNode json =
                Command.shearline("signal", record, "--format", "json")
                        .env("SHEARLINE_OPTS", "-Xmx256m")
                        .run()
                        .exits(0)
                        .json();

        assertEquals(500, json.at("/channels/Fz/mean").asDouble(), 0.01);
        assertEquals(1, json.at("/channels/Fz/std").asDouble(), 0.01);
    }

    /** Three channels that swing by 1 N about an offset; Fz carries the force. */
    private Path record(int rows, IntUnaryOperator force) throws IOException {
        Path file = folder.resolve("record.csv");
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("Time [ms];Fx [N];Fy [N];Fz [N]\n");
            for (int i = 0; i < rows; i++) {
                int idle = 5 + i % 2 * 2;
                out.write(i + ";" + idle + ";" + idle + ";" + (idle + force.applyAsInt(i)) + "\n");
            }
        }
        return file;
    }
}
