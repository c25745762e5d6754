package org.shearline.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.shearline.model.Project;
import org.shearline.model.examples.Examples;
import org.shearline.model.file.Projects;
import org.shearline.ui.session.ProjectSession;
import org.shearline.ui.session.Sessions;
import org.shearline.ui.session.UiIds;
import org.shearline.ui.testsupport.CleanLog;
import org.shearline.ui.testsupport.TestWorkspace;
import org.shearline.ui.testsupport.Wait;

@ExtendWith(CleanLog.class)
class ProblemsTest {
    @RegisterExtension final TestWorkspace workspace = new TestWorkspace();

    @Test
    void markerOfAClosedFileJumpsToTheFieldAndGoesWhenMended() throws IOException, CoreException {
        Projects.save(faulty(), workspace.path(Editor.FILE));
        workspace.project().refreshLocal(IResource.DEPTH_INFINITE, null);
        Wait.until("the problem is listed", () -> marker().isPresent());

        IDE.openEditor(TestWorkspace.page(), marker().orElseThrow());
        Wait.idle();
        assertEquals("-13", Editor.field("workpiece_diameter").getSelectionText());
        Editor.assertSays("-13 mm is impossible");

        Editor.type("workpiece_diameter", "13");
        Wait.until("the problem is gone", () -> marker().isEmpty());
    }

    @Test
    void fileOutsideTheWorkspaceHasMarkersWhileItIsOpen(@TempDir Path folder)
            throws IOException, CoreException {
        Path file = folder.resolve("outside #1.shear");
        Projects.save(faulty(), file);
        ProjectSession session = Sessions.open(file);
        Wait.until("the problem is listed", () -> marker().isPresent());

        IDE.openEditor(TestWorkspace.page(), marker().orElseThrow());
        assertEquals(1, TestWorkspace.page().getEditorReferences().length);
        assertEquals(Optional.of(session.project().getRegimes().get(0)), session.selection());

        TestWorkspace.page().closeAllEditors(false);
        Wait.until("the problem is gone", () -> marker().isEmpty());
        assertTrue(Files.exists(file));
    }

    @Test
    void markerOfAMissingInputJumpsToItsField() throws IOException, CoreException {
        Project project = Examples.builtIn();
        project.getRegimes().get(0).unsetFeed();
        ProjectSession session = Editor.open(workspace, project);
        Wait.until("the problem is listed", () -> marker("feed is missing").isPresent());

        IDE.openEditor(TestWorkspace.page(), marker("feed is missing").orElseThrow());
        Wait.idle();
        assertEquals(Optional.of(session.project().getStudies().get(2)), session.selection());
        assertEquals("feed", marker("feed is missing").orElseThrow().getAttribute("key"));
        Editor.assertSays("Needed. Travel of the tool");
    }

    private static Project faulty() {
        Project project = Examples.builtIn();
        project.getRegimes().get(0).setWorkpieceDiameter(-13);
        return project;
    }

    private static Optional<IMarker> marker() {
        return marker("Finishing: workpiece_diameter = -13");
    }

    private static Optional<IMarker> marker(String words) {
        try {
            return Arrays.stream(
                            ResourcesPlugin.getWorkspace()
                                    .getRoot()
                                    .findMarkers(
                                            UiIds.PROBLEM_MARKER, false, IResource.DEPTH_INFINITE))
                    .filter(marker -> marker.getAttribute(IMarker.MESSAGE, "").contains(words))
                    .findFirst();
        } catch (CoreException e) {
            throw new AssertionError(e);
        }
    }
}
