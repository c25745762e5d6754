package org.shearline.ui.views.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.shearline.model.Project;
import org.shearline.model.Regime;
import org.shearline.model.Study;
import org.shearline.model.examples.Examples;
import org.shearline.report.figure.Ink;
import org.shearline.ui.session.DisplayUnits;
import org.shearline.ui.session.ProjectSession;
import org.shearline.ui.session.Sessions;
import org.shearline.ui.session.UiIds;
import org.shearline.ui.testsupport.CleanLog;
import org.shearline.ui.testsupport.Dialogs;
import org.shearline.ui.testsupport.TestWorkspace;
import org.shearline.ui.testsupport.Wait;
import org.shearline.ui.testsupport.Widgets;
import org.shearline.ui.views.analysis.Analysis;
import org.shearline.ui.views.live.LiveAnalysis;
import org.shearline.ui.views.live.State.Phase;
import org.shearline.ui.views.parts.ChartsView;

@ExtendWith(CleanLog.class)
class LiveChartsTest {
    /** The contact length is a·(2.05·K − 0.55), and the sweep starts at K = 2. */
    private static final double LENGTH_PER_THICKNESS = 3.55;

    @RegisterExtension final TestWorkspace workspace = new TestWorkspace();

    @Test
    void createEditUndoSaveReopenAndExport() throws IOException, CoreException {
        IWorkbenchWizard wizard =
                PlatformUI.getWorkbench()
                        .getNewWizardRegistry()
                        .findWizard(UiIds.NEW_PROJECT_WIZARD)
                        .createWizard();
        wizard.init(PlatformUI.getWorkbench(), StructuredSelection.EMPTY);
        Dialogs.answer(
                "New Project",
                () -> new WizardDialog(Widgets.window(), wizard).open(),
                dialog -> {
                    Widgets.type(Widgets.all(dialog, Text.class).get(0), "Journey");
                    Widgets.click(Widgets.button(dialog, "Finish"));
                });
        try {
            editUndoSaveReopenAndExport(Sessions.active().orElseThrow());
        } finally {
            TestWorkspace.page().closeAllEditors(false);
            ResourcesPlugin.getWorkspace().getRoot().getProject("Journey").delete(true, true, null);
        }
    }

    private void editUndoSaveReopenAndExport(ProjectSession session)
            throws IOException, CoreException {
        Widgets.type(Widgets.field(Text.class, "chip_compression"), "2..3:5");
        showContactLength();
        assertEquals(0.291 * LENGTH_PER_THICKNESS, firstValue(), 1e-12);
        Widgets.type(thicknessField(session), "0,3");
        assertEquals(0.3 * LENGTH_PER_THICKNESS, firstValue(), 1e-12);
        TestWorkspace.execute(IWorkbenchCommandConstants.EDIT_UNDO);
        assertEquals(0.291 * LENGTH_PER_THICKNESS, firstValue(), 1e-12);
        TestWorkspace.execute(IWorkbenchCommandConstants.EDIT_REDO);
        assertTrue(TestWorkspace.page().saveAllEditors(false));
        TestWorkspace.page().closeAllEditors(false);
        Views.waitFor(Phase.EMPTY);
        assertTrue(Views.canvas().message().startsWith("Open a project"));

        Sessions.open(session.file());
        showContactLength();
        assertEquals(0.3 * LENGTH_PER_THICKNESS, firstValue(), 1e-12);
        Path png = workspace.path("chart.png");
        Views.canvas().actions().write(png);
        assertTrue(Pixels.share(new ImageData(png.toString()), Ink.BLUE.rgb(false)) > 0.001);
    }

    @Test
    void halfTypedValueFadesTheChartUntilItIsWhole() throws IOException, CoreException {
        Text field = thicknessField(chartContactLength());
        Widgets.type(field, "1e");
        Views.waitFor(Phase.WAITING);
        assertTrue(Views.canvas().isStale());
        assertTrue(Widgets.text(Views.chartsPane()).contains("Out of date"));
        Widgets.type(field, "1e-1");
        assertEquals(0.1 * LENGTH_PER_THICKNESS, firstValue(), 1e-12);
        assertFalse(Views.canvas().isStale());
    }

    @Test
    void onlyTheLastOfManyEditsIsShown() throws IOException, CoreException {
        ProjectSession session = chartContactLength();
        Regime regime = session.project().getRegimes().get(0);
        for (int i = 1; i <= 20; i++) {
            double thickness = i / 40.0;
            session.edit("Thickness", () -> regime.setUncutThickness(thickness));
            assertFalse(Views.charts().isCurrent());
            Wait.idle();
        }
        assertEquals(0.5 * LENGTH_PER_THICKNESS, firstValue(), 1e-12);
    }

    @Test
    void anEditThatTheStudyDoesNotUseKeepsItsResults() throws IOException, CoreException {
        ProjectSession session = chartContactLength();
        Project project = session.project();
        Analysis before = LiveAnalysis.get().state().current().orElseThrow();
        session.edit("Notes", () -> project.getStudies().get(0).setNotes("Checked"));
        session.edit("Rake", () -> Samples.withId(project.getTools(), "spare").setRake(9));
        assertSame(before, LiveAnalysis.get().state().current().orElseThrow());
        session.edit("Rake", () -> Samples.withId(project.getTools(), "flat").setRake(9));
        assertFalse(Views.charts().isCurrent());
    }

    @Test
    void aStudyOpensOnTheChartThatItsNameBeginsWith() throws IOException, CoreException {
        ProjectSession session = Samples.example(workspace, "oblique-edges.shear");
        List<String> opened = new ArrayList<>();
        for (Study study : session.project().getStudies()) {
            LiveAnalysis.get().choose(study);
            opened.add(Views.figure().title());
        }
        assertEquals(
                List.of(
                        "Section by tool",
                        "Slenderness against inclination angle",
                        "Roughness Rz against feed"),
                opened);
    }

    @Test
    void theForceCircleAgreesWithTheFrictionBesideItOrSaysWhyNot()
            throws IOException, CoreException {
        Samples.example(workspace, Examples.BUILT_IN);
        assertTrue(forceCircleCaption().contains("The measured force"));
        assertFalse(forceCircleCaption().contains("F/N is not μ"));
        Samples.example(workspace, "prediction.shear");
        assertTrue(forceCircleCaption().contains("The calculated force"));
        assertTrue(forceCircleCaption().contains("F/N is not μ"), "the example has ploughing");
    }

    private static String forceCircleCaption() {
        Views.openChart("Contact");
        Views.figure();
        return Views.charts().canvases().get(1).figure().orElseThrow().caption();
    }

    @Test
    void choosersAndUnitsChangeTheAxes() throws IOException, CoreException {
        chartContactLength();
        Views.choose("Scale", "Log Y");
        assertTrue(Views.figure().y().isLog());
        DisplayUnits.setInch(true);
        try {
            assertEquals(0.2 * LENGTH_PER_THICKNESS / 25.4, firstValue(), 1e-12);
            assertEquals("in", Views.figure().y().unit());
        } finally {
            DisplayUnits.setInch(false);
        }
    }

    @Test
    void tabsSuitTheStudyThatUsesTheSelection() throws IOException, CoreException {
        ProjectSession session = Samples.example(workspace, Examples.BUILT_IN);
        Project tour = session.project();
        assertTrue(Views.chartTabs().containsAll(List.of("Contact", "Friction", "Forces")));
        assertFalse(Views.chartTabs().contains("Cross-section"));
        session.reveal(Samples.withId(tour.getTools(), "convex"));
        assertTrue(Views.chartTabs().contains("Cross-section"));
        assertFalse(Views.chartTabs().contains("Friction"));
        assertSame(
                Samples.withId(tour.getStudies(), "sections"),
                LiveAnalysis.get().subject().orElseThrow());
    }

    @Test
    void saysWhenTheSelectedToolIsNotInTheStudy() throws IOException, CoreException {
        ProjectSession session = chartContactLength();
        session.reveal(Samples.withId(session.project().getTools(), "spare"));
        Views.figure();
        assertTrue(Widgets.text(Views.chartsPane()).contains("Spare is not used here"));
    }

    @Test
    void aStudyThatCannotRunSaysWhyAndShowsNoOldChart() throws IOException, CoreException {
        ProjectSession session = chartContactLength();
        Study study = session.project().getStudies().get(0);
        session.edit("Solver", () -> study.setSolver("absent"));
        Views.waitFor(Phase.FAILED);
        assertTrue(Views.canvas().message().contains("absent"));
        assertEquals(0, Views.table().getItemCount());
    }

    @Test
    void everyTabOfEveryExampleHasAFigure() throws IOException, CoreException {
        for (String name : Examples.names()) {
            Samples.example(workspace, name);
            for (var subject : LiveAnalysis.get().subjects()) {
                LiveAnalysis.get().choose(subject);
                for (String tab : Views.chartTabs()) {
                    Views.openChart(tab);
                    assertFalse(Views.figure().marks().isEmpty(), subject.getName() + ": " + tab);
                }
            }
        }
    }

    @Test
    void closingTheViewLeavesNoResourceBehind() throws IOException, CoreException {
        Samples.example(workspace, Examples.BUILT_IN);
        try {
            assertEquals(List.of(), Undisposed.after(this::browseAndClose));
        } finally {
            TestWorkspace.page().showView(ChartsView.ID);
        }
    }

    private void browseAndClose() {
        try {
            TestWorkspace.page().showView(ChartsView.ID);
            for (String tab : Views.chartTabs()) {
                Views.openChart(tab);
                Views.figure();
                Pixels.of(Views.canvas());
            }
            Views.canvas().actions().write(workspace.path("chart.png"));
            TestWorkspace.page().hideView(Views.charts());
        } catch (IOException | CoreException e) {
            throw new AssertionError(e);
        }
    }

    private ProjectSession chartContactLength() throws IOException, CoreException {
        ProjectSession session = Samples.sweep(workspace, "contact", 5);
        showContactLength();
        return session;
    }

    private static void showContactLength() {
        Views.openChart("Chart");
        Views.choose("Y", "Contact length");
        Views.figure();
    }

    private static Text thicknessField(ProjectSession session) {
        session.reveal(session.project().getRegimes().get(0), "uncut_thickness");
        Wait.idle();
        return Widgets.field(Text.class, "uncut_thickness");
    }

    private static double firstValue() {
        return Views.firstSeries().points().y(0);
    }
}
