package org.shearline.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The packaged workbench, seen from outside. */
@EnabledOnOs(value = OS.LINUX, disabledReason = "The window is found through X11")
class WorkbenchStartTest {
    private static final String DISPLAY = System.getenv("DISPLAY");

    @TempDir Path folder;

    @Test
    void withoutADisplayItPointsToTheCommandLine() {
        Command.shearline().run().exits(2).says("needs a display", "--help");
    }

    @Test
    void opensFromAnOddPathLetsEightCommandsRunAndQuitsCleanly() throws Exception {
        assertNotNull(DISPLAY, "this test needs a display: run releng/test");
        Path install = folder.resolve("Программы #2");
        Path script = Installations.copyTo(install);
        Path home = Files.createDirectory(folder.resolve("Мой дом #1"));
        DropinJar.solver("mine").writeTo(home.resolve(".shearline/dropins"));
        String before = Command.of("ls", "-lR", install).run().out();

        for (boolean first : new boolean[] {true, false}) {
            Process workbench =
                    Command.of(script).env("HOME", home).env("DISPLAY", DISPLAY).start();
            try {
                String window = windowOf(workbench);
                if (first) {
                    runEight(Command.of(script, SampleCase.arguments()).env("HOME", home));
                }
                quit(workbench, window);
            } finally {
                workbench.destroyForcibly();
            }
        }

        assertTrue(Files.exists(home.resolve(".shearline/workspace/Examples/tour.shear")));
        assertNoErrorIn(home.resolve(".shearline/workspace/.metadata/.log"));
        assertEquals(before, Command.of("ls", "-lR", install).run().out());
    }

    private static String windowOf(Process workbench) throws InterruptedException {
        for (int tries = 0;
                tries < 400 && !workbench.waitFor(500, TimeUnit.MILLISECONDS);
                tries++) {
            Outcome found = xdotool("search --onlyvisible --pid " + workbench.pid());
            if (found.status() == 0) {
                return found.out().lines().findFirst().orElseThrow();
            }
        }
        throw new AssertionError(
                "no window" + (workbench.isAlive() ? "" : Command.finish(workbench)));
    }

    private static void runEight(Command command) {
        for (Process process : Stream.generate(command::start).limit(8).toList()) {
            assertEquals("", SampleCase.assertSolved(Command.finish(process)).err());
        }
    }

    /** The window shows before it takes keys, so the key is pressed until it works. */
    private static void quit(Process workbench, String window) throws InterruptedException {
        for (int tries = 0; tries < 60 && !workbench.waitFor(2, TimeUnit.SECONDS); tries++) {
            xdotool("windowactivate " + window + " key alt+F4");
        }
        assertFalse(workbench.isAlive(), "Alt+F4 did not end the workbench");
        Command.finish(workbench).exits(0);
    }

    private static Outcome xdotool(String call) {
        return Command.of("xdotool", (Object[]) call.split(" ")).env("DISPLAY", DISPLAY).run();
    }

    private static void assertNoErrorIn(Path log) throws IOException {
        String text = Files.exists(log) ? Files.readString(log) : "";
        assertFalse(text.matches("(?s).*!ENTRY \\S+ 4 .*"), text);
    }
}
