package org.shearline.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Imports run one way. OSGi lets a bundle see only what its manifest names, so those are read. */
class ArchitectureTest {
    private static final String OURS = "org.shearline.";
    private static final String HEADLESS = "api mechanics model engine tables report";

    /** What each bundle may use, as docs/architecture.md draws it. */
    private static final Map<String, String> MAY_USE =
            Map.ofEntries(
                    Map.entry("launcher", ""),
                    Map.entry("api", ""),
                    Map.entry("api.doc", ""),
                    Map.entry("mechanics", ""),
                    Map.entry("solvers", "api mechanics"),
                    Map.entry("model", "api"),
                    Map.entry("team", "api model"),
                    Map.entry("engine", "api mechanics model"),
                    Map.entry("tables", "api model engine"),
                    Map.entry("report", "api mechanics model engine"),
                    Map.entry("cli", HEADLESS + " team"),
                    Map.entry("ui.charts", "api model report"),
                    Map.entry("ui", HEADLESS + " ui.charts"),
                    Map.entry("ui.views", HEADLESS + " ui.charts ui"),
                    Map.entry("ui.lab", HEADLESS + " ui.charts ui"),
                    Map.entry("ui.team", "api model team ui"),
                    Map.entry("workbench", HEADLESS + " ui.charts ui ui.views"));

    static List<String> bundles() throws IOException {
        try (Stream<Path> folders = Files.list(Command.ROOT.resolve("bundles"))) {
            return folders.map(folder -> folder.getFileName().toString())
                    .filter(name -> name.startsWith(OURS))
                    .map(name -> name.substring(OURS.length()))
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void usesOnlyTheBundlesBelowIt(String bundle) throws IOException {
        assertTrue(MAY_USE.containsKey(bundle), "give the new bundle its place");
        List<String> allowed = List.of(MAY_USE.get(bundle).split(" "));
        for (String need : needs(bundle)) {
            if (need.startsWith(OURS)) {
                assertTrue(allowed.contains(need.substring(OURS.length())), need);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void onlyTheWorkbenchSeesSwtAndOnlyOneBundleSeesSwtChart(String bundle) throws IOException {
        for (String need : needs(bundle)) {
            if (need.matches("org\\.eclipse\\.(swt|jface|ui|e4|core\\.resources).*")) {
                assertTrue(bundle.matches("ui.*|workbench"), need);
            }
            if (need.startsWith("org.eclipse.swtchart")) {
                assertEquals("ui.charts", bundle);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void onlyTheApiIsPublicAndItIsVersioned(String bundle) throws IOException {
        for (String export : clauses(bundle, "Export-Package")) {
            assertFalse(export.matches("[^;]*\\.internal.*"), export);
            assertTrue(export.contains(bundle.equals("api") ? ";version=" : ";x-"), export);
        }
    }

    @Test
    void theApiNeedsNothing() throws IOException {
        assertEquals(List.of(), needs("api"));
    }

    private static List<String> needs(String bundle) throws IOException {
        return Stream.concat(
                        clauses(bundle, "Require-Bundle").stream(),
                        clauses(bundle, "Import-Package").stream())
                .map(clause -> clause.split(";")[0])
                .toList();
    }

    private static List<String> clauses(String bundle, String header) throws IOException {
        Path file = Command.ROOT.resolve("bundles/" + OURS + bundle + "/META-INF/MANIFEST.MF");
        try (InputStream in = Files.newInputStream(file)) {
            String value = new Manifest(in).getMainAttributes().getValue(header);
            return value == null
                    ? List.of()
                    : List.of(value.replaceAll("\"[^\"]*\"| ", "").split(","));
        }
    }
}
