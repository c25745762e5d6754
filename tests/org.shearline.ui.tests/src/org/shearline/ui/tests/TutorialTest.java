package org.shearline.ui.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.forms.widgets.Section;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.shearline.model.Study;
import org.shearline.ui.session.ProjectSession;
import org.shearline.ui.session.Sessions;
import org.shearline.ui.session.UiIds;
import org.shearline.ui.testsupport.CleanLog;
import org.shearline.ui.testsupport.Dialogs;
import org.shearline.ui.testsupport.TestWorkspace;
import org.shearline.ui.testsupport.Wait;
import org.shearline.ui.testsupport.Widgets;

/** Takes the tutorial's steps, and holds the figures that it quotes against the Results view. */
@ExtendWith(CleanLog.class)
class TutorialTest {
    @RegisterExtension final TestWorkspace workspace = new TestWorkspace();

    private String tutorial;
    private ProjectSession session;

    @AfterEach
    void deleteTheProject() throws CoreException {
        TestWorkspace.page().closeAllEditors(false);
        ResourcesPlugin.getWorkspace().getRoot().getProject("Shaft").delete(true, true, null);
    }

    @Test
    void everyStepGivesTheFiguresThatItQuotes() throws IOException, CoreException {
        Path root = Path.of(System.getProperty("shearline.root"));
        tutorial = Files.readString(root.resolve("docs/tutorial.md")).replaceAll("\\s+", " ");
        Editor.finishWizard(UiIds.NEW_PROJECT_WIZARD, "New Project", "Shaft");
        session = Sessions.active().orElseThrow();
        expect("a cutting force of ", "1863", "Cutting force", "Value");

        sweep();
        askHowWellItIsKnown();
        predict();
        optimise();
        calibrate();
        Editor.save();
        assertFalse(session.isDirty());
    }

    private void sweep() {
        Editor.type("chip_compression", "1.6..3:8");
        expect("grows from ", "0.79", "1", "C (mm)");
        expect("0.79 to ", "1.63", "8", "C (mm)");
        Editor.undo();
    }

    private void askHowWellItIsKnown() {
        session.reveal(session.selection().orElseThrow(), "measured_cutting_force");
        Editor.type("measured_cutting_force", "1980+-2%");
        Editor.type("measured_thrust_force", "1098+-2%");
        expect("coefficient is ", "0.55", "Mean friction coefficient", "Value");
        expect("lies between ", "0.52", "Mean friction coefficient", "2.5 %");
        expect("0.52 and ", "0.59", "Mean friction coefficient", "97.5 %");
        expect("elastic zone is ", "2.8", "Elastic friction", "Value");
        expect("anything from ", "1.7", "Elastic friction", "2.5 %");
        expect("1.7 to ", "8", "Elastic friction", "97.5 %");
    }

    private void predict() {
        Dialogs.answer("Starter Library", () -> add("Starter Material"), Editor.pick("C45"));
        add("New Tool");
        type(
                "name=CNMG",
                "rake=-6",
                "inclination=-6",
                "insert=CNMG120408",
                "cutting_edge_angle=95");
        add("New Regime");
        type("name=Roughing", "speed=200", "feed=0,25", "depth=2", "workpiece_diameter=60");
        add("New Study");
        type("name=Forces");
        Editor.choose("solver", "turning");
        Editor.choose("materials", "AISI 1045");
        Editor.choose("tools", "CNMG");
        Editor.choose("regime", "Roughing");
        Editor.choose("law", "kienzle");
        expect("The cutting force is ", "1242", "Cutting force", "Value");
        expect("the power ", "4.1", "Cutting power", "Value");
    }

    private void optimise() {
        Widgets.find(Widgets.window(), Section.class, s -> "Optimisation".equals(s.getText()))
                .setExpanded(true);
        Editor.click("Set Up an Optimisation");
        bound("Inputs to vary", "Variable", "Feed", "feed", "0.1", "0.6");
        bound("Inputs to vary", "Variable", "Depth of cut", "depth", "0.5", "5");
        bound("Limits on results", "Limit", "Roughness Ra", "roughness_ra", "", "3.2");
        bound("Limits on results", "Limit", "Cutting power", "power", "", "7.5");
        expect("removes ", "195", "Removal rate", "Value");
        expect("a feed of ", "0.32", "Feed", "Value");
        expect("a depth of ", "3.06", "Depth of cut", "Value");
    }

    private void calibrate() {
        Study forces = (Study) session.selection().orElseThrow();
        String sheet =
                ResourcesPlugin.getWorkspace()
                        .getRoot()
                        .getProject("Examples")
                        .getFile("lab-sheet.csv")
                        .getLocation()
                        .toOSString();
        Dialogs.answer(
                "Import Tests",
                () -> TestWorkspace.execute("org.shearline.ui.lab.importTable"),
                wizard -> {
                    Widgets.all(wizard, Text.class).get(0).setText(sheet);
                    Wait.until(
                            "the tests are read", () -> Widgets.text(wizard).contains("12 tests"));
                    Widgets.click(Widgets.button(wizard, "Finish"));
                });
        Editor.awaitWords("Store in Project");
        Editor.click("Store in Project");
        Editor.show(session, forces);
        Editor.choose("calibration", "Calibration of");
        expect("depth is now ", "2.87", "Depth of cut", "Value");
    }

    private void add(String way) {
        Editor.show(session, session.project());
        Editor.menu(Editor.tree(), way);
    }

    private static void type(String... settings) {
        for (String setting : settings) {
            String[] keyAndText = setting.split("=");
            Editor.type(keyAndText[0], keyAndText[1]);
        }
    }

    private static void bound(
            String dialog, String noun, String label, String key, String min, String max) {
        Dialogs.answer(dialog, () -> Editor.click("Add a " + noun + "…"), Editor.pick(label));
        Text least = Editor.field(noun + ":" + key);
        List<Control> row = List.of(least.getParent().getChildren());
        Widgets.type(least, min);
        Widgets.type((Text) row.get(row.indexOf(least) + 1), max);
    }

    /** The tutorial has the words before the figure, and the cell rounds to the figure. */
    private void expect(String words, String figure, String row, String column) {
        assertTrue(tutorial.contains(words + figure), () -> "Not quoted: " + words + figure);
        Wait.until(
                row + ", " + column + " is " + figure,
                () ->
                        Widgets.all(Widgets.window(), Table.class).stream()
                                .anyMatch(
                                        table ->
                                                shows(table, row, column, new BigDecimal(figure))));
    }

    private static boolean shows(Table table, String row, String column, BigDecimal figure) {
        int index =
                Arrays.stream(table.getColumns())
                        .map(TableColumn::getText)
                        .toList()
                        .indexOf(column);
        for (TableItem item : table.getItems()) {
            String number = item.getText(Math.max(0, index)).split("\\h")[0];
            if (index >= 0 && row.equals(item.getText(0)) && number.matches("[\\d.]+")) {
                return figure.equals(
                        new BigDecimal(number).setScale(figure.scale(), RoundingMode.HALF_UP));
            }
        }
        return false;
    }
}
