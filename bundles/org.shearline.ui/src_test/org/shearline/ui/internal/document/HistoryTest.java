package org.shearline.ui.internal.document;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.eclipse.emf.common.util.EList;
import org.junit.jupiter.api.Test;
import org.shearline.model.CuttingTest;
import org.shearline.model.ModelPackage;
import org.shearline.model.Project;
import org.shearline.model.Regime;
import org.shearline.model.Tool;
import org.shearline.model.content.Ids;
import org.shearline.model.content.Values;
import org.shearline.model.examples.Examples;
import org.shearline.model.file.Projects;
import org.shearline.ui.internal.elements.Elements;
import org.shearline.ui.internal.elements.Kind;

class HistoryTest {
    private final Project project = Examples.builtIn();
    private final History history = new History(project);

    @Property(tries = 60, seed = "31")
    void undoAndRedoPassThroughTheSameBytes(
            @ForAll @Size(min = 2, max = 24) List<@IntRange(max = 9999) Integer> draws) {
        Project edited = Examples.builtIn();
        History steps = new History(edited);
        List<String> states = new ArrayList<>(List.of(text(edited)));
        for (int i = 1; i < draws.size(); i++) {
            List<Integer> pair = draws.subList(i - 1, i + 1);
            if (steps.edit("Edit", () -> pair.forEach(draw -> change(edited, draw)))) {
                states.add(text(edited));
            }
        }
        for (int i = states.size() - 2; i >= 0; i--) {
            steps.undo();
            assertEquals(states.get(i), text(edited));
        }
        for (String state : states.subList(1, states.size())) {
            steps.redo();
            assertEquals(state, text(edited));
        }
    }

    @Test
    void failedEditChangesNothing() {
        String before = text(project);
        Runnable failing =
                () -> {
                    project.getTools().clear();
                    project.getSeries().get(0).getTests().remove(3);
                    throw new IllegalArgumentException("half way");
                };
        assertThrows(IllegalArgumentException.class, () -> history.edit("Import", failing));
        assertEquals(before, text(project));
        assertFalse(history.canUndo());
    }

    @Test
    void keystrokesInOneFieldAreOneStep() {
        Regime regime = project.getRegimes().get(0);
        history.type("speed", "Speed", () -> regime.setSpeed(1));
        history.type("speed", "Speed", () -> regime.setSpeed(12));
        history.type("speed", "Speed", () -> regime.setSpeed(120));
        history.undo();
        assertFalse(regime.isSetSpeed());
        assertFalse(history.isSaveNeeded());
        history.redo();
        assertEquals(120, regime.getSpeed());
    }

    @Test
    void retractedTypingLeavesNoTrace() {
        Regime regime = project.getRegimes().get(0);
        history.type("speed", "Speed", () -> regime.setSpeed(12));
        assertTrue(history.retract("speed"));
        assertFalse(regime.isSetSpeed() || history.canUndo() || history.canRedo());
    }

    @Test
    void savedTypingIsNotRetracted() {
        Regime regime = project.getRegimes().get(0);
        history.type("speed", "Speed", () -> regime.setSpeed(12));
        history.saveIsDone();
        assertFalse(history.retract("speed"));
        history.type("speed", "Speed", () -> regime.setSpeed(125));
        assertTrue(history.isSaveNeeded());
    }

    private static void change(Project project, int draw) {
        int pick = draw / 10;
        EList<CuttingTest> tests = project.getSeries().get(0).getTests();
        EList<Tool> tools = project.getTools();
        if (tests.size() < 4 || tools.isEmpty()) {
            tests.addAll(
                    0,
                    Examples.builtIn().getSeries().get(1).getTests().stream()
                            .map(Ids::copy)
                            .toList());
            Elements.create(project, Kind.TOOL);
            return;
        }
        Tool tool = tools.get(pick % tools.size());
        CuttingTest test = tests.get(pick % tests.size());
        switch (draw % 10) {
            case 0 -> Values.set(tool, "rake", pick % 3 == 0 ? null : pick % 2);
            case 1 -> Values.set(test, "key" + pick % 2, pick % 3 == 0 ? null : pick);
            case 2 -> Elements.delete(project, List.of(tool));
            case 3 -> Elements.addCopy(project, tool);
            case 4 -> tests.move(pick % 3, test);
            case 5 -> tests.removeAll(List.of(tests.get(1), test));
            case 6 -> tests.set(pick % 4, Ids.copy(test));
            case 7 -> project.getSeries().get(1).getTests().add(test);
            case 8 -> test.getParameters().clear();
            default ->
                    project.getStudies()
                            .get(pick % 3)
                            .eSet(ModelPackage.Literals.STUDY__TOOLS, List.of(tool));
        }
    }

    private static String text(Project project) {
        return new String(Projects.toBytes(project), StandardCharsets.UTF_8);
    }
}
