package org.shearline.team.merge;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.shearline.team.merge.Edits.addTool;
import static org.shearline.team.merge.Edits.sections;
import static org.shearline.team.merge.Edits.straight;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.shearline.model.Comment;
import org.shearline.model.Project;
import org.shearline.model.check.Validator;
import org.shearline.model.examples.Examples;

class ProjectMergeTest {
    @Test
    void differentAttributesAndAdditionsMergeCleanly() {
        Consumer<Project> ours =
                project -> {
                    straight(project).setRake(5);
                    sections(project).getTools().add(addTool(project, "mine", "Mine"));
                };
        Consumer<Project> theirs =
                project -> {
                    straight(project).setInclination(50);
                    straight(project).getComments().add(new Comment("rake", "checked"));
                    sections(project).getTools().add(addTool(project, "theirs", "Theirs"));
                    project.getStudies().move(0, 1);
                };

        assertEquals(
                List.of(),
                Diff.between(Edits.tour(ours.andThen(theirs)), settled(merge(ours, theirs), null)));
    }

    @Test
    void sameAttributeChangedTwiceShowsBothValues() {
        ProjectMerge merge =
                merge(p -> straight(p).setInclination(50), p -> straight(p).setInclination(55));

        assertEquals(
                List.of("Tool Straight: inclination: was 45°; ours 50°; theirs 55°"),
                conflicts(merge));
        assertEquals(50, straight(settled(merge, Side.OURS)).getInclination());
        assertEquals(55, straight(settled(merge, Side.THEIRS)).getInclination());
    }

    @Test
    void sameChangeOnBothSidesIsNoConflict() {
        Consumer<Project> edit = p -> addTool(p, "t", "T").setRake(3);
        assertEquals(6, settled(merge(edit, edit), null).getTools().size());
    }

    @Test
    void deletedAndEditedIsAConflict() {
        ProjectMerge merge = merge(p -> EcoreUtil.delete(straight(p)), p -> straight(p).setRake(5));

        assertEquals(
                List.of("Tool Straight: ours deleted; theirs kept: rake 0° → 5°"),
                conflicts(merge));
        assertEquals(5, merge.merge(Choices.NONE).project().getTools().size());
        assertEquals(4, settled(merge, Side.OURS).getTools().size());
        assertEquals(5, straight(settled(merge, Side.THEIRS)).getRake());
    }

    @Test
    void deletedAndNewlyUsedIsAConflictThatNeverDangles() {
        ProjectMerge merge =
                merge(
                        p -> p.getStudies().get(0).getTools().add(straight(p)),
                        p -> EcoreUtil.delete(straight(p)));

        assertEquals(
                List.of(
                        "Tool Straight: ours kept: now used by Study Contact and forces; theirs deleted, with the references to it"),
                conflicts(merge));
        assertEquals(1, settled(merge, Side.OURS).getStudies().get(0).getTools().size());
        assertEquals(0, settled(merge, Side.THEIRS).getStudies().get(0).getTools().size());
    }

    @Test
    void keepingAnElementBringsUpWhatItNeeds() {
        ProjectMerge merge =
                merge(
                        p -> sections(p).setSeries(p.getSeries().get(0)),
                        p -> {
                            EcoreUtil.delete(p.getSeries().get(0));
                            EcoreUtil.delete(p.getMaterials().get(0));
                        });

        assertEquals(2, conflicts(merge).size());
        assertEquals(2, settled(merge, Side.OURS).getMaterials().size());
    }

    @Test
    void differentThingsAddedUnderOneIdAreBothKept() {
        Project merged =
                settled(
                        merge(
                                p -> addTool(p, "new", "Mine"),
                                p -> sections(p).getTools().add(addTool(p, "new", "Theirs"))),
                        null);

        assertEquals(7, merged.getTools().size());
        assertEquals("Theirs", sections(merged).getTools().get(5).getName());
    }

    @Test
    void twoNewOrdersAreAConflict() {
        assertEquals(
                1,
                conflicts(merge(p -> p.getTools().move(0, 1), p -> p.getTools().move(0, 4)))
                        .size());
    }

    private static ProjectMerge merge(Consumer<Project> ours, Consumer<Project> theirs) {
        return new ProjectMerge(Examples.builtIn(), Edits.tour(ours), Edits.tour(theirs));
    }

    private static List<String> conflicts(ProjectMerge merge) {
        return Edits.texts(merge.merge(Choices.NONE).conflicts());
    }

    /** The valid result of taking one side in every conflict; with null there must be none. */
    private static Project settled(ProjectMerge merge, Side side) {
        ProjectMerge.Outcome outcome = merge.merge(conflict -> Optional.ofNullable(side));
        assertEquals(List.of(), outcome.conflicts());
        Project project = Edits.reread(outcome.project());
        assertEquals(List.of(), Validator.check(project));
        return project;
    }
}
