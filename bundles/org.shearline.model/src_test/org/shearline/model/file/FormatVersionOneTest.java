package org.shearline.model.file;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.shearline.model.ModelPackage;
import org.shearline.model.Project;

/** Files that users have stored must keep their meaning in every release. */
class FormatVersionOneTest {
    private static final Path STORED =
            Path.of(System.getProperty("shearline.root"), "tests/data/format-1");

    static List<Path> storedFiles() throws IOException {
        try (Stream<Path> files = Files.list(STORED)) {
            return files.sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("storedFiles")
    void readsWithoutProblemsAndWritesTheSameBytes(Path file) throws IOException {
        Project project = Projects.load(file);

        assertEquals(List.of(), Samples.problems(project));
        assertEquals(Files.readString(file), Samples.text(project));
    }

    @Test
    void modelHasNothingThatVersionOneLacks() throws IOException {
        Project project = Projects.load(STORED.resolve("every-element.shear"));
        Set<EStructuralFeature> unused = new HashSet<>();
        for (var type : ModelPackage.eINSTANCE.getEClassifiers()) {
            if (type instanceof EClass owner) {
                unused.addAll(owner.getEStructuralFeatures());
            }
        }

        EcoreUtil.<EObject>getAllContents(List.of(project))
                .forEachRemaining(
                        part ->
                                part.eClass().getEAllStructuralFeatures().stream()
                                        .filter(part::eIsSet)
                                        .forEach(unused::remove));

        assertEquals(Set.of(), unused, "a new element takes a new format version");
        assertEquals("Bell\7 & <co>", project.getMaterials().get(0).getName());
        assertEquals(493, project.getStudies().get(0).getMaterials().get(1).getShearStrength());
    }
}
