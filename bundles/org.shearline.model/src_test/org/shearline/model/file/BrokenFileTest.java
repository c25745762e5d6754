package org.shearline.model.file;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.shearline.model.file.Samples.assertContains;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.shearline.model.Project;
import org.shearline.model.check.Validator;
import org.shearline.model.examples.Examples;

class BrokenFileTest {
    static Stream<Arguments> brokenBodies() {
        return Stream.of(
                Arguments.of("<tool id='a'/>\n<regime id='a'/>", "4: duplicate id 'a': line 3"),
                Arguments.of("<tool id='a b'/>", "3: the id 'a b' must be one word"),
                Arguments.of(
                        "<tool>\n<rake>0,2</rake></tool>", "4: rake is '0,2' but must be a number"),
                Arguments.of("<tool><rake>1e999</rake></tool>", "3: rake is '1e999'"),
                Arguments.of("<tool><rake>5d</rake></tool>", "3: rake is '5d'"),
                Arguments.of(
                        "<tool><rake>1</rake>\n<rake>2</rake></tool>", "4: <rake> is given twice"),
                Arguments.of(
                        "<tool>\n<colour>red</colour></tool>",
                        "4: unknown element 'colour' in <tool>"),
                Arguments.of("<tool rake='5'/>", "3: unknown attribute 'rake'"),
                Arguments.of("<tool>sharp</tool>", "3: stray text 'sharp'"),
                Arguments.of("<tool><parameter>1</parameter></tool>", "3: <parameter> needs a key"),
                Arguments.of("<study><tool/></study>", "3: <tool> needs the id"),
                Arguments.of(
                        "<study><tool ref='a'/><tool ref='a'/></study>",
                        "3: tool 'a' is named twice"),
                Arguments.of(
                        "<study><sweep key='feed'><steps>1000000000000</steps></sweep></study>",
                        "3: steps is '1000000000000' but must be a whole number"),
                Arguments.of("<tool>\n</regime>", "4: not well-formed XML"),
                Arguments.of("<name>R&D</name>", "3: not well-formed XML"),
                Arguments.of(
                        "<tool/>".repeat(20_001),
                        "3: the file passes the limit of 20000 top-level"),
                Arguments.of(
                        "<!---->".repeat(1_000_001), "3: the file passes the limit of 1000000"),
                Arguments.of("<?run this?>", "3: unknown processing instruction"),
                Arguments.of("\n<<<<<<< HEAD\n", "4: git left conflict markers"),
                Arguments.of("<name>".repeat(100_000), "3: unknown element 'name' in <name>"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("brokenBodies")
    void namesTheLineAndTheCause(String body, String expected) {
        assertContains("p.shear:" + expected, refusal(Samples.file(body)));
    }

    @Test
    void refusesWhatIsNoProjectOfThisVersion() {
        assertContains(
                "2: the file has format version 2, from a newer",
                refusal("\n<shearline version='2' new='x'><new/>"));
        assertContains("version is missing", refusal("<shearline/>"));
        assertContains("not a Shearline project", refusal("<html/>"));
        assertContains("not XML", refusal("feed,depth\n"));
        assertContains("write & as &amp;", refusal(Samples.file("<name>R & D</name>")));
        assertContains("empty", refusal(" \n"));
        assertContains("3: the file is cut short", refusal("<shearline version='1'>\n<tool>\n<ra"));
    }

    @Test
    void refusesEntitiesBeforeExpandingThem(@TempDir Path folder) throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "private");
        for (String entity : List.of("SYSTEM '" + other.toUri() + "'", "'&e;&e;'")) {
            assertEquals(
                    "p.shear:1: a project file may not have a DOCTYPE or entities",
                    refusal(
                            "<!DOCTYPE shearline [<!ENTITY e "
                                    + entity
                                    + ">]>"
                                    + "<shearline version='1'><name>&e;</name></shearline>"));
        }
    }

    @Test
    void namesTheLineOfAWrongEncoding() {
        byte[] bytes =
                Samples.file("\n<name>Сталь</name>").getBytes(Charset.forName("windows-1251"));
        assertContains(
                "p.shear:4: this line is not valid UTF-8",
                assertThrows(
                        ProjectException.class, () -> Projects.read(bytes, Path.of("p.shear"))));
    }

    @Test
    void refusesAFilePastTheLimitUnread(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("huge.shear");
        try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
            sparse.setLength(Format.MAX_BYTES + 1L);
        }
        assertContains(
                "limit of 64 MiB", assertThrows(ProjectException.class, () -> Projects.load(file)));
    }

    @Property(tries = 400, seed = "2")
    void damagedFileIsRefusedWithALineOrReadsAndSavesStably(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        byte[] whole = Projects.toBytes(Examples.builtIn());
        byte[] bytes =
                random.nextInt(8) == 0
                        ? Arrays.copyOf(whole, 1 + random.nextInt(whole.length))
                        : whole;
        bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(140);
        Project project;
        try {
            project = Projects.read(bytes, null);
        } catch (ProjectException e) {
            assertTrue(e.problems().get(0).location().line() >= 1);
            return;
        }
        Validator.check(project);
        String text = Samples.text(project);
        assertEquals(text, Samples.text(Samples.read(text)));
    }

    private static String refusal(String text) {
        return assertThrows(ProjectException.class, () -> Samples.read(text)).getMessage();
    }
}
