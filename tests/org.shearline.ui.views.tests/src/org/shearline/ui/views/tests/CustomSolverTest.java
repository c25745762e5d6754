package org.shearline.ui.views.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.shearline.engine.dropins.Dropin;
import org.shearline.engine.dropins.DropinException;
import org.shearline.engine.dropins.Dropins;
import org.shearline.model.Tool;
import org.shearline.ui.session.ProjectSession;
import org.shearline.ui.testsupport.CleanLog;
import org.shearline.ui.testsupport.Dialogs;
import org.shearline.ui.testsupport.SolverJar;
import org.shearline.ui.testsupport.TestWorkspace;
import org.shearline.ui.testsupport.Wait;
import org.shearline.ui.testsupport.Widgets;
import org.shearline.ui.views.live.State.Phase;

@ExtendWith(CleanLog.class)
class CustomSolverTest {
    @RegisterExtension final TestWorkspace workspace = new TestWorkspace();
    private ProjectSession session;
    private Dropin installed;

    @BeforeEach
    void installWhileAStudyWaitsForIt() throws IOException, CoreException, DropinException {
        session = Samples.sweep(workspace, "moody", 3);
        Views.waitFor(Phase.FAILED);
        installed =
                Dropins.running()
                        .install(SolverJar.write(MoodySolver.class, workspace.path("moody.jar")));
        Views.waitFor(Phase.CURRENT);
    }

    @AfterEach
    void remove() throws DropinException {
        Dropins.running().remove(installed);
    }

    @Test
    void isPlottedWithNoCodeOfItsOwnAndFailsOnlyItsOwnCases() {
        assertEquals(List.of("Chart"), Views.chartTabs());
        assertEquals(0.25, Views.firstSeries().points().y(1));
        Views.table("Cases");
        assertEquals(List.of("0.2000", "0.2500", "–"), Views.cells("VB (mm)"));
        assertTrue(Views.cells("Diagnostics").get(2).contains("out of sorts"));
    }

    @Test
    void aHangCanBeCancelledAndTheNextEditComputes() {
        Views.figure();
        Tool tool = session.project().getTools().get(0);
        session.edit("Rake", () -> tool.setRake(-5));
        Wait.until(
                "progress shows",
                () ->
                        Widgets.text(Views.chartsPane()).contains("Cancel")
                                && Views.canvas().isStale());
        Widgets.click(Widgets.button(Views.chartsPane(), "Cancel"));
        Views.waitFor(Phase.CANCELLED);
        assertFalse(Views.charts().isCurrent());
        session.edit("Rake", () -> tool.setRake(5));
        assertEquals(0.2, Views.firstSeries().points().y(0));
    }

    @Test
    void isListedWithItsJar() {
        Dialogs.answer(
                "Installed Solvers",
                () -> TestWorkspace.execute("org.shearline.workbench.solvers"),
                dialog -> {
                    Table table = Widgets.all(dialog, Table.class).get(0);
                    TableItem moody =
                            Arrays.stream(table.getItems())
                                    .filter(it -> "moody".equals(it.getText(1)))
                                    .findFirst()
                                    .orElseThrow();
                    assertEquals("moody.jar", moody.getText(3));
                    table.setSelection(moody);
                    table.notifyListeners(SWT.Selection, new Event());
                    assertTrue(Widgets.text(dialog).contains("rake, chip_compression"));
                    assertTrue(Widgets.button(dialog, "Remove Bundle").isEnabled());
                    Widgets.click(Widgets.button(dialog, "Close"));
                });
    }
}
