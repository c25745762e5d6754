package org.shearline.model.file;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.shearline.model.file.Samples.assertContains;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shearline.model.Material;
import org.shearline.model.ModelFactory;
import org.shearline.model.Project;
import org.shearline.model.Study;

class LibrariesTest {
    private static final String STEEL =
            "<material id='steel'><name>Steel</name><density>7850</density></material>\n";
    private static final String STUDY =
            "<study id='s'><name>S</name>\n<material ref='lib#steel'/></study>\n";

    @TempDir Path folder;

    @Test
    void changeInALibraryReachesItsUsers() throws IOException {
        write("lib #1.shear", STEEL);
        Project project = Projects.load(write("p.shear", library("lib #1.shear") + STUDY));
        assertEquals(7850, material(project).getDensity());

        write("lib #1.shear", STEEL.replace("7850", "-1"));
        Libraries.link(project);

        assertEquals(-1, material(project).getDensity());
        assertContains("lib #1.shear:3: Material Steel: density = -1", Samples.problems(project));
    }

    @Test
    void movedLibraryIsReportedSavedAndRepaired() throws IOException {
        Path file = write("p.shear", library("lib.shear") + STUDY);
        Path moved = write("common/lib.shear", STEEL);
        Project project = Projects.load(file);
        assertContains(
                ":3: Library lib.shear cannot be loaded: there is no file",
                Samples.problems(project));
        assertContains(
                ":5: Study S refers to the material 'lib#steel', whose library",
                Samples.problems(project));
        project.setName("Edited meanwhile");
        Projects.save(project, file);

        Project again = Projects.load(file);
        again.getLibraries().get(0).setPath(Libraries.relativePath(again, moved));
        Libraries.link(again);

        assertEquals("common/lib.shear", again.getLibraries().get(0).getPath());
        assertEquals(7850, material(again).getDensity());
        assertEquals(List.of(), Samples.problems(again));
    }

    @Test
    void circularLibrariesAreNamedAndTheRestResolves() throws IOException {
        write("b.shear", library("a.shear") + STEEL);
        Project project = Projects.load(write("a.shear", library("b.shear") + STUDY));

        assertContains(
                "circular libraries: a.shear uses b.shear uses a.shear", Samples.problems(project));
        assertEquals(7850, material(project).getDensity());
    }

    @Test
    void nestingHasALimit() throws IOException {
        for (int i = 0; i < 20; i++) {
            write(i + ".shear", library((i + 1) + ".shear"));
        }
        assertContains("limit of 16", Samples.problems(Projects.load(folder.resolve("0.shear"))));
    }

    @Test
    void absolutePathIsNotFollowed() throws IOException {
        Path library = write("lib.shear", STEEL);
        assertContains(
                "must be relative",
                Samples.problems(Projects.load(write("p.shear", library(library.toString())))));
    }

    @Test
    void elementOfANestedLibraryCanBeUsed() throws IOException {
        write("deep/inner.shear", STEEL);
        Path outer = write("outer.shear", library("deep\\inner.shear"));
        Project project = Projects.create("P");
        Libraries.add(project, outer);
        Study study = ModelFactory.eINSTANCE.createStudy();
        study.getMaterials().addAll(Libraries.available(project, Material.class));
        project.getStudies().add(study);
        Path file = Files.createDirectory(folder.resolve("work")).resolve("p.shear");

        Projects.save(project, file);

        assertContains("<path>../outer.shear</path>", Files.readString(file));
        assertContains("ref=\"outer#lib#steel\"", Files.readString(file));
        assertEquals(7850, material(Projects.load(file)).getDensity());
    }

    @Test
    void referenceOutlivesAReloadOrRemovalOfItsLibrary() throws IOException {
        write("lib.shear", STEEL);
        Project project = Projects.load(write("p.shear", library("lib.shear") + STUDY));
        Material stale = material(project);
        Libraries.link(project);
        project.getStudies().get(0).getMaterials().set(0, stale);
        assertEquals(List.of(), Samples.problems(project));

        project.getLibraries().clear();

        assertContains("ref=\"lib#steel\"", Samples.text(project));
        assertContains("in none of this project's libraries", Samples.problems(project));
    }

    @Test
    void libraryWithoutAnIdIsKnownByItsFileName() throws IOException {
        write("common/Lib.shear", STEEL);
        Path file = write("p.shear", "<library><path>common/Lib.shear</path></library>" + STUDY);

        assertEquals(7850, material(Projects.load(file)).getDensity());
    }

    @Test
    void librariesShareOneLimitOnTheirContent() throws IOException {
        String comments = "<!---->".repeat(Format.MAX_TAGS / 2);
        write("a.shear", library("b.shear") + comments);
        write("b.shear", comments);

        assertContains(
                "limit of 1000000 elements and values in all",
                Samples.problems(Projects.load(write("p.shear", library("a.shear")))));
    }

    private static Material material(Project project) {
        return project.getStudies().get(0).getMaterials().get(0);
    }

    private static String library(String path) {
        return "<library id='lib'><path>" + path + "</path></library>\n";
    }

    private Path write(String name, String body) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, Samples.file(body));
    }
}
