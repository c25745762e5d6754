package org.shearline.model.file;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.shearline.model.file.Samples.assertContains;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shearline.model.ModelFactory;
import org.shearline.model.Project;
import org.shearline.model.Tool;
import org.shearline.model.content.Values;
import org.shearline.model.examples.Examples;

class RoundTripTest {
    private static final String[] AWKWARD = {
        "\0",
        "\7",
        "\r",
        "\n",
        "\r\n",
        "\t",
        " ",
        "&",
        "<",
        ">",
        "\"",
        "'",
        "]]>",
        "_x0007_",
        "_x0007",
        "_",
        "\\",
        "$1",
        "\u0085",
        "\u2028",
        "\ud800",
        "\uffff",
        "😀",
        "Сталь",
        "<!--",
        "<<<<<<< ",
        "a"
    };

    @Property(tries = 300, seed = "1")
    void anyTextAndNumberSurvive(@ForAll long seed, @ForAll String text) throws IOException {
        Random random = new Random(seed);
        Project project = Projects.create(awkward(random) + text);
        Tool tool = ModelFactory.eINSTANCE.createTool();
        tool.setNotes(awkward(random));
        tool.setRake(Double.longBitsToDouble(random.nextLong()));
        tool.getParameters().add(Values.parameter(awkward(random), awkward(random)));
        project.getTools().add(tool);

        byte[] bytes = Projects.toBytes(project);
        Project again = Projects.read(bytes, null);

        assertTrue(EcoreUtil.equals(project, again));
        assertArrayEquals(bytes, Projects.toBytes(again));
    }

    @Test
    void oneChangedValueIsOneChangedLine() {
        Project project = Examples.builtIn();
        List<String> before = Samples.text(project).lines().toList();
        project.getTools().get(0).setInclination(50);
        List<String> after = Samples.text(project).lines().toList();

        assertEquals(
                List.of("    <inclination>50</inclination>"),
                IntStream.range(0, before.size())
                        .filter(i -> !before.get(i).equals(after.get(i)))
                        .mapToObj(after::get)
                        .toList());
    }

    @Test
    void zeroIsNotUnset() throws IOException {
        Project project = Samples.read(Samples.file("<tool id='t'><rake>0</rake></tool>"));
        assertEquals(
                Map.of("rake", 0.0),
                Values.of(Samples.read(Samples.text(project)).getTools().get(0)));
    }

    @Test
    void commentsUnknownKeysAndDanglingReferencesSurvive() throws IOException {
        String text =
                Samples.file(
                        """

                          <!-- Ask the supplier -->
                          <tool id="t">
                            <!-- reground -->
                            <rake>5</rake>
                            <parameter key="coating">TiN</parameter>
                            <!-- last -->
                          </tool>

                          <study id="s">
                            <solver>nobody-has-this</solver>
                            <material ref="gone#steel"/>
                            <override key="wear_rate">0,2+-5%</override>
                          </study>
                        """);
        assertEquals(text, Samples.text(Samples.read(text)));
    }

    @Test
    void commentAtTheEndOfALineStaysWithThatLine() throws IOException {
        Project project =
                Samples.read(
                        Samples.file(
                                "<tool>\n<rake>5</rake> <!-- worn -->\n<clearance>7</clearance></tool>"));
        assertContains("<!-- worn -->\n    <rake>", Samples.text(project));
    }

    @Test
    void missingIdsAreTheSameAtEveryReading() throws IOException {
        String text =
                Samples.file("<tool><name>My tool</name></tool><tool><name>My tool</name></tool>");
        assertEquals(
                List.of("my-tool", "my-tool-2"),
                Samples.read(text).getTools().stream().map(Tool::getId).toList());
    }

    @Test
    void draftWithRepeatedIdsAndNoNumberCanBeSavedAndRead() throws IOException {
        Project project = Examples.builtIn();
        Tool copy = EcoreUtil.copy(project.getTools().get(0));
        copy.setRake(Double.NaN);
        project.getTools().add(copy);

        Project again = Samples.read(Samples.text(project));

        assertEquals(6, again.getTools().size());
        assertSame(again.getTools().get(0), again.getStudies().get(2).getTools().get(0));
        assertContains("rake = no number", Samples.problems(again));
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,UTF-8,true",
        "UTF-16LE,UTF-8,true",
        "UTF-16BE,UTF-16,true",
        "UTF-16LE,UTF-16,false",
        "windows-1251,windows-1251,false"
    })
    void readsAsEditorsSave(String charset, String declared, boolean mark) throws IOException {
        String text = Samples.file("  <name>Сталь</name>\n  <notes>a\nb</notes>\n");
        String saved =
                (mark ? "\uFEFF" : "") + text.replace("UTF-8", declared).replace("\n", "\r\n");
        assertEquals(text, Samples.text(Projects.read(saved.getBytes(charset), null)));
    }

    @Test
    void textPastedFromAPaperReadsLikeTypedText() throws IOException {
        Project project = Samples.read(Samples.file("<tool>\u00A0<rake>−5.5</rake></tool>"));

        assertEquals(-5.5, project.getTools().get(0).getRake());
    }

    private static String awkward(Random random) {
        return random.ints(random.nextInt(6), 0, AWKWARD.length)
                .mapToObj(index -> AWKWARD[index])
                .collect(Collectors.joining());
    }
}
