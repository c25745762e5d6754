package org.shearline.team.merge;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.shearline.team.merge.Edits.sections;
import static org.shearline.team.merge.Edits.straight;

import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.shearline.model.Project;
import org.shearline.model.content.Values;
import org.shearline.model.examples.Examples;

class DiffTest {
    @Test
    void speaksTheDomain() {
        Project after =
                Edits.tour(
                        project -> {
                            straight(project).setInclination(50);
                            straight(project).setEdgeRadius(0.02);
                            project.getTools().get(1).setName("Round");
                            EcoreUtil.delete(project.getTools().get(4));
                            Edits.addTool(project, "new", "Skiver");
                            Values.set(project.getSeries().get(0).getTests().get(1), "speed", 95);
                            Values.set(sections(project), "feed", "0.1..0.5:9");
                        });

        assertEquals(
                List.of(
                        "Tool Nose radius: removed",
                        "Tool Straight: inclination 45° → 50°",
                        "Tool Straight: edge_radius (not set) → 0.02 mm",
                        "Tool Round: name “Convex” → “Round”",
                        "Tool Skiver: added",
                        "Test 2 of Turning tests of two steels: speed 92 m/min → 95 m/min",
                        "Study Five edge shapes: tools Straight, Convex, Concave, Cylindrical face, Nose radius → Straight, Round, Concave, Cylindrical face",
                        "Study Five edge shapes: override feed (not set) → 0.1..0.5:9"),
                Edits.texts(Diff.between(Examples.builtIn(), after)));
    }

    @Test
    void equalProjectsHaveNoChanges() {
        assertEquals(List.of(), Diff.between(Examples.builtIn(), Examples.builtIn()));
    }

    @Test
    void orderIsAChange() {
        assertEquals(
                List.of("Project: order of tools changed"),
                Edits.texts(
                        Diff.between(
                                Examples.builtIn(), Edits.tour(p -> p.getTools().move(0, 2)))));
    }
}
