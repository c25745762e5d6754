package org.shearline.ui.views.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Item;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IViewPart;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.shearline.model.examples.Examples;
import org.shearline.ui.session.ProjectSession;
import org.shearline.ui.session.Sessions;
import org.shearline.ui.testsupport.CleanLog;
import org.shearline.ui.testsupport.Dialogs;
import org.shearline.ui.testsupport.TestWorkspace;
import org.shearline.ui.testsupport.Wait;
import org.shearline.ui.testsupport.Widgets;
import org.shearline.ui.views.export.ExportReportHandler;

@ExtendWith(CleanLog.class)
class WindowTest {
    @RegisterExtension final TestWorkspace workspace = new TestWorkspace();

    @Test
    void menusHoldNothingOfTheIde() {
        Menu bar = Widgets.window().getMenuBar();
        assertEquals(List.of("File", "Edit", "Solvers", "Team", "Window", "Help"), labels(bar));
        assertEquals(
                List.of(
                        "Undo",
                        "Redo",
                        "Cut",
                        "Copy",
                        "Paste",
                        "Delete",
                        "Rename...",
                        "Select All"),
                labels(bar.getItem(1).getMenu()));
        assertEquals(List.of("Open Examples", "About Shearline"), labels(bar.getItem(5).getMenu()));
        List<String> file = labels(bar.getItem(0).getMenu());
        assertEquals(List.of("New", "Open File...", "Open Recent"), file.subList(0, 3));
        assertEquals("Exit", file.get(file.size() - 1));
        assertTrue(file.containsAll(List.of("Export Results...", "Export Report...")));
    }

    @Test
    void firstStartBroughtTheExamplesAndHelpPutsOneBack() throws CoreException {
        IProject examples = ResourcesPlugin.getWorkspace().getRoot().getProject("Examples");
        Examples.names().forEach(name -> assertTrue(examples.getFile(name).exists(), name));
        examples.getFile(Examples.BUILT_IN).delete(true, null);
        TestWorkspace.execute("org.shearline.workbench.examples");
        assertEquals(Examples.BUILT_IN, TestWorkspace.page().getActiveEditor().getTitle());
        assertTrue(Views.figure().marks().size() > 1);
    }

    @Test
    void problemsAreListedWithoutFolds() throws CoreException {
        for (int severity : List.of(IMarker.SEVERITY_ERROR, IMarker.SEVERITY_WARNING)) {
            workspace
                    .project()
                    .createMarker(
                            IMarker.PROBLEM,
                            Map.of(
                                    IMarker.SEVERITY,
                                    severity,
                                    IMarker.MESSAGE,
                                    "Trouble " + severity));
        }
        IViewPart view = TestWorkspace.page().showView("org.shearline.workbench.problems");
        Tree tree = ((TreeViewer) view.getSite().getSelectionProvider()).getTree();
        Wait.until(
                "both are at the top level",
                () ->
                        Stream.of(tree.getItems())
                                        .filter(item -> item.getText().startsWith("Trouble"))
                                        .count()
                                == 2);
        Views.table();
    }

    @Test
    void opensTheFileThatASecondStartHandsOver(@TempDir Path outside) throws IOException {
        Path folder = outside.resolve("Мои #1 проекты");
        Examples.writeTo(folder);
        Path file = folder.resolve("chip-flow.shear");
        Path requests =
                ResourcesPlugin.getWorkspace()
                        .getRoot()
                        .getLocation()
                        .toPath()
                        .resolve(".metadata/open-requests");
        Path draft = Files.writeString(requests.resolve("draft"), file.toString());
        Files.move(draft, requests.resolve("second.request"));
        Wait.until(
                "the file is open",
                () -> Sessions.active().filter(it -> it.file().equals(file)).isPresent());
        assertEquals("Chip flow", Views.chartTabs().get(0));
        TestWorkspace.page().closeAllEditors(false);
    }

    @Test
    void exportsTheReportWithUnsavedEdits() throws IOException, CoreException {
        ProjectSession session = Samples.sweep(workspace, "contact", 3);
        session.edit("Rename", () -> session.project().getStudies().get(0).setName("Not saved"));
        Path html = workspace.path("report.html");
        boolean[] answered = {false};
        Dialogs.answer(
                "Export Report",
                () -> {
                    ExportReportHandler.export(session, html);
                    Wait.until("the report is offered", () -> answered[0]);
                },
                dialog -> {
                    answered[0] = true;
                    Widgets.click(Widgets.button(dialog, "Close"));
                });
        assertTrue(Files.readString(html).contains("Not saved"));
    }

    @Test
    void theToolbarAndTheMenuOpenTheProjectWizard() {
        ToolItem button =
                Widgets.all(Widgets.window(), ToolBar.class).stream()
                        .filter(
                                bar ->
                                        Stream.of(bar.getItems())
                                                .anyMatch(
                                                        it ->
                                                                String.valueOf(it.getToolTipText())
                                                                        .startsWith("Save")))
                        .findFirst()
                        .orElseThrow()
                        .getItem(0);
        Menu file = Widgets.window().getMenuBar().getItem(0).getMenu();
        labels(file);
        Menu wizards = file.getItem(0).getMenu();
        labels(wizards);
        for (Item item : List.of(button, wizards.getItem(0))) {
            String said =
                    Dialogs.press(
                            "New Project",
                            "Cancel",
                            () -> item.notifyListeners(SWT.Selection, new Event()));
            assertTrue(said.contains("Finish"), said);
        }
    }

    private static List<String> labels(Menu menu) {
        menu.notifyListeners(SWT.Show, new Event());
        List<String> labels = new ArrayList<>();
        for (MenuItem item : menu.getItems()) {
            if ((item.getStyle() & SWT.SEPARATOR) == 0) {
                labels.add(item.getText().replace("&", "").replaceFirst("\t.*", ""));
            }
        }
        menu.notifyListeners(SWT.Hide, new Event());
        return labels;
    }
}
