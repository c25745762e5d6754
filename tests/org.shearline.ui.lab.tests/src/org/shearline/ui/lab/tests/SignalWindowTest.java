package org.shearline.ui.lab.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.shearline.report.draw.Viewport;
import org.shearline.ui.charts.FigureCanvas;
import org.shearline.ui.session.ProjectSession;
import org.shearline.ui.testsupport.CleanLog;
import org.shearline.ui.testsupport.TestWorkspace;
import org.shearline.ui.testsupport.Wait;
import org.shearline.ui.testsupport.Widgets;

@ExtendWith(CleanLog.class)
class SignalWindowTest {
    @RegisterExtension final TestWorkspace workspace = new TestWorkspace();

    private ProjectSession session;
    private Shell window;
    private FigureCanvas canvas;

    @BeforeEach
    void openWindow() throws IOException, CoreException {
        session = Lab.emptyProject(workspace);
        TestWorkspace.execute("org.shearline.ui.lab.openSignal");
        window =
                Arrays.stream(Display.getCurrent().getShells())
                        .filter(shell -> "Dynamometer Record".equals(shell.getText()))
                        .findFirst()
                        .orElseThrow();
        canvas = Widgets.all(window, FigureCanvas.class).get(0);
    }

    @AfterEach
    void closeWindow() {
        window.close();
    }

    @Test
    void assignedForcesBecomeATest() {
        loadSample("dynoware-comma.csv");
        Button add = Widgets.button(window, "Add Test");
        assertFalse(add.isEnabled());

        Widgets.choose(Lab.labelled(window, Combo.class, "Fz"), "The cutting");
        Widgets.choose(Lab.labelled(window, Combo.class, "Fx"), "The feed");
        Widgets.click(Lab.labelled(window, Button.class, "Fx"));
        Widgets.type(Lab.labelled(window, Text.class, "f, mm/rev"), "0,2");
        Widgets.click(add);

        Map<String, Object> test = Lab.tests(session).get(0);
        assertEquals(880, (Double) test.get("measured_cutting_force"), 4.4);
        assertEquals(-210, (Double) test.get("measured_feed_force"), 1.05);
        assertEquals(0.2, test.get("feed"));
        Lab.undo();
        assertEquals(List.of(), session.project().getSeries());
    }

    @Test
    void draggingTheWindowMeasuresAgain() {
        loadSample("dynoware-comma.csv");
        Text from = Lab.labelled(window, Text.class, "From, s");
        Viewport view = canvas.viewport().orElseThrow();

        mouse(SWT.MouseDown, view.pixelX(Double.parseDouble(from.getText())));
        mouse(SWT.MouseMove, view.pixelX(0.1));
        mouse(SWT.MouseUp, view.pixelX(0.1));

        assertEquals(0.1, Double.parseDouble(from.getText()), 0.01);
        assertTrue(Widgets.text(window).contains("when the tool is not cutting"));
    }

    @Test
    void voltsNeedAScale() {
        loadSample("labview.lvm");
        Widgets.choose(Lab.labelled(window, Combo.class, "Fz"), "The cutting");
        assertFalse(Widgets.button(window, "Add Test").isEnabled());

        Widgets.type(Lab.labelled(window, Text.class, "Scale, N per unit"), "2");
        Wait.until("the test can be added", Widgets.button(window, "Add Test")::isEnabled);
        Widgets.click(Widgets.button(window, "Add Test"));

        assertEquals(820, (Double) Lab.tests(session).get(0).get("measured_cutting_force"), 4.1);
    }

    @Test
    void cancelledAndBrokenReadingsSayWhy() throws IOException {
        Lab.load(window, Lab.sample("labview.lvm"));
        Widgets.click(Widgets.button(window, "Cancel"));
        assertEquals("The reading was cancelled.", canvas.message());

        Lab.load(window, Files.writeString(workspace.path("r.csv"), "t,Fz\n0,1.5\n1,x\n"));
        Wait.until("the line is named", () -> canvas.message().startsWith("Line 3: column 2"));
        assertFalse(Widgets.button(window, "Add Test").isEnabled());
    }

    private void loadSample(String name) {
        Lab.load(window, Lab.sample(name));
        Wait.until("the record is plotted", () -> canvas.figure().isPresent());
        Wait.idle();
    }

    private void mouse(int type, double x) {
        Event event = new Event();
        event.x = (int) Math.round(x);
        event.y = 40;
        event.button = type == SWT.MouseMove ? 0 : 1;
        event.stateMask = type == SWT.MouseDown ? 0 : SWT.BUTTON1;
        canvas.plotArea().notifyListeners(type, event);
    }
}
