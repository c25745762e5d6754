package org.shearline.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The three commands of the guide, with the machine's own Maven, and then the solver in use. */
class NewSolverTest {
    private static final String PROJECT =
            """
            <?xml version="1.0" encoding="UTF-8"?>
            <shearline version="1">
              <name>Life</name>
              <study>
                <name>Against speed</name>
                <solver>tool-life</solver>
                <override key="taylor_speed">400</override>
                <override key="taylor_exponent">0.25</override>
                <sweep key="speed"><from>100</from><to>300</to><steps>5</steps></sweep>
              </study>
              <study>
                <name>Longest life</name>
                <solver>tool-life</solver>
                <override key="taylor_speed">400</override>
                <override key="taylor_exponent">0.25</override>
                <override key="speed">150</override>
                <optimization>
                  <goal>tool_life</goal>
                  <variable key="speed"><min>100</min><max>300</max></variable>
                  <limit key="tool_life"><max>16</max></limit>
                </optimization>
              </study>
            </shearline>
            """;

    @TempDir static Path home;

    private static Outcome shearline(String call) {
        return Command.shearline((Object[]) call.split(" ")).env("HOME", home).in(home).run();
    }

    @BeforeAll
    static void writeBuildAndInstall() throws IOException {
        Path project = home.resolve("мои решатели #1/tool-life");
        Command.shearline("new-solver", project).run().exits(0).says("mvn -f");
        Command.of("mvn", "-B", "-ntp", "-f", project, "install")
                .in(home)
                .env("HOME", home)
                .env("MAVEN_OPTS", "-XX:TieredStopAtLevel=1")
                .run()
                .exits(0)
                .prints("Tests run: 1, Failures: 0");
        Files.writeString(home.resolve("life.shear"), PROJECT);
    }

    @Test
    void isListedAndSweeps() {
        shearline("solvers tool-life").exits(0).prints("taylor_exponent", "tool_life", "min");

        JsonNode cases =
                shearline(
                                "solve tool-life speed=100..200:2 taylor_speed=400"
                                        + " taylor_exponent=0.25 --format json")
                        .exits(0)
                        .json();

        assertEquals(256, cases.at("/0/outputs/tool_life").asDouble(), 1e-9);
        assertEquals(16, cases.at("/1/outputs/tool_life").asDouble(), 1e-9);
    }

    @Test
    void carriesUncertainty() {
        JsonNode cases =
                shearline(
                                "solve tool-life speed=200+-1% taylor_speed=400"
                                        + " taylor_exponent=0.25 --format json")
                        .exits(0)
                        .json();

        // To first order, 1 % of speed is 1 % / n of life.
        assertEquals(0.04 * 16, cases.at("/0/uncertainty/tool_life/std").asDouble(), 0.02);
    }

    @Test
    void isOptimisedAndReportedFromAProject() throws IOException {
        shearline("optimize life.shear").exits(0).prints("200");
        shearline("report life.shear --out life.html").exits(0);

        String report = Files.readString(home.resolve("life.html"));
        assertTrue(report.contains("Tool life") && report.contains("<svg"));
    }

    @Test
    void aMachineWithoutItSaysWhatIsMissing() {
        Outcome run = Command.shearline("run", home.resolve("life.shear")).run();

        run.exits(1).says("tool-life", "not installed");
    }

    @Test
    void overwritesNothingAndRefusesATakenId() {
        shearline("new-solver .").exits(2).says("not empty");
        shearline("new-solver contact").exits(2).says("--id");
        shearline("new-solver other --id Bad_Id!").exits(2).says("lower-case");

        assertFalse(Files.exists(home.resolve("contact")));
    }
}
