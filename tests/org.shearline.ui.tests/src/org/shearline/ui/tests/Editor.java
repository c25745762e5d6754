package org.shearline.ui.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Consumer;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.shearline.model.Project;
import org.shearline.model.examples.Examples;
import org.shearline.model.file.Projects;
import org.shearline.model.file.SafeFiles;
import org.shearline.ui.session.ProjectSession;
import org.shearline.ui.testsupport.Dialogs;
import org.shearline.ui.testsupport.TestWorkspace;
import org.shearline.ui.testsupport.Wait;
import org.shearline.ui.testsupport.Widgets;

/** What a user does in the editor on top. */
final class Editor {
    static final String FILE = "tour.shear";

    private Editor() {}

    /** Opens a copy of the built-in example. */
    static ProjectSession openTour(TestWorkspace workspace) throws IOException, CoreException {
        return open(workspace, Examples.builtIn());
    }

    static ProjectSession open(TestWorkspace workspace, Project project)
            throws IOException, CoreException {
        Projects.save(project, workspace.path(FILE));
        return workspace.open(FILE);
    }

    static IEditorPart part() {
        return TestWorkspace.page().getActiveEditor();
    }

    static void show(ProjectSession session, EObject element) {
        session.reveal(element, "");
        Wait.idle();
    }

    static Text field(String key) {
        return Widgets.field(Text.class, key);
    }

    static void type(String key, String text) {
        Widgets.type(field(key), text);
    }

    static void choose(String key, String start) {
        Widgets.choose(Widgets.field(Combo.class, key), start);
    }

    static void click(String button) {
        Widgets.click(Widgets.button(Widgets.window(), button));
    }

    static void undo() {
        TestWorkspace.execute(IWorkbenchCommandConstants.EDIT_UNDO);
    }

    static void redo() {
        TestWorkspace.execute(IWorkbenchCommandConstants.EDIT_REDO);
    }

    static void save() {
        TestWorkspace.execute(IWorkbenchCommandConstants.FILE_SAVE);
    }

    static boolean says(String words) {
        return Widgets.text(Widgets.window()).contains(words);
    }

    static void assertSays(String words) {
        assertTrue(says(words), () -> "Not said: " + words + "\n" + Widgets.text(Widgets.window()));
    }

    static void awaitWords(String words) {
        Wait.until("the window says '" + words + "'", () -> says(words));
    }

    static Tree tree() {
        return Widgets.find(
                Widgets.window(),
                Tree.class,
                tree -> tree.getItemCount() > 1 && "Studies".equals(tree.getItem(1).getText()));
    }

    /** Runs the item of a control's context menu whose label starts so. */
    static void menu(Control control, String label) {
        Menu menu = control.getMenu();
        menu.notifyListeners(SWT.Show, new Event());
        MenuItem item =
                Arrays.stream(menu.getItems())
                        .filter(candidate -> candidate.getText().startsWith(label))
                        .findFirst()
                        .orElseThrow();
        assertTrue(item.isEnabled(), label);
        item.notifyListeners(SWT.Selection, new Event());
        Wait.idle();
    }

    /** Finds one item in a search dialog and accepts it. */
    static Consumer<Shell> pick(String search) {
        return dialog -> {
            Widgets.type(Widgets.all(dialog, Text.class).get(0), search);
            Widgets.click(Widgets.button(dialog, "OK"));
        };
    }

    /** Runs a wizard for a new file, which must refuse a name that no file can have. */
    static void finishWizard(String id, String title, String name) throws CoreException {
        IWorkbenchWizard wizard =
                PlatformUI.getWorkbench().getNewWizardRegistry().findWizard(id).createWizard();
        wizard.init(PlatformUI.getWorkbench(), StructuredSelection.EMPTY);
        Dialogs.answer(
                title,
                () -> new WizardDialog(Widgets.window(), wizard).open(),
                dialog -> {
                    Text field = Widgets.find(dialog, Text.class, Text::getEditable);
                    Widgets.type(field, "a/b");
                    assertFalse(Widgets.button(dialog, "Finish").isEnabled());
                    Widgets.type(field, name);
                    Widgets.click(Widgets.button(dialog, "Finish"));
                });
    }

    static void traverse(Control control, int key) {
        Event event = new Event();
        event.detail = key;
        control.notifyListeners(SWT.Traverse, event);
        Wait.idle();
    }

    static void replaceInFile(Path file, String old, String next) throws IOException {
        String text = Files.readString(file);
        assertTrue(text.contains(old), old);
        SafeFiles.write(file, text.replace(old, next).getBytes(StandardCharsets.UTF_8));
    }
}
