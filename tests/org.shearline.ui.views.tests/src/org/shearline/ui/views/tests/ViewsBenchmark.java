package org.shearline.ui.views.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.IntConsumer;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.shearline.ui.session.ProjectSession;
import org.shearline.ui.testsupport.TestWorkspace;
import org.shearline.ui.testsupport.Wait;
import org.shearline.ui.testsupport.Widgets;

/**
 * Times the real workbench and prints the figures; it never fails on a time. JMH cannot drive a
 * window, so this uses the test harness, which runs it only when it is named.
 */
class ViewsBenchmark {
    private static final int WARM_UP = 10;
    private static final int ROUNDS = 50;
    private static final int ROWS = 100_000;

    @RegisterExtension final TestWorkspace workspace = new TestWorkspace();

    /** In a new workspace, the first example is open as the harness begins. */
    @BeforeAll
    static void startUp() {
        Views.figure();
        Pixels.awaitPaint(Views.canvas().plotArea());
        print(
                "start of the JVM to the first chart: %d ms",
                ManagementFactory.getRuntimeMXBean().getUptime());
    }

    @Test
    void editToChart() throws IOException, CoreException {
        ProjectSession session = Samples.sweep(workspace, "contact", 200);
        Views.openChart("Contact lengths");
        session.reveal(session.project().getRegimes().get(0), "uncut_thickness");
        Wait.idle();
        Text field = Widgets.field(Text.class, "uncut_thickness");
        measure(
                "key to painted chart, 200 cases",
                round -> {
                    field.setText("0." + (201 + round));
                    assertFalse(Views.charts().isCurrent());
                    while (!Views.charts().isCurrent()) {
                        Pixels.dispatch();
                    }
                    Pixels.awaitPaint(Views.canvas().plotArea());
                });
    }

    @Test
    void scrollAndSort() throws IOException, CoreException {
        long start = System.nanoTime();
        Samples.sweep(workspace, "contact", ROWS);
        Table table = Views.table("Cases");
        Views.figure();
        print("open, compute and show 100,000 cases: %.0f ms", millisSince(start));
        assertEquals(ROWS, table.getItemCount());
        measure("scroll three rows", round -> scrollTo(table, 3 * round + 3));
        measure("jump to a far page", round -> scrollTo(table, (round + 1) * 37_003 % ROWS));
        start = System.nanoTime();
        Views.column("C (mm)").notifyListeners(SWT.Selection, new Event());
        Pixels.awaitPaint(table);
        print("sort 100,000 rows: %.0f ms", millisSince(start));
    }

    private static void scrollTo(Table table, int row) {
        table.setTopIndex(row);
        Pixels.awaitPaint(table);
    }

    private static void measure(String what, IntConsumer step) {
        double[] millis = new double[WARM_UP + ROUNDS];
        long cpu = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        for (int round = 0; round < millis.length; round++) {
            Wait.idle();
            long start = System.nanoTime();
            step.accept(round);
            millis[round] = millisSince(start);
        }
        cpu = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - cpu;
        double first = millis[0];
        Arrays.sort(millis, WARM_UP, millis.length);
        print(
                "%s: median %.0f ms, 95th percentile %.0f ms, first %.0f ms; UI thread CPU %.0f ms",
                what,
                millis[WARM_UP + ROUNDS / 2],
                millis[WARM_UP + ROUNDS * 95 / 100],
                first,
                cpu / 1e6 / millis.length);
    }

    private static double millisSince(long start) {
        return (System.nanoTime() - start) / 1e6;
    }

    private static void print(String pattern, Object... values) {
        System.out.println("Benchmark: " + String.format(Locale.ROOT, pattern, values));
    }
}
