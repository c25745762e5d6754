package org.shearline.ui.lab.tests;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.shearline.model.content.Values;
import org.shearline.model.file.Projects;
import org.shearline.ui.session.ProjectSession;
import org.shearline.ui.testsupport.TestWorkspace;
import org.shearline.ui.testsupport.Wait;
import org.shearline.ui.testsupport.Widgets;

/** The steps that the tests of the wizard and of the signal window share. */
final class Lab {
    private Lab() {}

    static Path sample(String name) {
        return Path.of(System.getProperty("shearline.root"), "tests", "data", "samples", name);
    }

    static ProjectSession emptyProject(TestWorkspace workspace) throws IOException, CoreException {
        Projects.save(Projects.create("Work"), workspace.path("work.shear"));
        return workspace.open("work.shear");
    }

    static <T extends Control> T labelled(Shell shell, Class<T> type, String label) {
        return Widgets.find(shell, type, control -> label.equals(control.getData()));
    }

    static void load(Shell shell, Path file) {
        labelled(shell, Text.class, "File").setText(file.toString());
    }

    static void waitFor(Shell shell, String text) {
        Wait.until("the window says '" + text + "'", () -> Widgets.text(shell).contains(text));
    }

    /** The values of each test in the project's only series. */
    static List<Map<String, Object>> tests(ProjectSession session) {
        return session.project().getSeries().stream()
                .flatMap(series -> series.getTests().stream())
                .map(Values::of)
                .toList();
    }

    static void undo() {
        TestWorkspace.page()
                .getActiveEditor()
                .getEditorSite()
                .getActionBars()
                .getGlobalActionHandler("undo")
                .run();
    }
}
