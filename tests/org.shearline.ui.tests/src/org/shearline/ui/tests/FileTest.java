package org.shearline.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.PartInitException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.shearline.model.file.Projects;
import org.shearline.ui.session.ProjectSession;
import org.shearline.ui.session.Sessions;
import org.shearline.ui.session.UiIds;
import org.shearline.ui.testsupport.CleanLog;
import org.shearline.ui.testsupport.Dialogs;
import org.shearline.ui.testsupport.TestWorkspace;
import org.shearline.ui.testsupport.Wait;
import org.shearline.ui.testsupport.Widgets;

@ExtendWith(CleanLog.class)
class FileTest {
    private static final String FEED = "<feed>0.2</feed>";

    @RegisterExtension final TestWorkspace workspace = new TestWorkspace();

    private ProjectSession session;

    @BeforeEach
    void openRegime() throws IOException, CoreException {
        session = Editor.openTour(workspace);
        Editor.show(session, session.project().getRegimes().get(0));
    }

    @Test
    void changeOnDiskReloadsAndKeepsThePage() throws IOException {
        Editor.replaceInFile(session.file(), FEED, "<feed>0.45</feed>");
        Wait.until("the file is reloaded", () -> "0.45".equals(Editor.field("feed").getText()));
        assertFalse(session.isDirty());
    }

    @Test
    void changeOnDiskAsksWhenThereAreEdits() throws IOException {
        Editor.type("depth", "1.5");
        Editor.replaceInFile(session.file(), FEED, "<feed>0.45</feed>");
        Editor.awaitWords("has changed on disk, and you have unsaved edits");

        Dialogs.press("Save", "Cancel", Editor::save);
        assertEquals(0.45, Projects.load(session.file()).getRegimes().get(0).getFeed());

        Editor.click("Keep My Edits");
        Editor.save();
        assertEquals(1.5, Projects.load(session.file()).getRegimes().get(0).getDepth());
    }

    @Test
    void brokenFileShowsItsLineAndOpensOnceMended() throws IOException, CoreException {
        int line = Files.readAllLines(session.file()).indexOf("    " + FEED) + 1;
        TestWorkspace.page().closeAllEditors(false);
        Editor.replaceInFile(session.file(), FEED, "<feed>0.2</fed>");
        assertThrows(PartInitException.class, () -> workspace.open(Editor.FILE));
        Editor.awaitWords("Line " + line + ": ");
        IEditorPart form = Editor.part();

        Editor.click("Edit as Text");
        StyledText text = Widgets.find(Widgets.window(), StyledText.class, StyledText::getEditable);
        assertEquals(line - 1, text.getLineAtOffset(text.getSelection().x));
        text.insert(FEED);
        Editor.save();
        TestWorkspace.page().activate(form);
        Wait.until("the project is open", () -> Sessions.active().isPresent());
    }

    @Test
    void failedSaveSaysWhyAndKeepsTheEdits() throws IOException {
        Editor.type("depth", "1.5");
        Files.delete(session.file());
        Files.createDirectory(session.file());
        Editor.awaitWords("has changed on disk");
        Editor.click("Keep My Edits");

        String said = Dialogs.press("Save", "Cancel", Editor::save);
        assertTrue(said.contains("it is not an ordinary file"), said);
        assertTrue(Editor.part().isDirty());
    }

    @Test
    void editorStaysOpenWhenTheSaveOnClosingIsCalledOff() throws IOException {
        Editor.type("depth", "1.5");
        Editor.replaceInFile(session.file(), FEED, "<feed>0.45</feed>");
        Runnable close = () -> TestWorkspace.page().closeEditor(Editor.part(), true);
        Dialogs.press("Save", "Cancel", () -> Dialogs.press("Save Resource", "Save", close));
        assertTrue(Editor.part().isDirty());
    }

    @Test
    void editorFollowsARenamedFileWithItsEdits() throws CoreException, IOException {
        Editor.type("depth", "1.5");
        IFile file = workspace.project().getFile(Editor.FILE);
        file.move(workspace.project().getFile("renamed.shear").getFullPath(), true, null);
        Wait.until("the editor has followed", () -> session.file().endsWith("renamed.shear"));

        Editor.save();
        assertEquals(
                1.5, Projects.load(workspace.path("renamed.shear")).getRegimes().get(0).getDepth());
    }

    @Test
    void unsavedEditsAreOfferedBackAfterACrash() throws IOException, CoreException {
        Editor.type("depth", "1.5");
        Wait.until("a draft is written", () -> drafts().size() == 1);
        Path draft = drafts().get(0);
        byte[] leftByCrash = Files.readAllBytes(draft);
        TestWorkspace.page().closeAllEditors(false);
        assertEquals(List.of(), drafts());
        Files.write(draft, leftByCrash);

        ProjectSession again = workspace.open(Editor.FILE);
        assertEquals(0.2, again.project().getRegimes().get(0).getDepth());
        Editor.click("Restore");
        assertEquals(1.5, again.project().getRegimes().get(0).getDepth());
        assertTrue(Editor.part().isDirty());

        Editor.save();
        Wait.until("no draft is left", () -> drafts().isEmpty());
    }

    private static List<Path> drafts() {
        IPath state = Platform.getStateLocation(Platform.getBundle(UiIds.BUNDLE));
        File[] files =
                state.append("drafts")
                        .toFile()
                        .listFiles((folder, name) -> name.endsWith(".draft"));
        return files == null ? List.of() : Arrays.stream(files).map(File::toPath).toList();
    }
}
