package org.shearline.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the four archives and the p2 repository hold. */
class ArchivesTest {
    private static final Path RELENG = Command.ROOT.resolve("releng");

    @ParameterizedTest
    @CsvSource({
        "linux.gtk.x86_64.tar.gz, gtk.linux.x86_64, shearline",
        "macosx.cocoa.aarch64.tar.gz, cocoa.macosx.aarch64, shearline",
        "macosx.cocoa.x86_64.tar.gz, cocoa.macosx.x86_64, shearline",
        "win32.win32.x86_64.zip, win32.win32.x86_64, shearline.cmd"
    })
    void holdsItsScriptItsOwnSwtTheExamplesAndANoticeForEachLibrary(
            String platform, String swt, String script) throws IOException {
        List<String> entries =
                entries(
                        RELENG.resolve(
                                "org.shearline.product/target/products/shearline-" + platform));
        List<String> bundles = bundles(entries, "shearline/plugins/");

        for (String file : List.of(script, "examples/tour.shear", "THIRD-PARTY.md")) {
            assertTrue(entries.contains("shearline/" + file), file);
        }
        assertTrue(entries.stream().allMatch(entry -> entry.startsWith("shearline/")));
        assertEquals(
                List.of("org.eclipse.swt." + swt),
                bundles.stream().filter(b -> b.matches("org.eclipse.swt\\.\\w+\\..+")).toList());
        Set<String> named = namedInNotices();
        for (String bundle : bundles) {
            assertTrue(
                    bundle.startsWith("org.shearline.")
                            ? !bundle.matches(".*(test|\\.source|\\.doc).*")
                            : named.stream().anyMatch(bundle::startsWith),
                    bundle);
        }
    }

    @Test
    void theRepositoryHoldsTheFeaturesAndTheSdk() throws IOException {
        Path target = RELENG.resolve("org.shearline.repository/target");
        List<String> entries = entries(target.resolve("shearline-p2.zip"));

        assertEquals(
                List.of("core", "sdk", "workbench"),
                bundles(entries, "features/").stream().map(id -> id.split("\\.")[2]).toList());
        for (String[] content :
                new String[][] {
                    {"source", "org/shearline/api/Solver.java"}, {"doc", "javadoc/index.html"}
                }) {
            String prefix = "plugins/org.shearline.api." + content[0] + "_";
            String jar = entries.stream().filter(e -> e.startsWith(prefix)).findAny().orElseThrow();
            assertTrue(entries(target.resolve("repository/" + jar)).contains(content[1]));
        }
    }

    private static Set<String> namedInNotices() throws IOException {
        return Pattern.compile("`([\\w.-]+)\\*?`")
                .matcher(Files.readString(Command.PRODUCT.resolve("THIRD-PARTY.md")))
                .results()
                .map(match -> match.group(1))
                .collect(Collectors.toSet());
    }

    private static List<String> bundles(List<String> entries, String folder) {
        return entries.stream()
                .filter(entry -> entry.matches(folder + "[^/]+/?"))
                .map(entry -> entry.substring(folder.length()).replace("/", ".jar"))
                .map(Installations::bundleName)
                .sorted()
                .toList();
    }

    private static List<String> entries(Path archive) throws IOException {
        if (archive.toString().endsWith(".tar.gz")) {
            return Command.of("tar", "-tzf", archive).run().exits(0).out().lines().toList();
        }
        try (ZipFile zip = new ZipFile(archive.toFile())) {
            return zip.stream().map(ZipEntry::getName).toList();
        }
    }
}
