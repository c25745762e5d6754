package org.shearline.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProjectCommandsTest {
    @TempDir Path folder;

    @BeforeEach
    void writeTheExamples() {
        shearline("example", ".").exits(0);
    }

    private Outcome shearline(Object... arguments) {
        return Command.shearline(arguments).in(folder).run();
    }

    private void edit(String name, String from, String to) throws IOException {
        Path file = folder.resolve(name);
        String text = Files.readString(file);
        assertTrue(text.contains(from), from);
        Files.writeString(file, text.replace(from, to));
    }

    private List<String> files(Path in, String ending) throws IOException {
        try (Stream<Path> files = Files.list(in)) {
            return files.map(file -> in.relativize(file).toString())
                    .filter(n -> n.endsWith(ending))
                    .sorted()
                    .toList();
        }
    }

    @Test
    void everyExampleIsValidAndRuns() throws IOException {
        for (String name : files(folder, ".shear")) {
            assertEquals("", shearline("check", name).exits(0).out(), name);
            assertTrue(shearline("run", name, "--format", "json").exits(0).json().isArray(), name);
        }
    }

    @Test
    void eachStudyGetsAFileInsideTheFolderWhateverItsName() throws IOException {
        edit("tour.shear", "<name>Chip flow</name>", "<name>../../Up: 1</name>");
        shearline("run", "tour.shear", "--format", "csv", "--out", "out").exits(0);
        assertEquals(
                List.of("contact-and-forces.csv", "five-edge-shapes.csv", "up-1.csv"),
                files(folder.resolve("out"), ".csv"));
        assertEquals(20, Files.readAllLines(folder.resolve("out/contact-and-forces.csv")).size());
    }

    @Test
    void aStudyWithAMissingSolverIsNamedAndTheOthersRun() throws IOException {
        edit("tour.shear", "<solver>chip-flow</solver>", "<solver>wear</solver>");
        shearline("check", "tour.shear").exits(1).prints("tour.shear:", "'wear' is not installed");
        JsonNode studies =
                shearline("run", "tour.shear", "--format", "json")
                        .exits(1)
                        .says("was not run")
                        .json();
        assertEquals(2, studies.size());
    }

    @Test
    void aNewerProjectIsRefusedWithItsLineAndLeftUntouched() throws IOException {
        edit("tour.shear", "<shearline version=\"1\">", "<shearline version=\"99\">");
        String before = Files.readString(folder.resolve("tour.shear"));
        assertEquals("", shearline("run", "tour.shear").exits(2).says("tour.shear:2:", "99").out());
        shearline("example", ".").exits(0).says("Kept the existing");
        assertEquals(before, Files.readString(folder.resolve("tour.shear")));
    }

    @Test
    void noPointOfADenseGridBeatsTheOptimum() {
        JsonNode best =
                shearline(
                                "optimize",
                                "optimization.shear",
                                "--study",
                                "skiving",
                                "--format",
                                "json")
                        .exits(0)
                        .json()
                        .get(0);
        assertEquals("[\"roughness_rz\",\"slenderness\"]", best.get("binding").toString());
        String grid =
                "solve turning law=kienzle kienzle_kc11=1700 kienzle_mc=0.25 edge=straight rake=0"
                        + " clearance=10 speed=150 depth=0.2 workpiece_diameter=80 feed=0.2..2:91"
                        + " inclination=20..65:91 --format json";
        double bestOfGrid = 0;
        for (JsonNode point : shearline(Stream.of(grid.split(" ")).toArray()).exits(0).json()) {
            JsonNode outputs = point.get("outputs");
            if (outputs.get("roughness_rz").asDouble() <= 3.2
                    && outputs.get("slenderness").asDouble() <= 160) {
                bestOfGrid = Math.max(bestOfGrid, outputs.get("removal_rate").asDouble());
            }
        }
        double found = best.at("/outputs/removal_rate").asDouble();
        assertTrue(found >= bestOfGrid, found + " against " + bestOfGrid);
        // The grid's steps are under 2 % of the best feed and of the best inclination.
        assertEquals(bestOfGrid, found, 0.05 * found);
    }

    @Test
    void optimizeSaysWhenNothingIsFeasible() throws IOException {
        edit("optimization.shear", "<max>7.5</max>", "<max>0.01</max>");
        shearline("optimize", "optimization.shear", "--study", "roughing")
                .exits(1)
                .prints("Nothing within the ranges", "broken");
    }
}
