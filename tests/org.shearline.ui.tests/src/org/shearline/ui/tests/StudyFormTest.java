package org.shearline.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.forms.widgets.Section;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.shearline.engine.dropins.Dropin;
import org.shearline.engine.dropins.DropinException;
import org.shearline.engine.dropins.Dropins;
import org.shearline.model.Calibration;
import org.shearline.model.Direction;
import org.shearline.model.ModelFactory;
import org.shearline.model.Optimization;
import org.shearline.model.Study;
import org.shearline.model.Sweep;
import org.shearline.model.content.Values;
import org.shearline.model.file.Projects;
import org.shearline.ui.session.ProjectSession;
import org.shearline.ui.testsupport.CleanLog;
import org.shearline.ui.testsupport.Dialogs;
import org.shearline.ui.testsupport.SolverJar;
import org.shearline.ui.testsupport.TestWorkspace;
import org.shearline.ui.testsupport.Wait;
import org.shearline.ui.testsupport.Widgets;

@ExtendWith(CleanLog.class)
class StudyFormTest {
    @RegisterExtension final TestWorkspace workspace = new TestWorkspace();

    private ProjectSession session;
    private Study study;

    @BeforeEach
    void openSectionStudy() throws IOException, CoreException {
        session = Editor.openTour(workspace);
        study = session.project().getStudies().get(2);
        Editor.show(session, study);
    }

    @Test
    void inputSaysWhereItComesFromUntilItIsOverridden() {
        assertEquals("0.2", Editor.field("feed").getMessage());
        Editor.assertSays("From the regime <a>Finishing</a>\nWorkpiece diameter");
        Editor.assertSays("in one revolution.  f\u00a0>\u00a00\u00a0mm/rev");

        Editor.type("feed", "0.3+-5%");
        assertEquals(Map.of("feed", "0.3+-5%"), Values.of(study));
        Editor.assertSays("Set in the study, in place of 0.2. Travel of the tool");

        Editor.type("feed", "");
        assertEquals(Map.of(), Values.of(study));
    }

    @Test
    void sweepIsTypedAndUndoneInOneStep() {
        Editor.type("feed", "0.1..0.5:9");
        Sweep sweep = study.getSweeps().get(0);
        assertEquals(
                List.of(0.1, 0.5, 9), List.of(sweep.getFrom(), sweep.getTo(), sweep.getSteps()));
        assertEquals(List.of(), study.getOverrides());

        Editor.undo();
        assertFalse(session.isDirty());
    }

    @Test
    void sweepPastTheLimitIsRefusedInPlace() {

        Editor.field("feed").setText("0.1..0.5:1000000000000");
        Editor.assertSays("too many steps");
        assertEquals(List.of(), study.getSweeps());
    }

    @Test
    void formFollowsTheSolverAndKeepsForeignSettings() {
        Editor.type("feed", "0.3");
        Editor.type("depth", "0.4");
        Editor.choose("solver", "merchant");
        session.reveal(study, "chip_compression");
        assertEquals("", Editor.field("chip_compression").getText());
        assertEquals("0.3", Editor.field("feed").getText());

        Editor.assertSays("Remove it to run the study.");
        Editor.click("Remove All");
        assertEquals(List.of(), study.getOverrides());
    }

    @Test
    void missingSolverIsNamedAndNothingIsLost() throws IOException {
        session.edit(
                "Use a colleague's solver",
                () -> {
                    study.setSolver("wear");
                    Values.set(study, "taylor_exponent", "0.25+-0.02");
                });
        Editor.awaitWords("The solver 'wear' is not installed");
        Editor.type("name", "Tool life");
        Editor.save();

        Study saved = Projects.load(session.file()).getStudies().get(2);
        assertEquals("wear", saved.getSolver());
        assertEquals(Map.of("taylor_exponent", "0.25+-0.02"), Values.of(saved));
    }

    @Test
    void solverThatArrivesGetsItsFormAtOnce() throws IOException, DropinException {
        session.edit(
                "Use a colleague's solver",
                () -> {
                    study.setSolver("late");
                    Values.set(study, "taylor_exponent", "0.25");
                });
        Editor.awaitWords("The solver 'late' is not installed");

        Dropin dropin =
                Dropins.running()
                        .install(SolverJar.write(LateSolver.class, workspace.path("late.jar")));
        try {
            Editor.awaitWords("Taylor exponent  n");
            assertEquals("0.25", Editor.field("taylor_exponent").getText());
            assertTrue(Editor.field("taylor_exponent").getEditable());
            Wait.until("the problem is gone", () -> !Editor.says("not installed"));
        } finally {
            Dropins.running().remove(dropin);
        }
        Editor.awaitWords("The solver 'late' is not installed");
        assertEquals(Map.of("taylor_exponent", 0.25), Values.of(study));
    }

    @Test
    void starterMaterialIsCopiedAndUsedInOneStep() {
        Dialogs.answer(
                "Starter Library",
                () -> Editor.choose("materials", "From the starter"),
                Editor.pick("4340 annealed"));
        assertEquals(745, study.getMaterials().get(0).getTensileStrength());
        assertSame(session.project(), study.getMaterials().get(0).eContainer());

        Editor.undo();
        assertEquals(2, session.project().getMaterials().size());
    }

    @Test
    void dialogComposesASweepWithItsUncertainty() {
        Control[] row = Editor.field("feed").getParent().getChildren();
        Control vary = row[List.of(row).indexOf(Editor.field("feed")) + 2];
        Event enter = new Event();
        enter.character = SWT.CR;
        Dialogs.answer(
                "Feed (mm/rev)",
                () -> vary.notifyListeners(SWT.KeyDown, enter),
                dialog -> {
                    List<Text> fields = Widgets.all(dialog, Text.class);
                    Widgets.type(fields.get(1), "0,1");
                    assertFalse(Widgets.button(dialog, "OK").isEnabled());
                    Widgets.type(fields.get(2), "0.5");
                    Widgets.type(fields.get(5), "2 %");
                    Widgets.click(Widgets.button(dialog, "OK"));
                });
        assertEquals("0.1..0.5:9+-2%", Editor.field("feed").getText());
    }

    @Test
    void calibrationGivesItsLawToTheStudy() {
        Calibration fitted = ModelFactory.eINSTANCE.createCalibration();
        fitted.setName("Fitted");
        fitted.setLaw("power");
        fitted.getErrors().add(Values.parameter("cutting_force", 2.14));
        session.edit("Store", () -> session.project().getCalibrations().add(fitted));
        Editor.choose("solver", "turning");
        Editor.choose("law", "kienzle");
        Editor.choose("calibration", "Fitted");
        assertEquals("(power)", Widgets.field(Combo.class, "law").getText());

        Editor.show(session, fitted);
        Editor.assertSays("Cutting force: 2.1 %");
    }

    @Test
    void optimisationGetsItsGoalVariablesAndLimits() {
        Editor.choose("tools", "Convex");
        Widgets.find(Widgets.window(), Section.class, s -> "Optimisation".equals(s.getText()))
                .setExpanded(true);
        Editor.click("Set Up an Optimisation");
        Editor.choose("direction", "lowest");
        Dialogs.answer(
                "Inputs to vary", () -> Editor.click("Add a Variable…"), Editor.pick("Feed"));
        Editor.type("Variable:feed", "0.05");
        Dialogs.answer(
                "Limits on results",
                () -> Editor.click("Add a Limit…"),
                Editor.pick("Slenderness"));

        Optimization search = study.getOptimization();
        assertEquals(Direction.MINIMIZE, search.getDirection());
        assertEquals(0.05, search.getVariables().get(0).getMin());
        assertEquals("slenderness", search.getLimits().get(0).getKey());
        Editor.assertSays("Give the least and the greatest value to try");
    }
}
