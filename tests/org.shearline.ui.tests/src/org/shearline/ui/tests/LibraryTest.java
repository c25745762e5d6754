package org.shearline.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.shearline.model.ModelFactory;
import org.shearline.model.Project;
import org.shearline.model.Regime;
import org.shearline.model.Study;
import org.shearline.model.file.Projects;
import org.shearline.ui.session.ProjectSession;
import org.shearline.ui.testsupport.CleanLog;
import org.shearline.ui.testsupport.Dialogs;
import org.shearline.ui.testsupport.TestWorkspace;
import org.shearline.ui.testsupport.Wait;
import org.shearline.ui.testsupport.Widgets;

@ExtendWith(CleanLog.class)
class LibraryTest {
    @RegisterExtension final TestWorkspace workspace = new TestWorkspace();

    private ProjectSession session;
    private Study study;
    private Path shop;

    @BeforeEach
    void useALibraryRegime() throws IOException, CoreException {
        Project library = Projects.create("Shop");
        Regime roughing = ModelFactory.eINSTANCE.createRegime();
        roughing.setName("Roughing");
        roughing.setFeed(0.5);
        library.getRegimes().add(roughing);
        shop = workspace.path("shop.shear");
        Projects.save(library, shop);

        session = Editor.openTour(workspace);
        study = session.project().getStudies().get(2);
        Editor.show(session, session.project());
        Dialogs.answer(
                "Link Library", () -> Editor.click("Link Library…"), Editor.pick("shop.shear"));
        Editor.show(session, study);
        Editor.choose("regime", "Roughing (Shop)");
    }

    @Test
    void changeInTheLibraryReachesTheOpenProjectAndSurvivesUndo() throws IOException {
        Editor.replaceInFile(shop, "0.5", "0.65");
        Wait.until("the new feed is shown", () -> "0.65".equals(Editor.field("feed").getMessage()));

        Editor.undo();
        assertEquals("Finishing", study.getRegime().getName());
        Editor.redo();
        assertEquals(0.65, study.getRegime().getFeed());
    }

    @Test
    void movedLibraryIsReportedAndRepaired() throws IOException, CoreException {
        Files.move(shop, workspace.path("works.shear"));
        workspace.project().refreshLocal(IResource.DEPTH_INFINITE, null);
        Wait.until("the regime is lost", () -> study.getRegime().eIsProxy());
        Editor.awaitWords("the library <a>shop.shear</a> cannot be loaded");
        Widgets.find(Widgets.window(), Link.class, link -> link.getText().contains("<a>shop.shear"))
                .notifyListeners(SWT.Selection, new Event());
        Editor.assertSays("This library cannot be loaded");

        Dialogs.answer(
                "Find shop.shear",
                () -> Editor.click("Find the File…"),
                Editor.pick("works.shear"));
        assertEquals(0.5, study.getRegime().getFeed());
        Editor.undo();
        assertTrue(study.getRegime().eIsProxy());
    }

    @Test
    void newStudyStartsWithTheOnlyRegimeEvenIfALibraryHoldsIt() {
        session.edit("Delete", () -> session.project().getRegimes().clear());
        Editor.show(session, session.project());
        Editor.click("New Study");

        assertEquals("Roughing", ((Study) session.selection().orElseThrow()).getRegime().getName());
    }

    @Test
    void deletingInALibraryNamesTheProjectsThatUseIt() throws CoreException {
        Editor.save();
        ProjectSession library = workspace.open("shop.shear");
        Editor.show(library, library.project().getRegimes().get(0));

        String said = Dialogs.press("Delete", "Cancel", () -> Editor.menu(Editor.tree(), "Delete"));
        assertTrue(said.contains(study.getName() + " in " + Editor.FILE), said);
    }
}
