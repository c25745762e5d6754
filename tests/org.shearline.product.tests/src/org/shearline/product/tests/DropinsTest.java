package org.shearline.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Third parties' jars in the packaged product. */
class DropinsTest {
    private static final String SHAPE =
            """
            public String id() { return "%s"; }
            public List<Input> inputs() { %s }
            public Edge edge(Inputs inputs, java.util.function.Consumer<Diagnostic> notes) {
                return FlatEdge.on(RakeFace.of(0, 0))
                    .leading(FlatEdge.arc(0.8, 90), FlatEdge.line(10))
                    .trailing(FlatEdge.line(0.5), FlatEdge.arc(0.8, 10), FlatEdge.line(10));
            }
            """;
    private static final String LAW =
            """
            public String id() { return "flat"; }
            public List<Input> inputs() { return List.of(); }
            public Response prepare(
                    Inputs inputs, Element typical, java.util.function.Consumer<Diagnostic> notes) {
                return element -> Optional.of(Load.of(2000, 500));
            }
            """;
    private static final String FOR_EVER =
            "while (System.nanoTime() != 0) { java.util.concurrent.locks.LockSupport.park(); }";

    @TempDir Path folder;

    private Outcome shearline(String call) {
        return Command.shearline((Object[]) call.split(" ")).env("SHEARLINE_DROPINS", folder).run();
    }

    private static DropinJar shape(String name, String id, String inputs) {
        return new DropinJar(name, "edge.EdgeShape", SHAPE.formatted(id, inputs));
    }

    @Test
    void eachBadJarIsNamedWithItsReasonAndTheRestRun() throws IOException {
        Path good = DropinJar.solver("good").writeTo(folder);
        Files.copy(good, folder.resolve("second-copy.jar"));
        Files.writeString(folder.resolve("text.jar"), "not a jar");
        DropinJar.solver("repeat", "contact", "", "").writeTo(folder);
        DropinJar.solver("later", "good", "", "").writeTo(folder);
        DropinJar.solver("throws", "x", "throw new Error(\"no licence\");", "").writeTo(folder);
        DropinJar.solver("hangs", "y", FOR_EVER, "").writeTo(folder);
        DropinJar.solver("empty").header("Service-Component", "").writeTo(folder);
        DropinJar.solver("needy").header("Import-Package", "org.absent").writeTo(folder);
        DropinJar.solver("future")
                .header("Import-Package", "org.shearline.api;version=\"[2.0,3)\"")
                .writeTo(folder);
        DropinJar.solver("java")
                .header("Require-Capability", "osgi.ee;filter:=\"(&(osgi.ee=JavaSE)(version=99))\"")
                .writeTo(folder);
        shape("round", "convex", "return List.of();").writeTo(folder);
        shape("spoils", "odd", "throw new IllegalStateException(\"no sizes\");").writeTo(folder);

        Outcome listing = shearline("solvers --format json").exits(0);

        assertEquals(
                List.of("chip-flow", "contact", "good", "merchant", "oxley", "section", "turning"),
                IntStream.range(0, listing.json().size())
                        .mapToObj(i -> listing.json().get(i).get("id").asText())
                        .sorted()
                        .toList());
        Map<String, String> reasons =
                Map.ofEntries(
                        Map.entry("second-copy", "already loaded from " + good),
                        Map.entry("text", "is not a jar"),
                        Map.entry("repeat", "solver contact is already provided by Shearline"),
                        Map.entry("later", "solver good is already provided by " + good),
                        Map.entry("throws", "no licence"),
                        Map.entry("hangs", "did not start within"),
                        Map.entry("empty", "offers no solver"),
                        Map.entry("needy", "needs org.absent"),
                        Map.entry("future", "built for version 2.0"),
                        Map.entry("java", "built for Java 99"),
                        Map.entry("round", "edge shape convex is already provided"),
                        Map.entry("spoils", "no sizes"));
        List<String> lines = listing.err().lines().toList();
        reasons.forEach(
                (jar, reason) ->
                        assertTrue(
                                lines.stream()
                                        .filter(l -> l.startsWith(folder + "/" + jar + ".jar"))
                                        .anyMatch(line -> line.contains(reason)),
                                jar + " in " + listing.err()));
        assertEquals(reasons.size(), lines.size(), listing.err());
    }

    @Test
    void aSolverThatThrowsGivesNanOrHangsFailsItsOwnCasesOnly() throws IOException {
        String misbehave =
                "System.out.println(\"chatter\");"
                        + "if (speed == 2) throw new IllegalStateException(\"broken\");"
                        + "if (speed == 3) speed = Double.NaN;"
                        + "if (speed == 4) "
                        + FOR_EVER;
        DropinJar.solver("moody", "moody", "System.out.println(\"hello\");", misbehave)
                .writeTo(folder);

        JsonNode cases =
                shearline("solve moody speed=1..5:5 --timeout 1 --format json").exits(1).json();

        assertEquals(2, cases.at("/0/outputs/power").asDouble());
        for (int bad = 1; bad <= 3; bad++) {
            assertEquals("error", cases.get(bad).at("/diagnostics/0/severity").asText());
        }
        assertEquals(10, cases.at("/4/outputs/power").asDouble());
    }

    @Test
    void anEdgeShapeAndACuttingLawComeFromJars() throws IOException {
        shape("shape", "wiper", "return List.of();").writeTo(folder);
        new DropinJar("law", "law.CuttingLaw", LAW).writeTo(folder);

        Outcome cut =
                shearline(
                        "solve turning edge=wiper law=flat workpiece_diameter=80 feed=0.2 depth=1"
                                + " speed=100 --format json");

        // The wiper leaves no scallop, so the section is feed times depth.
        double force = cut.exits(0).json().at("/0/outputs/cutting_force").asDouble();
        assertEquals(2000 * 0.2 * 1, force, 0.5);
    }

    @Test
    void onlyTheUsersFoldersAreSearched() throws IOException {
        Path work = folder.resolve("work");
        DropinJar.solver("installed").writeTo(folder.resolve(".shearline/dropins"));
        DropinJar.solver("cloned").writeTo(work);
        DropinJar.solver("cloned").writeTo(work.resolve("dropins"));
        DropinJar.solver("cloned").writeTo(work.resolve(".shearline/dropins"));

        Outcome listing = Command.shearline("solvers").env("HOME", folder).in(work).run().exits(0);

        assertFalse(listing.prints("installed").out().contains("cloned"));
    }

    @Test
    void aMissingDropinsFolderIsNamed() {
        Command.shearline("solvers")
                .env("SHEARLINE_DROPINS", folder.resolve("typo"))
                .run()
                .exits(0)
                .says("SHEARLINE_DROPINS", "typo");
    }
}
