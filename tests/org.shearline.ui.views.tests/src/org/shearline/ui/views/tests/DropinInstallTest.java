package org.shearline.ui.views.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shearline.engine.dropins.Dropin;
import org.shearline.engine.dropins.DropinException;
import org.shearline.engine.dropins.Dropins;

/** Adding, replacing and removing a jar while the product runs. */
class DropinInstallTest {
    private static final String SATISFIED = "org.shearline.api";

    private final Dropins dropins = Dropins.running();

    @TempDir Path folder;

    @AfterEach
    void removeAll() throws DropinException {
        for (Dropin dropin : dropins.list()) {
            dropins.remove(dropin);
            assertFalse(Files.exists(dropin.jar()));
        }
    }

    @Test
    void aNewerJarOfTheSameBundleTakesTheOldersPlace() throws IOException, DropinException {
        Dropin older = dropins.install(library("one.jar", SATISFIED));

        Dropin newer = dropins.install(library("two.jar", SATISFIED));

        assertEquals(List.of(newer), dropins.list());
        assertTrue(Files.exists(dropins.userFolder().resolve("two.jar")));
        assertFalse(Files.exists(older.jar()));
    }

    @Test
    void aRefusedJarLeavesTheOlderOneInstalled() throws IOException, DropinException {
        Dropin older = dropins.install(library("one.jar", SATISFIED));
        byte[] content = Files.readAllBytes(older.jar());
        Path broken = library("one.jar", "org.absent");

        try {
            fail("installed " + dropins.install(broken));
        } catch (DropinException refusal) {
            assertTrue(refusal.getMessage().contains("needs org.absent"), refusal.getMessage());
        }

        assertEquals(List.of(older), dropins.list());
        assertArrayEquals(content, Files.readAllBytes(older.jar()));
    }

    @Test
    void aJarCanBeAddedFromWhereItAlreadyLies() throws IOException, DropinException {
        Dropin installed = dropins.install(library("one.jar", SATISFIED));

        assertEquals(installed, dropins.install(installed.jar()));
        assertTrue(Files.exists(installed.jar()));
    }

    private Path library(String fileName, String imports) throws IOException {
        Manifest manifest = new Manifest();
        Attributes headers = manifest.getMainAttributes();
        headers.putValue("Manifest-Version", "1.0");
        headers.putValue("Bundle-ManifestVersion", "2");
        headers.putValue("Bundle-SymbolicName", "third.library");
        headers.putValue("Export-Package", "third.library");
        headers.putValue("Import-Package", imports);
        Path file = folder.resolve(fileName);
        new JarOutputStream(Files.newOutputStream(file), manifest).close();
        return file;
    }
}
