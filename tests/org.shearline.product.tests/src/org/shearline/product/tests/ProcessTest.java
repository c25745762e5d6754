package org.shearline.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Exit statuses, streams, signals and memory. */
class ProcessTest {
    private static final Object[] LONG_RUN =
            SampleCase.with("chip_compression=1.5..3:3000", "speed=50..300:3000", "--format=csv");

    @TempDir Path folder;

    @Test
    void runsTheBuiltInExample() {
        Outcome run = Command.shearline("run").in(folder).run().exits(0);

        run.prints("contact", "19 cases", "chip-flow", "section", "µm");
        assertEquals("", run.err());
    }

    @Test
    void aBadCaseFailsAloneWithStatusOne() {
        var cases =
                Command.shearline(SampleCase.with("chip_compression=-1;2", "--format=json"))
                        .run()
                        .exits(1)
                        .json();

        assertEquals("error", cases.at("/0/diagnostics/0/severity").asText());
        assertTrue(cases.at("/1/outputs/cutting_force").asDouble() > 0);
    }

    @Test
    void aBadCallGivesStatusTwoAndNoResults() {
        assertEquals("", Command.shearline("slove").run().exits(2).says("solve").out());
        assertEquals("", Command.shearline("run", "none.shear").run().exits(2).out());
    }

    @ParameterizedTest
    @ValueSource(strings = {"-data", "-vmargs", "-consoleLog", "@file", "a  b", "*", "$HOME"})
    void argumentsArriveAsTyped(String argument) {
        Command.shearline("solvers", "--", argument).run().exits(2).says(argument);
    }

    @Test
    void aClosedPipeEndsTheRunQuietly() throws IOException, InterruptedException {
        Process process = Command.shearline(LONG_RUN).start();
        assertNotEquals(-1, process.getInputStream().read());
        process.getInputStream().close();

        assertEquals(0, process.getErrorStream().readAllBytes().length);
        assertEquals(141, process.waitFor());
    }

    @Test
    void controlCEndsTheRunAndLeavesNoTemporaryFiles() throws IOException {
        Process process = Command.shearline(LONG_RUN).env("TMPDIR", folder).start();
        assertNotEquals(-1, process.getInputStream().read());
        assertFalse(entries(folder).isEmpty());
        // A test run that was started in the background ignores SIGINT, and so do its children.
        boolean deaf = Command.of("sh", "-c", "kill -INT $$").run().status() == 0;

        Command.of("sh", "-c", "kill -" + (deaf ? "TERM " : "INT ") + process.pid()).run();

        assertEquals("", Command.finish(process).exits(deaf ? 143 : 130).err());
        assertEquals(List.of(), entries(folder));
    }

    @Test
    void aLongSweepStreamsThroughASmallHeap() throws IOException {
        Path table = folder.resolve("sweep.csv");
        Object[] sweep =
                SampleCase.with("chip_compression=1.5..3:500", "speed=50..300:400", "--out", table);

        Command.shearline(sweep).env("SHEARLINE_OPTS", "-Xmx80m").run().exits(0);

        try (Stream<String> lines = Files.lines(table)) {
            assertEquals(200_001, lines.filter(line -> !line.startsWith("#")).count());
        }
    }

    private static List<Path> entries(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.toList();
        }
    }
}
