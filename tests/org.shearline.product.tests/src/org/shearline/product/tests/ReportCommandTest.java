package org.shearline.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The report command, with the real solvers and no display. */
class ReportCommandTest {
    private static final Path EXAMPLES = Command.ROOT.resolve("examples");

    @TempDir Path folder;

    private static List<Path> list(Path directory) throws IOException {
        try (Stream<Path> files = Files.list(directory)) {
            return files.sorted().toList();
        }
    }

    @Test
    void theExampleGivesOnePageAndEachOfItsFigures() throws IOException {
        Path page = folder.resolve("a #b/tour.html");
        Path figures = folder.resolve("a #b/figures");
        Outcome outcome =
                Command.shearline("report", "--out", page, "--figures", figures).run().exits(0);
        assertEquals("", outcome.out());
        String html = Files.readString(page);
        for (String text :
                List.of(
                        "Mean error 6.2",
                        "Zorev, as printed",
                        "Plastic zone",
                        "elastic-zone-unresolved",
                        "Flow angle by Stabler",
                        "Vertical scale ×",
                        "thickness along the edge",
                        "Surface profile",
                        "Vinogradov")) {
            assertTrue(html.contains(text), text);
        }
        List<Path> files = list(figures);
        assertEquals(html.split("<figure[ >]", -1).length - 1, files.size());
        assertEquals("01-contact-and-forces-contact.svg", files.get(0).getFileName().toString());
        assertTrue(html.contains(Files.readString(files.get(0)).split("\n", 2)[1]));
    }

    @Test
    void everyExampleIsReportedWithoutAProblem() throws IOException {
        List<Path> projects =
                list(EXAMPLES).stream().filter(file -> file.toString().endsWith(".shear")).toList();
        assertFalse(projects.isEmpty());
        for (Path example : projects) {
            Outcome outcome = Command.shearline("report", example).run().exits(0).prints("</html>");
            assertFalse(
                    outcome.out().matches("(?s).*(NaN|Infinity|class=\"problem\").*"),
                    example::toString);
        }
    }

    @Test
    void anotherLocaleGivesTheSameBytes() {
        String usual = Command.shearline("report").run().exits(0).out();
        Command turkish =
                Command.shearline("report")
                        .env("SHEARLINE_OPTS", "-Duser.language=tr -Duser.country=TR");
        assertEquals(usual, turkish.run().exits(0).out());
    }

    @Test
    void theChoicesReachTheFigures() {
        Command.shearline(
                        "report",
                        "--study",
                        "contact",
                        "--case",
                        "5",
                        "--x",
                        "chip_compression",
                        "--y",
                        "shear_angle",
                        "--series",
                        "material",
                        "--inch")
                .run()
                .exits(0)
                .prints("Case 5: 08Kh18N10T", "Shear angle against chip compression", "(lbf)");
    }

    @Test
    void aWrongCallIsRefusedAndTheProjectIsLeftAlone() throws IOException {
        Path project = Files.copy(EXAMPLES.resolve("tour.shear"), folder.resolve("tour.shear"));
        Command.shearline("report", project, "--out", project)
                .run()
                .exits(2)
                .says("would overwrite");
        Command.shearline("report", project, "--x", "sped").run().exits(2).says("'sped'", "speed");
        Command.shearline("report", project, "--case", "20").run().exits(2).says("from 1 to 19");
        assertEquals(-1, Files.mismatch(project, EXAMPLES.resolve("tour.shear")));
    }

    @Test
    void aStudyThatCannotRunIsNamedAndTheOthersAreReported() throws IOException {
        String text =
                Files.readString(EXAMPLES.resolve("tour.shear"))
                        .replace("<solver>section<", "<solver>lost<");
        Path project = Files.writeString(folder.resolve("tour.shear"), text);
        Command.shearline("report", project)
                .run()
                .exits(1)
                .says("Five edge shapes: The solver 'lost' is not installed")
                .prints("is not installed", "Force circle");
    }
}
