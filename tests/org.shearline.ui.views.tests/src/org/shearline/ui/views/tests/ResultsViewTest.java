package org.shearline.ui.views.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.shearline.engine.ResultSet;
import org.shearline.model.examples.Examples;
import org.shearline.ui.session.ProjectSession;
import org.shearline.ui.testsupport.CleanLog;
import org.shearline.ui.testsupport.TestWorkspace;
import org.shearline.ui.testsupport.Wait;
import org.shearline.ui.testsupport.Widgets;
import org.shearline.ui.views.export.ExportResultsHandler;
import org.shearline.ui.views.live.LiveAnalysis;
import org.shearline.ui.views.parts.ResultsView;

@ExtendWith(CleanLog.class)
class ResultsViewTest {
    @RegisterExtension final TestWorkspace workspace = new TestWorkspace();

    @Test
    void sortsByNumberAndKeepsTheOrderThroughAnEdit() throws IOException, CoreException {
        ProjectSession session = Samples.sweep(workspace, "contact", 3);
        Views.table("Cases");
        assertEquals(List.of("0.710", "0.915", "1.120"), Views.cells("C (mm)"));
        clickHeader("C (mm)");
        clickHeader("C (mm)");
        assertEquals(List.of("3", "2", "1"), Views.cells("Case"));
        session.edit("Thickness", () -> session.project().getRegimes().get(0).setUncutThickness(2));
        Views.table("Cases");
        assertEquals(List.of("11.20", "9.15", "7.10"), Views.cells("C (mm)"));
    }

    @Test
    void unresolvedValuesSortLastAndARowSaysWhy() throws IOException, CoreException {
        Samples.example(workspace, Examples.BUILT_IN);
        Table table = Views.table("Cases");
        String heading =
                List.of(table.getColumns()).stream()
                        .filter(
                                it ->
                                        it.getToolTipText()
                                                .matches(
                                                        "(?i).*friction.*elastic.*|elastic.*friction.*"))
                        .findFirst()
                        .orElseThrow()
                        .getText();
        clickHeader(heading);
        assertEquals("–", Views.cells(heading).get(18));
        Views.selectRow(18);
        assertTrue(Widgets.text(table.getParent()).contains("warning: "));
    }

    @Test
    void aSelectedRowIsTheCaseThatIsDrawn() throws IOException, CoreException {
        Samples.example(workspace, Examples.BUILT_IN);
        Views.openChart("Contact");
        Views.table("Cases");
        Views.selectRow(6);
        assertTrue(Views.figure().caption().contains("Case " + Views.cells("Case").get(6) + ":"));
    }

    @Test
    void copiesRowsForASpreadsheetAndTextStaysText() throws IOException, CoreException {
        ProjectSession session = Samples.sweep(workspace, "contact", 3);
        session.edit("Rename", () -> session.project().getTools().get(0).setName("=1+1"));
        Views.table("Cases").deselectAll();
        TestWorkspace.page().showView(ResultsView.ID);
        TestWorkspace.execute(IWorkbenchCommandConstants.EDIT_COPY);
        List<String> lines = Views.clipboard().lines().toList();
        assertEquals(4, lines.size());
        assertTrue(lines.get(0).contains("\tC (mm)\t"));
        assertTrue(lines.get(1).contains("\t'=1+1\t"));
    }

    @Test
    void uncertainInputsGiveIntervalsAndATab() throws IOException, CoreException {
        ProjectSession session = Samples.example(workspace, "contact-and-friction.shear");
        session.reveal(Samples.withId(session.project().getStudies(), "worked-example"));
        assertTrue(Views.chartTabs().contains("Uncertainty"));
        Views.table("Intervals");
        int row = Views.cells("Output").indexOf("Contact length");
        // 0.291·(2.05·(1.98 ∓ 1.96·0.05) − 0.55)
        assertEquals(
                0.9627, Double.parseDouble(Views.cells("2.5 %").get(row).split(" ")[0]), 0.002);
        assertEquals(
                1.0796, Double.parseDouble(Views.cells("97.5 %").get(row).split(" ")[0]), 0.002);
    }

    @Test
    void aColumnGrowsWithItsNumbers() throws IOException, CoreException {
        ProjectSession session = Samples.sweep(workspace, "contact", 3);
        Views.table("Cases");
        int before = Views.column("K").getWidth();
        session.edit(
                "Steps",
                () -> session.project().getStudies().get(0).getSweeps().get(0).setSteps(8));
        Views.table("Cases");
        assertEquals("2.1429", Views.cells("K").get(1));
        assertTrue(Views.column("K").getWidth() > before);
    }

    @Test
    void aHundredThousandRowsAreAllThere() throws IOException, CoreException {
        Samples.sweep(workspace, "contact", 100_000);
        Table table = Views.table("Cases");
        assertEquals(100_000, table.getItemCount());
        assertEquals("1.120", table.getItem(99_999).getText(table.indexOf(Views.column("C (mm)"))));
    }

    @Test
    void exportsEachFormat() throws IOException, CoreException {
        Samples.sweep(workspace, "contact", 3);
        Views.figure();
        assertEquals(4, Files.readAllLines(export("results #1.csv")).size());
        assertTrue(Files.readString(export("results.json")).contains("\"contact_length\""));
        try (ZipFile workbook = new ZipFile(export("итоги.xlsx").toFile())) {
            assertTrue(workbook.stream().anyMatch(entry -> entry.getName().contains("sheet1")));
        }
    }

    private Path export(String name) {
        ResultSet results =
                LiveAnalysis.get().state().current().orElseThrow().results().orElseThrow();
        Job job = ExportResultsHandler.export(results, workspace.path(name));
        Wait.until("the export has ended", () -> job.getResult() != null);
        assertTrue(workspace.project().getFile(name).exists());
        return workspace.path(name);
    }

    private static void clickHeader(String heading) {
        Views.column(heading).notifyListeners(SWT.Selection, new Event());
    }
}
