package org.shearline.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The product starts wherever it is put, or says why it does not. */
class StartScriptTest {
    @TempDir Path folder;

    @Test
    void runsFromAnOddPathThroughLinksAndWritesNothingThere() throws IOException {
        Path install = folder.resolve("Программы #2 100% a+b!");
        Path script = Installations.copyTo(install);
        Files.createSymbolicLink(folder.resolve("first"), folder.relativize(script));
        Path link = Files.createSymbolicLink(folder.resolve("second"), folder.resolve("first"));
        String before = Command.of("ls", "-lR", install).run().out();

        for (int start = 0; start < 2; start++) { // with no cache, and with one
            Command command = Command.of(link, SampleCase.arguments()).env("LC_ALL", "C");
            assertEquals("", SampleCase.assertSolved(command.run()).err());
        }

        assertEquals(before, Command.of("ls", "-lR", install).run().out());
    }

    @Test
    void needsNoHomeThatItCanWriteTo() throws IOException {
        Path home = Files.createFile(folder.resolve("file")).resolve("home");
        Command command = Command.shearline(SampleCase.arguments()).unset("XDG_CACHE_HOME");

        assertEquals("", SampleCase.assertSolved(command.env("HOME", home).run()).err());
    }

    @Test
    void anOddHomeLeavesNothingBesideIt() throws IOException {
        Path home = Files.createDirectory(folder.resolve("Дом #1"));
        Command command = Command.shearline(SampleCase.arguments()).unset("XDG_CACHE_HOME");

        SampleCase.assertSolved(command.env("HOME", home).env("TMPDIR", home).run());

        assertEquals("Дом #1\n", Command.of("ls", "-A", folder).run().out());
    }

    @Test
    void eightFirstStartsAtOnceAllWorkAndADamagedCacheDoesNoHarm() throws IOException {
        Command command = Command.shearline(SampleCase.arguments()).env("XDG_CACHE_HOME", folder);

        for (Process process : Stream.generate(command::start).limit(8).toList()) {
            assertEquals("", SampleCase.assertSolved(Command.finish(process)).err());
        }

        try (Stream<Path> files = Files.walk(folder)) {
            List<Path> cached = files.filter(Files::isRegularFile).toList();
            assertTrue(cached.stream().anyMatch(file -> file.endsWith("classes.jsa")));
            for (Path file : cached) {
                Files.delete(file);
                Files.writeString(file, "damaged");
            }
        }
        assertEquals("", SampleCase.assertSolved(command.run()).err());
    }

    @Test
    void namesAMissingOrOldJava() throws IOException {
        for (Path script : List.of(Command.PRODUCT, Command.ROOT)) {
            Command.of(script.resolve("shearline"), "run")
                    .env("JAVA_HOME", folder)
                    .run()
                    .exits(2)
                    .says("needs Java 17", folder.toString());
        }
        Path java = Files.createDirectory(folder.resolve("bin")).resolve("java");
        Files.writeString(java, "#!/bin/sh\necho 'java version \"1.8.0_202\"' >&2\n");
        assertTrue(java.toFile().setExecutable(true));

        Command.shearline("run").env("JAVA_HOME", folder).run().exits(2).says("is Java 8.");
    }
}
