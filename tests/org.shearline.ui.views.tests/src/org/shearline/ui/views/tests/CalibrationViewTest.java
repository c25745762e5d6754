package org.shearline.ui.views.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.shearline.model.Calibration;
import org.shearline.model.CuttingTest;
import org.shearline.model.ModelFactory;
import org.shearline.model.TestSeries;
import org.shearline.model.content.Values;
import org.shearline.ui.session.ProjectSession;
import org.shearline.ui.testsupport.CleanLog;
import org.shearline.ui.testsupport.TestWorkspace;
import org.shearline.ui.testsupport.Widgets;
import org.shearline.ui.views.live.State.Phase;

@ExtendWith(CleanLog.class)
class CalibrationViewTest {
    @RegisterExtension final TestWorkspace workspace = new TestWorkspace();
    private final TestSeries series = ModelFactory.eINSTANCE.createTestSeries();
    private ProjectSession session;

    /** Eight tests that follow Kienzle's law with kc1.1 = 1700 MPa and mc = 0.25. */
    @BeforeEach
    void selectASeries() throws IOException, CoreException {
        session = Samples.sweep(workspace, "contact", 3);
        series.setName("Bar");
        for (int i = 1; i <= 8; i++) {
            CuttingTest test = ModelFactory.eINSTANCE.createCuttingTest();
            Values.set(test, "uncut_thickness", i / 20.0);
            Values.set(test, "width", 2);
            Values.set(test, "measured_cutting_force", 2 * 1700 * Math.pow(i / 20.0, 0.75));
            series.getTests().add(test);
        }
        session.edit("Add", () -> session.project().getSeries().add(series));
        session.reveal(series);
    }

    @Test
    void fitsAndStoresTheChosenLawAsOneUndoableStep() {
        assertEquals(List.of("Fit", "Residuals"), Views.chartTabs());
        Views.choose("Law", "Kienzle");
        store();
        store();
        List<Calibration> stored = session.project().getCalibrations();
        assertEquals(1, stored.size());
        assertSame(series, stored.get(0).getSeries());
        assertEquals(1700, (Double) Values.of(stored.get(0)).get("kienzle_kc11"), 0.01);
        assertEquals(0.25, (Double) Values.of(stored.get(0)).get("kienzle_mc"), 1e-5);
    }

    @Test
    void oneUndoTakesTheCalibrationAway() {
        TestWorkspace.page().activate(Views.charts());
        store();
        TestWorkspace.execute(IWorkbenchCommandConstants.EDIT_UNDO);
        assertEquals(List.of(), session.project().getCalibrations());
        assertEquals(List.of(series), session.project().getSeries());
    }

    @Test
    void aFilterNarrowsTheTestsAndTooFewGetAdvice() {
        Views.figure();
        Text filter = Widgets.all(Views.chartsPane(), Text.class).get(0);
        Widgets.type(filter, "uncut_thickness>0.1");
        assertEquals(6, Views.table("Tests").getItemCount());
        Widgets.type(filter, "uncut_thickness>0.38");
        Views.waitFor(Phase.FAILED);
        assertTrue(Views.canvas().message().contains("condition"), Views.canvas().message());
    }

    private static void store() {
        Views.figure();
        Widgets.click(Widgets.button(Views.chartsPane(), "Store in Project"));
    }
}
