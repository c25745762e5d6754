package org.shearline.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.shearline.engine.dropins.Dropins;
import org.shearline.engine.study.ProjectCheck;
import org.shearline.model.Library;
import org.shearline.model.Regime;
import org.shearline.model.Study;
import org.shearline.model.Tool;
import org.shearline.model.file.Projects;
import org.shearline.ui.session.ProjectSession;
import org.shearline.ui.session.Sessions;
import org.shearline.ui.session.UiIds;
import org.shearline.ui.testsupport.CleanLog;
import org.shearline.ui.testsupport.Dialogs;
import org.shearline.ui.testsupport.TestWorkspace;
import org.shearline.ui.testsupport.Wait;

@ExtendWith(CleanLog.class)
class ElementsTest {
    @RegisterExtension final TestWorkspace workspace = new TestWorkspace();

    @Test
    void elementIsAddedRenamedDuplicatedAndDeleted() throws IOException, CoreException {
        ProjectSession session = Editor.open(workspace, Projects.create("Empty"));
        Editor.click("New Tool");
        Editor.type("name", "Skiver");
        Editor.menu(Editor.tree(), "Duplicate");
        assertEquals(
                List.of("Skiver", "Skiver (2)"),
                session.project().getTools().stream().map(Tool::getName).toList());
        assertEquals("Skiver (2)", Editor.tree().getSelection()[0].getText());

        Editor.menu(Editor.tree(), "Delete");
        assertEquals(1, session.project().getTools().size());
        IntStream.range(0, 4).forEach(step -> Editor.undo());
        assertEquals(List.of(), session.project().getTools());
        assertFalse(session.isDirty());
    }

    @Test
    void longNameIsShortenedInTheTreeButKeepsItsLastWord() throws IOException, CoreException {
        Editor.open(workspace, Projects.create("Empty"));
        Editor.click("New Tool");
        Editor.type("name", "A holder with a name far longer than the tree is wide, at 45°");

        Wait.until(
                "the name fits",
                () -> Editor.tree().getSelection()[0].getText().matches("A holder.*… 45°"));
    }

    @Test
    void deletingSaysWhatStillRefersToIt() throws IOException, CoreException {
        ProjectSession session = Editor.openTour(workspace);
        Study study = session.project().getStudies().get(2);
        Regime regime = study.getRegime();
        Editor.show(session, regime);

        String said = Dialogs.press("Delete", "Delete", () -> Editor.menu(Editor.tree(), "Delete"));
        assertTrue(said.contains("Study " + study.getName()), said);
        assertNull(study.getRegime());

        Editor.undo();
        assertSame(regime, study.getRegime());
        assertEquals(Optional.of(regime), session.selection());
    }

    @Test
    void studyIsCopiedToAnotherProject() throws IOException, CoreException {
        ProjectSession source = Editor.openTour(workspace);
        Editor.show(source, source.project().getStudies().get(2));
        Editor.menu(Editor.tree(), "Copy");

        Projects.save(Projects.create("Other"), workspace.path("other.shear"));
        ProjectSession target = workspace.open("other.shear");
        Editor.menu(Editor.tree(), "Paste");
        assertEquals(5, target.project().getTools().size());
        assertEquals(target.project().getTools(), target.project().getStudies().get(0).getTools());
    }

    @Test
    void wizardMakesAProjectThatIsReadyToRun() throws CoreException {
        try {
            Editor.finishWizard(UiIds.NEW_PROJECT_WIZARD, "New Project", "Вал #2");
            ProjectSession session = Sessions.active().orElseThrow();
            assertTrue(session.file().endsWith(Path.of("Вал #2", "Вал #2.shear")));
            assertEquals(
                    List.of(), ProjectCheck.check(session.project(), Dropins.running().catalog()));
            assertEquals("1.98", Editor.field("chip_compression").getText());
        } finally {
            TestWorkspace.page().closeAllEditors(false);
            ResourcesPlugin.getWorkspace().getRoot().getProject("Вал #2").delete(true, true, null);
        }
    }

    @Test
    void wizardLinksANewLibraryToTheOpenProject() throws IOException, CoreException {
        ProjectSession session = Editor.openTour(workspace);
        Editor.finishWizard(UiIds.NEW_LIBRARY_WIZARD, "New Library", "shop");

        Library library = session.project().getLibraries().get(0);
        assertEquals("shop.shear", library.getPath());
        assertEquals("shop", library.getContent().getName());
    }
}
