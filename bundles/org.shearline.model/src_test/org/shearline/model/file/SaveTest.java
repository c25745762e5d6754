package org.shearline.model.file;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.shearline.model.file.Samples.assertContains;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.shearline.model.ModelFactory;
import org.shearline.model.ModelPackage.Literals;
import org.shearline.model.Project;
import org.shearline.model.Tool;

class SaveTest {
    @TempDir Path folder;

    @Test
    void fullDiskLeavesTheOldFileAndNoLitter() throws IOException {
        Path file = Files.writeString(folder.resolve("p.shear"), "old");
        SafeFiles.Filler fullDisk =
                channel -> {
                    channel.write(ByteBuffer.allocate(10));
                    assertEquals("old", Files.readString(file), "what a kill now would leave");
                    throw new IOException("No space left on device");
                };

        IOException failure =
                assertThrows(IOException.class, () -> SafeFiles.write(file, fullDisk));

        assertContains("No space left on device. The file on disk is unchanged.", failure);
        assertEquals("old", Files.readString(file));
        try (Stream<Path> files = Files.list(folder)) {
            assertEquals(List.of(file), files.toList());
        }
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Needs POSIX permissions and symbolic links")
    void keepsPermissionsAndLinks() throws IOException {
        Path file = Files.writeString(folder.resolve("real.shear"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-rw----"));
        Path link = Files.createSymbolicLink(folder.resolve("link.shear"), Path.of("real.shear"));

        Projects.save(Projects.create("New"), link);

        assertTrue(Files.isSymbolicLink(link));
        assertEquals("New", Projects.load(file).getName());
        assertEquals(
                "rw-rw----", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
    }

    @Test
    void projectThatCouldNotBeReadBackIsNotSaved() throws IOException {
        Path file = Files.writeString(folder.resolve("p.shear"), "old");
        Project project = Projects.create("Huge");
        for (int i = 0; i <= Format.MAX_TOP_LEVEL; i++) {
            project.getRegimes().add(ModelFactory.eINSTANCE.createRegime());
        }

        assertContains(
                "limit of 20000",
                assertThrows(IOException.class, () -> Projects.save(project, file)));
        assertEquals("old", Files.readString(file));
    }

    @Test
    void missingFolderIsNamed() {
        Path file = folder.resolve("gone").resolve("p.shear");
        assertContains(
                "no such file or folder",
                assertThrows(IOException.class, () -> Projects.save(Projects.create("P"), file)));
    }

    @Test
    void handWrittenFileIsLeftAloneUntilItChanges() throws IOException {
        String text = "<shearline version='1'>\r\n<tool><rake> 5.0 </rake></tool></shearline>";
        Path file = Files.writeString(folder.resolve("a #1.shear"), text);
        Project project = Projects.load(file);

        Projects.save(project, file);
        assertEquals(text, Files.readString(file));

        Tool tool = project.getTools().get(0);
        tool.setRake(6);
        Projects.save(project, file);
        int line = Location.of(tool, Literals.TOOL__RAKE).line();
        assertEquals("    <rake>6</rake>", Files.readAllLines(file).get(line - 1));
    }
}
