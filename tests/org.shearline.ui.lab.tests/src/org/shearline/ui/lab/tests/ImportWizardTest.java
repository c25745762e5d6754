package org.shearline.ui.lab.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.shearline.ui.session.ProjectSession;
import org.shearline.ui.testsupport.CleanLog;
import org.shearline.ui.testsupport.Dialogs;
import org.shearline.ui.testsupport.TestWorkspace;
import org.shearline.ui.testsupport.Widgets;

@ExtendWith(CleanLog.class)
class ImportWizardTest {
    @RegisterExtension final TestWorkspace workspace = new TestWorkspace();

    private ProjectSession session;

    @BeforeEach
    void openProject() throws IOException, CoreException {
        session = Lab.emptyProject(workspace);
    }

    @Test
    void previewsAndImportsAsOneUndoableStep() {
        inWizard(
                Lab.sample("lab-sheet-cp1251.csv"),
                wizard -> {
                    Lab.waitFor(wizard, "3 tests will be added to the new series");
                    List<Table> tables = Widgets.all(wizard, Table.class);
                    assertEquals("Measured cutting force", tables.get(0).getItem(5).getText(1));
                    assertEquals("kN", tables.get(0).getItem(5).getText(2));
                    assertEquals("1980", tables.get(1).getItem(0).getText(6));
                    Widgets.click(Widgets.button(wizard, "Finish"));
                });

        assertEquals(3, Lab.tests(session).size());
        assertEquals(1097.5, Lab.tests(session).get(0).get("measured_thrust_force"));
        Lab.undo();
        assertEquals(List.of(), session.project().getSeries());
        assertFalse(session.isDirty());
    }

    @Test
    void userReversesAColumn() throws IOException {
        Path file = Files.writeString(workspace.path("cuts.csv"), "Fc;b\n-900;2\n");

        inWizard(
                file,
                wizard -> {
                    Lab.waitFor(wizard, "No row can be read");
                    Widgets.click(Widgets.button(wizard, "Reverse"));
                    Lab.waitFor(wizard, "will be added");
                    Widgets.click(Widgets.button(wizard, "Finish"));
                });

        assertEquals(900.0, Lab.tests(session).get(0).get("measured_cutting_force"));
    }

    @Test
    void userSettlesWhatIsAmbiguous() throws IOException {
        Path file = Files.writeString(workspace.path("cuts.csv"), "t;Fc\n1;1,234\n2;oops\n");

        inWizard(
                file,
                wizard -> {
                    Lab.waitFor(wizard, "depth of cut or a time");
                    assertFalse(Widgets.button(wizard, "Finish").isEnabled());
                    Widgets.choose(Lab.labelled(wizard, Combo.class, "It holds"), "Depth of cut");
                    Lab.waitFor(wizard, "'1,234' is ambiguous");
                    Widgets.choose(Lab.labelled(wizard, Combo.class, "in"), "in");
                    Widgets.choose(Lab.labelled(wizard, Combo.class, "Decimal mark"), "Point");
                    Lab.waitFor(wizard, "Line 3: column 2 (Fc): 'oops' is not a number");
                    Widgets.click(Widgets.button(wizard, "Finish"));
                });

        assertEquals(
                List.of(Map.of("depth", 25.4, "measured_cutting_force", 1234.0)),
                Lab.tests(session));
    }

    @Test
    void unreadableFileChangesNothing() throws IOException {
        Path file = Files.writeString(workspace.path("broken.xlsx"), "PK\3\4 and no more");

        inWizard(
                file,
                wizard -> {
                    Lab.waitFor(wizard, "damaged workbook");
                    assertFalse(Widgets.button(wizard, "Finish").isEnabled());
                    Widgets.click(Widgets.button(wizard, "Cancel"));
                });

        assertTrue(session.project().getSeries().isEmpty());
        assertFalse(session.isDirty());
    }

    private static void inWizard(Path file, Consumer<Shell> steps) {
        Dialogs.answer(
                "Import Tests",
                () -> TestWorkspace.execute("org.shearline.ui.lab.importTable"),
                wizard -> {
                    Lab.load(wizard, file);
                    steps.accept(wizard);
                });
    }
}
