package org.shearline.team.merge;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.shearline.model.Project;
import org.shearline.model.check.Validator;
import org.shearline.model.content.Values;
import org.shearline.model.file.Projects;

/** Files whose ids are typed by hand or left out. */
class HandEditedMergeTest {
    private static final String SLOW = "speed=50 width=3";
    private static final String MEDIUM = "speed=60 width=3";
    private static final String FAST = "speed=70 width=3";

    @Test
    void editStaysWithItsTestWhenANeighbourGoes() throws IOException {
        Project ours = Edits.reread(series(MEDIUM, FAST));

        Project merged =
                clean(series(SLOW, MEDIUM, FAST), ours, series(SLOW, MEDIUM + " rake=5", FAST));

        assertEquals(
                List.of("{speed=60.0, width=3.0, rake=5.0}", "{speed=70.0, width=3.0}"),
                tests(merged));
    }

    @Test
    void twoEditsOfOneTestMeet() throws IOException {
        Project base = series(SLOW, FAST);
        Project ours = series(MEDIUM, SLOW + " rake=5", FAST + " rake=6");

        assertEquals(
                List.of(
                        "{speed=60.0, width=3.0}",
                        "{speed=50.0, width=3.0, rake=5.0}",
                        "{speed=70.0, width=4.0, rake=6.0}"),
                tests(clean(base, ours, series(SLOW, "speed=70 width=4"))));
        assertEquals(
                List.of("Test 3 of Dry: rake: was (not set); ours 6°; theirs 7°"),
                conflicts(base, ours, series(SLOW, FAST + " rake=7")));
    }

    @Test
    void diffNamesOnlyTheTestsThatChanged() throws IOException {
        assertEquals(
                List.of("Test 1 of Dry: removed", "Test 2 of Dry: width 3 mm → 4 mm"),
                Edits.texts(
                        Diff.between(
                                series(SLOW, MEDIUM, FAST), series(MEDIUM, "speed=70 width=4"))));
    }

    @Test
    void typingInTheIdsIsNoChange() throws IOException {
        Project typed = series(SLOW, FAST);
        typed.getSeries().get(0).getTests().get(0).setId("first");

        assertEquals(List.of(), Diff.between(series(SLOW, FAST), typed));
    }

    @Test
    void laterEditReachesItsOwnElementAfterAnIdWasDisputed() throws IOException {
        Project theirs = read("<tool id='t'><name>Theirs</name></tool>");
        Project merged = clean(read(""), read("<tool id='t'><name>Mine</name></tool>"), theirs);

        merged =
                clean(
                        theirs,
                        merged,
                        read("<tool id='t'><name>Theirs</name><rake>5</rake></tool>"));

        assertEquals(
                List.of("Mine {}", "Theirs {rake=5.0}"),
                merged.getTools().stream().map(t -> t.getName() + " " + Values.of(t)).toList());
    }

    @Test
    void idPassedToAnotherKindOfElementDoesNotHideADeletion() throws IOException {
        String tool = "<tool><name>Dry</name></tool>";

        assertEquals(
                List.of(
                        "Tool Dry: ours deleted, with the references to it; theirs kept: now used by Study S"),
                conflicts(
                        read(tool),
                        read("<regime><name>Dry</name></regime>"),
                        read(tool + "<study><name>S</name><tool ref='dry'/></study>")));
    }

    private static Project clean(Project base, Project ours, Project theirs) {
        ProjectMerge.Outcome outcome = new ProjectMerge(base, ours, theirs).merge(Choices.NONE);
        assertEquals(List.of(), outcome.conflicts());
        Project merged = Edits.reread(outcome.project());
        assertEquals(List.of(), Validator.check(merged));
        return merged;
    }

    private static List<String> conflicts(Project base, Project ours, Project theirs) {
        return Edits.texts(new ProjectMerge(base, ours, theirs).merge(Choices.NONE).conflicts());
    }

    private static List<String> tests(Project project) {
        return Edits.texts(project.getSeries().get(0).getTests().stream().map(Values::of).toList());
    }

    private static Project series(String... tests) throws IOException {
        StringBuilder xml = new StringBuilder("<series><name>Dry</name>");
        for (String test : tests) {
            String values = test.replaceAll("(\\w+)=(\\w+)", "<parameter key='$1'>$2</parameter>");
            xml.append("<test>").append(values).append("</test>");
        }
        return read(xml + "</series>");
    }

    private static Project read(String content) throws IOException {
        String xml = "<shearline version='1'><name>Lab</name>" + content + "</shearline>";
        return Projects.readAlone(xml.getBytes(StandardCharsets.UTF_8), null);
    }
}
