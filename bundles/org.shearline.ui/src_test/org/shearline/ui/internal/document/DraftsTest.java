package org.shearline.ui.internal.document;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DraftsTest {
    @TempDir Path folder;

    @Test
    void draftComesBackWithItsFileAndContent() throws IOException {
        Drafts drafts = new Drafts(folder.resolve("drafts"));
        Path file = folder.resolve("run #2 of 100 %.shear");
        byte[] content = "Сталь 45\nsecond line".getBytes(StandardCharsets.UTF_8);
        drafts.write(drafts.newStore(), file, content);

        assertEquals(List.of(file), drafts.all().stream().map(Drafts.Draft::file).toList());
        assertArrayEquals(content, drafts.all().get(0).content());
    }

    @Test
    void damagedDraftIsPassedOver() throws IOException {
        Drafts drafts = new Drafts(folder);
        Files.writeString(drafts.newStore(), "");
        Files.writeString(drafts.newStore(), "no address\n<shearline/>");
        Files.writeString(drafts.newStore(), "other:/scheme\n<shearline/>");
        assertEquals(List.of(), drafts.all());
    }
}
