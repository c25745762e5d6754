package org.shearline.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.shearline.model.CuttingTest;
import org.shearline.model.content.Values;
import org.shearline.model.file.Projects;
import org.shearline.ui.charts.Actions;
import org.shearline.ui.session.ProjectSession;
import org.shearline.ui.testsupport.CleanLog;
import org.shearline.ui.testsupport.Dialogs;
import org.shearline.ui.testsupport.TestWorkspace;
import org.shearline.ui.testsupport.Widgets;

@ExtendWith(CleanLog.class)
class GridTest {
    @RegisterExtension final TestWorkspace workspace = new TestWorkspace();

    private ProjectSession session;
    private List<CuttingTest> tests;

    @BeforeEach
    void addSeries() throws IOException, CoreException {
        session = Editor.open(workspace, Projects.create("Lab"));
        Editor.click("New Test Series");
        tests = session.project().getSeries().get(0).getTests();
    }

    @Test
    void typingInTheBlankRowAddsATest() {
        typeCell("10", SWT.TRAVERSE_TAB_NEXT);
        typeCell("2 m/s", SWT.TRAVERSE_RETURN);

        assertEquals(List.of(Map.of("rake", 10.0, "speed", 120.0)), values());
        assertEquals("120", grid().getItem(0).getText(2));
        assertEquals(2, grid().getItemCount());
    }

    @Test
    void cellTakesAnUncertainty() {
        typeCell("10", SWT.TRAVERSE_TAB_NEXT);
        typeCell("2 m/s ± 5 %", SWT.TRAVERSE_RETURN);
        assertEquals("120+-6", values().get(0).get("speed"));
        assertEquals("120+-6", grid().getItem(0).getText(2));
    }

    @Test
    void columnGrowsToShowALongValue() {
        int before = grid().getColumn(1).getWidth();
        paste("12.345678+-0.125");

        assertTrue(grid().getColumn(1).getWidth() > 1.5 * before);
    }

    @Test
    void impossibleCellStaysOpenUntilEscape() {
        typeCell("95", SWT.TRAVERSE_RETURN);
        Editor.assertSays("95° is impossible");
        assertEquals(List.of(), tests);

        Editor.traverse(cell(), SWT.TRAVERSE_ESCAPE);
        assertEquals(List.of(), Widgets.all(grid(), Text.class));
        assertEquals(Optional.empty(), session.invalidInput());
    }

    @Test
    void cellsWithHeadingsAreReadWithTheirUnits() {
        paste("v, м/мин\tPz, кН\r\n55\t1,98\r\n74\t1,86\r\n");
        assertEquals(Map.of("speed", 74.0, "measured_cutting_force", 1860.0), values().get(1));

        Editor.undo();
        assertEquals(List.of(), tests);
    }

    @Test
    void cellsWithoutHeadingsFillFromTheCursor() {
        paste("0\t55\t0,291\n20\t-\t1,125\n");
        assertEquals(
                List.of(
                        Map.of("rake", 0.0, "speed", 55.0, "uncut_thickness", 0.291),
                        Map.of("rake", 20.0, "uncut_thickness", 1.125)),
                values());
    }

    @Test
    void oneBadCellPastesNothing() {
        String said = Dialogs.press("Paste", "OK", () -> paste("0\t55\n20\tfast\n"));
        assertTrue(said.contains("row 2, Cutting speed: 'fast' is not a number"), said);
        assertEquals(List.of(), tests);
    }

    @Test
    void copiedRowsPasteBackTheSame() {
        paste("-5\t55\t0.291\n");
        grid().selectAll();
        Editor.menu(grid(), "Copy Rows");
        Editor.menu(grid(), "Paste");
        assertEquals(List.of(values().get(0), values().get(0)), values());
    }

    @Test
    void tenThousandTestsAreEditedAndDeleted() {
        paste("0\t55\t0.291\t2.5\t1.98\t1980\t1097\n".repeat(10_000));
        session.reveal(tests.get(9_999), "speed");
        typeCell("60", SWT.TRAVERSE_RETURN);
        assertEquals(60.0, Values.of(tests.get(9_999)).get("speed"));

        grid().selectAll();
        Editor.menu(grid(), "Delete Rows");
        assertEquals(1, grid().getItemCount());
        Editor.undo();
        assertEquals(10_000, tests.size());
    }

    private List<Map<String, Object>> values() {
        return tests.stream().map(Values::of).toList();
    }

    private static Table grid() {
        return Widgets.field(Table.class, "tests");
    }

    private static Text cell() {
        return Widgets.all(grid(), Text.class).get(0);
    }

    private static void typeCell(String text, int key) {
        Editor.menu(grid(), "Edit Cell");
        Widgets.type(cell(), text);
        Editor.traverse(cell(), key);
    }

    private static void paste(String text) {
        Actions.copy(text);
        Editor.menu(grid(), "Paste");
    }
}
