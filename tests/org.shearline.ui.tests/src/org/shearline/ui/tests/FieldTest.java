package org.shearline.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Display;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.shearline.model.Project;
import org.shearline.model.Regime;
import org.shearline.model.Tool;
import org.shearline.model.file.ProjectException;
import org.shearline.model.file.Projects;
import org.shearline.report.figure.Arc;
import org.shearline.ui.charts.FigureCanvas;
import org.shearline.ui.session.DisplayUnits;
import org.shearline.ui.session.ProjectSession;
import org.shearline.ui.session.Sessions;
import org.shearline.ui.session.UiIds;
import org.shearline.ui.testsupport.CleanLog;
import org.shearline.ui.testsupport.Dialogs;
import org.shearline.ui.testsupport.TestWorkspace;
import org.shearline.ui.testsupport.Wait;
import org.shearline.ui.testsupport.Widgets;

@ExtendWith(CleanLog.class)
class FieldTest {
    @RegisterExtension final TestWorkspace workspace = new TestWorkspace();

    private ProjectSession session;
    private Regime regime;

    @BeforeEach
    void openRegime() throws IOException, CoreException {
        session = Editor.openTour(workspace);
        regime = session.project().getRegimes().get(0);
        Editor.show(session, regime);
    }

    @AfterEach
    void backToMetric() {
        DisplayUnits.setInch(false);
    }

    @Test
    void editIsUndoneRedoneSavedAndReopened() throws CoreException {
        Editor.type("feed", "0,35");
        assertEquals(0.35, regime.getFeed());
        assertTrue(Editor.part().isDirty());

        Editor.undo();
        assertEquals("0.2", Editor.field("feed").getText());
        assertFalse(Editor.part().isDirty());

        Editor.redo();
        Editor.save();
        assertFalse(Editor.part().isDirty());
        TestWorkspace.page().closeAllEditors(false);
        ProjectSession again = workspace.open(Editor.FILE);
        assertEquals(0.35, again.project().getRegimes().get(0).getFeed());
        assertEquals(Optional.of(again.project().getStudies().get(0)), again.selection());
    }

    @Test
    void halfTypedTextLeavesTheFormerValue() {
        Editor.type("depth", "12 k");
        assertEquals(0.2, regime.getDepth());
        assertFalse(session.isDirty());
        assertTrue(session.invalidInput().orElseThrow().startsWith("Depth of cut"));
        Editor.assertSays("Not stored");

        Editor.traverse(Editor.field("depth"), SWT.TRAVERSE_ESCAPE);
        assertEquals("0.2", Editor.field("depth").getText());
        assertEquals(Optional.empty(), session.invalidInput());
    }

    @Test
    void impossibleValueNamesTheLimitAndLeavingThePageDropsIt() {
        Editor.type("width", "-1");
        Editor.assertSays("-1 mm is impossible: it must be above 0 mm");

        Editor.show(session, session.project());
        assertEquals(Optional.empty(), session.invalidInput());
        assertFalse(regime.isSetWidth());
    }

    @Test
    void unitsAreConvertedAndEmptyMeansUnknown() {
        Editor.type("feed", "0.008 in");
        assertEquals(0.2032, regime.getFeed());
        Editor.type("depth", "");
        assertFalse(regime.isSetDepth());
    }

    @Test
    void inchPreferenceChangesWhatIsShownAndTyped() {
        TestWorkspace.execute(UiIds.TOGGLE_INCH_COMMAND);
        assertEquals("3.1496", Editor.field("workpiece_diameter").getText());
        assertFalse(session.isDirty());

        Editor.type("workpiece_diameter", "2");
        assertEquals(50.8, regime.getWorkpieceDiameter());
    }

    @Test
    void toolIsRedrawnAsItsAnglesChange() {
        Editor.show(session, session.project().getTools().get(0));
        Editor.type("rake", "12");

        assertTrue(
                Widgets.all(Widgets.window(), FigureCanvas.class).stream()
                        .flatMap(canvas -> canvas.figure().stream())
                        .flatMap(figure -> figure.marks().stream())
                        .anyMatch(mark -> mark instanceof Arc arc && "γ 12°".equals(arc.text())));
    }

    @Test
    void edgeShapeDecidesWhichSizesAreAsked() {
        Tool tool = session.project().getTools().get(0);
        Editor.show(session, tool);
        assertFalse(Editor.says("Nose radius  rε"));

        Editor.choose("edge", "nose");
        Editor.type("nose_radius", "0.4");
        assertEquals(0.4, tool.getNoseRadius());
    }

    @Test
    void insertCodeShowsWhatItSupplies() {
        Editor.show(session, session.project());
        Editor.click("New Tool");
        Editor.type("rake", "-6");
        Editor.type("insert", "CNMG120408");

        assertEquals("(nose)", Widgets.field(Combo.class, "edge").getText());
        assertEquals(
                List.of("0.8", "12", "6"),
                Stream.of("nose_radius", "edge_length", "clearance")
                        .map(key -> Editor.field(key).getMessage())
                        .toList());
    }

    @Test
    void nameWithMarkupAndAControlCharacterIsSaved() throws ProjectException {
        Editor.field("name").setText("<a>Черновое</a> & \u0007fine");
        Editor.save();
        assertTrue(
                Projects.load(session.file())
                        .getRegimes()
                        .get(0)
                        .getName()
                        .startsWith("<a>Черновое</a> & "));
    }

    @Test
    void closingWithUnsavedWorkAsks() {
        Editor.type("feed", "0.3");
        Dialogs.press(
                "Save Resource",
                "Cancel",
                () -> TestWorkspace.page().closeEditor(Editor.part(), true));
        assertTrue(Editor.part().isDirty());
    }

    @Test
    void everyPageOpensAndClosingLeavesNoResourceBehind() throws CoreException {
        // The first round fills the caches that live as long as the display.
        visitEveryPageAndClose(session);
        Display display = Display.getCurrent();
        display.setTracking(true);
        try {
            visitEveryPageAndClose(workspace.open(Editor.FILE));
            List<String> makers =
                    Arrays.stream(display.getDeviceData().errors)
                            .map(creation -> Arrays.toString(creation.getStackTrace()))
                            .filter(trace -> trace.contains("org.shearline.ui.internal"))
                            .toList();
            assertEquals(List.of(), makers);
        } finally {
            display.setTracking(false);
        }
        assertEquals(Optional.empty(), Sessions.active());
    }

    private static void visitEveryPageAndClose(ProjectSession open) {
        Project project = open.project();
        for (List<? extends EObject> group :
                List.of(
                        project.getMaterials(),
                        project.getTools(),
                        project.getSeries(),
                        project.getStudies(),
                        List.of(project))) {
            Editor.show(open, group.get(0));
        }
        TestWorkspace.page().closeAllEditors(false);
        Wait.idle();
    }
}
