package org.shearline.team.git;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BackupTest {
    @Test
    void putsTheSameFileBackWithoutWritingAndLeavesNothingElse(@TempDir Path folder)
            throws IOException {
        Path old = Files.writeString(folder.resolve("old.csv"), "old");
        Object identity = Files.readAttributes(old, BasicFileAttributes.class).fileKey();

        try (Backup backup = new Backup(folder)) {
            backup.keep(old);
            backup.keep(folder.resolve("new.csv"));
            Files.delete(old);
            Files.writeString(folder.resolve("new.csv"), "new");
            Files.writeString(folder.resolve("._old.csv123.tmp"), "half");
            backup.restore();
        }

        assertEquals("old", Files.readString(old));
        assertEquals(identity, Files.readAttributes(old, BasicFileAttributes.class).fileKey());
        try (Stream<Path> left = Files.list(folder)) {
            assertEquals(List.of(old), left.toList());
        }
    }
}
