package org.shearline.team.git;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.shearline.team.git.Colleague.TOUR;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.shearline.model.Library;
import org.shearline.model.Material;
import org.shearline.model.ModelFactory;
import org.shearline.model.Project;
import org.shearline.model.check.Validator;
import org.shearline.model.file.Libraries;
import org.shearline.model.file.Projects;
import org.shearline.team.merge.Side;

class SharedLibrariesTest extends TwoClones {
    @ParameterizedTest
    @EnumSource(Side.class)
    void libraryElementDeletedAndNewlyUsedIsAConflict(Side side) throws IOException {
        first.edit(LIBRARY, p -> p.getMaterials().remove(2));
        first.publish();
        second.edit(
                USER,
                p ->
                        p.getStudies()
                                .get(3)
                                .getMaterials()
                                .add(Libraries.available(p, Material.class).get(2)));
        second.fails("would lose what it uses from materials.shear", second::pull);
        second.commit();

        second.side = side;
        second.pull();

        assertEquals(1, second.asked.size());
        assertTrue(
                second.asked.get(0).contains("now used by Study Contact lengths"),
                second.asked.get(0));
        assertEquals(List.of(), Validator.check(second.load(USER)));
        assertEquals(
                side == Side.OURS ? 2 : 1,
                second.load(USER).getStudies().get(3).getMaterials().size());
    }

    @ParameterizedTest
    @EnumSource(Side.class)
    void libraryFileDeletedAndNewlyUsedIsAConflict(Side side) throws IOException {
        Files.delete(first.folder.resolve(LIBRARY));
        Files.delete(first.folder.resolve(USER));
        first.publish();
        useLibraryInTour(second);

        second.side = side;
        second.pull();

        assertEquals(1, second.asked.size());
        assertEquals(side == Side.OURS, Files.exists(second.folder.resolve(LIBRARY)));
        assertEquals(List.of(), Validator.check(second.load(TOUR)));
    }

    @Test
    void editsAndNewUsersFollowAMovedLibrary() throws IOException {
        Path moved = Files.createDirectory(first.folder.resolve("common")).resolve(LIBRARY);
        Files.move(first.folder.resolve(LIBRARY), moved);
        first.edit(USER, p -> p.getLibraries().get(0).setPath("common/" + LIBRARY));
        first.publish();
        second.edit(LIBRARY, p -> p.getMaterials().get(2).setDensity(7800));
        useLibraryInTour(second);

        second.pull();

        assertFalse(Files.exists(second.folder.resolve(LIBRARY)));
        assertEquals(
                7800, second.load(TOUR).getStudies().get(0).getMaterials().get(0).getDensity());
    }

    @Test
    void replacedLibraryThatLacksANewlyUsedElementStopsTheMerge() throws IOException {
        first.edit(USER, p -> p.getLibraries().get(0).setPath(TOUR));
        first.publish();
        second.edit(
                USER,
                p ->
                        p.getStudies()
                                .get(3)
                                .getMaterials()
                                .add(Libraries.available(p, Material.class).get(2)));
        second.commit();

        second.fails("leading nowhere", second::pull);
    }

    @Test
    void referencesFromOtherFilesFollowAnIdThatBothSidesTyped() throws IOException {
        addAndUse(first, "Brass", 2);
        first.publish();
        addAndUse(second, "Bronze", 3);
        second.commit();
        second.pull();
        second.workspace().push(second.access());
        first.edit(LIBRARY, p -> named(p, "Brass").setDensity(8500));
        first.edit(USER, p -> p.getStudies().get(0).getMaterials().add(0, named(p, "Brass")));
        first.commit();

        first.pull();

        Project merged = first.load(USER);
        assertEquals(List.of(), Validator.check(merged));
        assertEquals(8500, merged.getStudies().get(0).getMaterials().get(0).getDensity());
        assertEquals("Brass", merged.getStudies().get(2).getMaterials().get(0).getName());
        assertEquals("Bronze", merged.getStudies().get(3).getMaterials().get(0).getName());
        assertFalse(named(merged, "Bronze").isSetDensity());
    }

    private static void addAndUse(Colleague colleague, String name, int study) throws IOException {
        Material material = ModelFactory.eINSTANCE.createMaterial();
        material.setId("new");
        material.setName(name);
        colleague.edit(LIBRARY, p -> p.getMaterials().add(material));
        colleague.edit(USER, p -> p.getStudies().get(study).getMaterials().add(0, named(p, name)));
    }

    private static Material named(Project project, String name) {
        return Libraries.available(project, Material.class).stream()
                .filter(material -> name.equals(material.getName()))
                .findFirst()
                .orElseThrow();
    }

    private static void useLibraryInTour(Colleague colleague) throws IOException {
        Project tour = colleague.load(TOUR);
        Library library = Libraries.add(tour, colleague.folder.resolve(LIBRARY));
        tour.getStudies().get(0).getMaterials().add(library.getContent().getMaterials().get(2));
        Projects.save(tour, colleague.folder.resolve(TOUR));
        colleague.commit();
    }
}
