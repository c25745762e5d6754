package org.shearline.model.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shearline.model.CuttingTest;
import org.shearline.model.Material;
import org.shearline.model.Project;
import org.shearline.model.content.Values;
import org.shearline.model.file.Projects;
import org.shearline.model.file.Samples;

class ExamplesTest {
    private static final Path ROOT = Path.of(System.getProperty("shearline.root"));

    @TempDir Path folder;

    @Test
    void everyExampleIsListedValidAndInTheStandardLayout() throws IOException {
        try (Stream<Path> files = Files.list(ROOT.resolve("examples"))) {
            assertEquals(
                    files.map(file -> file.getFileName().toString()).collect(Collectors.toSet()),
                    Set.copyOf(Examples.namesWithData()));
        }
        assertEquals(Examples.namesWithData().size(), Examples.writeTo(folder).size());
        for (String name : Examples.names()) {
            Path file = folder.resolve(name);
            Project project = Projects.load(file);
            assertEquals(List.of(), Samples.problems(project));
            assertEquals(Files.readString(file), Samples.text(project));
        }
    }

    @Test
    void writingAgainKeepsTheUsersChanges() throws IOException {
        Examples.writeTo(folder);
        Path edited = Files.writeString(folder.resolve(Examples.BUILT_IN), "mine");
        Path deleted = folder.resolve(Examples.STARTER_LIBRARY);
        Files.delete(deleted);

        assertEquals(List.of(deleted), Examples.writeTo(folder));
        assertEquals("mine", Files.readString(edited));
    }

    @Test
    void starterLibraryHoldsTheReferenceTable() throws IOException {
        assertEqualsTable("materials.csv", Examples.starterLibrary().getMaterials(), 17);
        Examples.starterLibrary()
                .getMaterials()
                .forEach(material -> assertFalse(material.getSource().isBlank()));
    }

    @Test
    void tourHoldsThePublishedTests() throws IOException {
        assertEqualsTable(
                "forces-published.csv", Examples.builtIn().getSeries().get(0).getTests(), 8);
    }

    /** The first column is a material's name; the given number of columns after it are values. */
    private static void assertEqualsTable(
            String table, List<? extends EObject> elements, int columns) throws IOException {
        List<String[]> rows =
                Files.readAllLines(ROOT.resolve("tests/data/reference").resolve(table)).stream()
                        .filter(line -> !line.startsWith("#"))
                        .map(line -> line.split(",", -1))
                        .toList();
        assertEquals(rows.size() - 1, elements.size());
        for (int i = 0; i < elements.size(); i++) {
            String[] row = rows.get(i + 1);
            EObject element = elements.get(i);
            Material material =
                    element instanceof CuttingTest test ? test.getMaterial() : (Material) element;
            Map<String, Object> values = new HashMap<>(Values.of(material));
            values.putAll(Values.of(element));
            assertEquals(row[0], material.getName());
            for (int column = 1; column <= columns; column++) {
                if (!row[column].isEmpty()) {
                    assertEquals(
                            Double.valueOf(row[column]), values.get(rows.get(0)[column]), row[0]);
                }
            }
        }
    }
}
