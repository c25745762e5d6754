package org.shearline.ui.team.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.shearline.model.Project;
import org.shearline.model.examples.Examples;
import org.shearline.model.file.Projects;
import org.shearline.team.git.Access;
import org.shearline.team.git.Author;
import org.shearline.team.git.Sharing;
import org.shearline.team.git.Workspace;
import org.shearline.ui.session.ProjectSession;
import org.shearline.ui.session.Sessions;
import org.shearline.ui.testsupport.CleanLog;
import org.shearline.ui.testsupport.Dialogs;
import org.shearline.ui.testsupport.TestWorkspace;
import org.shearline.ui.testsupport.Wait;
import org.shearline.ui.testsupport.Widgets;

/** Drives the Team menu while a colleague works in another clone. */
@ExtendWith(CleanLog.class)
class TeamMenuTest {
    private static final String TOUR = Examples.BUILT_IN;
    private static final Access NO_QUESTIONS = new Access(null, () -> false);

    @RegisterExtension final TestWorkspace workspace = new TestWorkspace();
    @TempDir Path root;

    @Test
    void sharePullSettleAConflictAndReadTheHistory() throws IOException, CoreException {
        Projects.save(Examples.builtIn(), workspace.path(TOUR));
        ProjectSession session = workspace.open(TOUR);
        String shared = root.resolve("shared").toString();
        Runnable share =
                () ->
                        Dialogs.answer(
                                "Share Project",
                                () -> run("share"),
                                d -> enter(d, shared, "Share"));
        Dialogs.press(
                "Push",
                "OK",
                () -> Dialogs.answer("Changes", share, d -> commit(d, "Commit and Push")));
        Workspace colleague = Sharing.cloneInto(root.resolve("colleague"), shared, NO_QUESTIONS);
        publishInclination(colleague, 50);

        session.edit("Incline", () -> session.project().getTools().get(0).setInclination(55));
        Dialogs.press("Unsaved Edits", "Not Now", () -> run("pull"));
        assertEquals(45, Projects.load(session.file()).getTools().get(0).getInclination());
        Dialogs.answer(
                "Changes",
                () -> Dialogs.press("Unsaved Edits", "Save", () -> run("changes")),
                dialog -> {
                    assertEquals("Tool Straight|inclination|45°|55°", firstRow(dialog, 1));
                    commit(dialog, "Commit");
                });
        Dialogs.press("Conflicts", "Cancel the Pull", () -> run("pull"));
        assertEquals(55, Projects.load(session.file()).getTools().get(0).getInclination());
        Dialogs.press(
                "Pull",
                "Close",
                () -> Dialogs.answer("Conflicts", () -> run("pull"), TeamMenuTest::takeTheirs));

        Wait.until(
                "the editor shows the merge",
                () -> session.project().getTools().get(0).getInclination() == 50);
        Dialogs.answer(
                "History",
                () -> run("history"),
                dialog -> {
                    assertEquals(4, Widgets.all(dialog, Table.class).get(0).getItemCount());
                    assertEquals("Tool Straight|inclination|55°|50°", firstRow(dialog, 2));
                    dialog.close();
                });
    }

    @Test
    void cloneOpensTheProject() throws IOException, CoreException {
        Path folder = Files.createDirectory(root.resolve("colleague"));
        Projects.save(Examples.builtIn(), folder.resolve(TOUR));
        String shared = root.resolve("Lab.git").toString();
        publishInclination(Sharing.share(folder, shared, NO_QUESTIONS), 50);

        Dialogs.answer(
                "Clone Project", () -> run("clone"), dialog -> enter(dialog, shared, "Clone"));

        assertEquals(
                50, Sessions.active().orElseThrow().project().getTools().get(0).getInclination());
        assertTrue(
                Dialogs.press("Changes", "OK", () -> run("changes"))
                        .contains("Nothing has changed"));
        TestWorkspace.page().closeAllEditors(false);
        ResourcesPlugin.getWorkspace().getRoot().getProject("Lab").delete(true, true, null);
    }

    private static void takeTheirs(Shell dialog) {
        assertEquals("tour.shear: Tool Straight: inclination|45°|55°|50°|?", firstRow(dialog, 0));
        assertFalse(Widgets.button(dialog, "Merge").isEnabled());
        Widgets.click(Widgets.button(dialog, "Take Theirs"));
        Widgets.click(Widgets.button(dialog, "Merge"));
    }

    private static void publishInclination(Workspace clone, double angle) throws IOException {
        Path file = clone.folder().resolve(TOUR);
        Project project = Projects.load(file);
        project.getTools().get(0).setInclination(angle);
        Projects.save(project, file);
        clone.commit(List.of(TOUR), "Incline", new Author("Colleague", ""));
        clone.push(NO_QUESTIONS);
    }

    private static void run(String command) {
        TestWorkspace.execute("org.shearline.ui.team." + command);
    }

    private static void enter(Shell dialog, String address, String button) {
        Widgets.type(fields(dialog).get(0), address);
        Widgets.click(Widgets.button(dialog, button));
    }

    private static void commit(Shell dialog, String button) {
        fields(dialog).get(0).setText("My work");
        fields(dialog).get(1).setText("Me");
        Widgets.click(Widgets.button(dialog, button));
    }

    private static List<Text> fields(Shell dialog) {
        return Widgets.all(dialog, Text.class).stream().filter(Text::getEditable).toList();
    }

    private static String firstRow(Shell dialog, int tableIndex) {
        Table table = Widgets.all(dialog, Table.class).get(tableIndex);
        return IntStream.range(0, table.getColumnCount())
                .mapToObj(table.getItem(0)::getText)
                .collect(Collectors.joining("|"));
    }
}
