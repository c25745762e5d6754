package org.shearline.ui.views.tests;

import java.util.Arrays;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.shearline.report.figure.Figure;
import org.shearline.report.figure.Series;
import org.shearline.ui.charts.FigureCanvas;
import org.shearline.ui.testsupport.TestWorkspace;
import org.shearline.ui.testsupport.Wait;
import org.shearline.ui.testsupport.Widgets;
import org.shearline.ui.views.live.LiveAnalysis;
import org.shearline.ui.views.live.State.Phase;
import org.shearline.ui.views.parts.ChartsView;
import org.shearline.ui.views.parts.ResultsView;

/** Reads and works the Charts and Results views as a user would. */
final class Views {
    private Views() {}

    static ChartsView charts() {
        return (ChartsView) TestWorkspace.page().findView(ChartsView.ID);
    }

    static FigureCanvas canvas() {
        return charts().canvases().get(0);
    }

    /** The whole of the Charts view. */
    static Composite chartsPane() {
        return tabsAround(canvas()).getParent();
    }

    /** Waits until the first figure is current. */
    static Figure figure() {
        Wait.until("the charts are current", () -> charts().isCurrent() || phase() == Phase.FAILED);
        return canvas().figure().orElseThrow(() -> new AssertionError(canvas().message()));
    }

    static Series firstSeries() {
        return figure().marks().stream()
                .filter(Series.class::isInstance)
                .map(Series.class::cast)
                .findFirst()
                .orElseThrow();
    }

    static void waitFor(Phase phase) {
        Wait.until("the analysis is " + phase, () -> phase() == phase);
    }

    private static Phase phase() {
        return LiveAnalysis.get().state().phase();
    }

    static List<String> chartTabs() {
        figure();
        return Arrays.stream(tabsAround(canvas()).getItems()).map(CTabItem::getText).toList();
    }

    static void openChart(String title) {
        figure();
        open(tabsAround(canvas()), title);
    }

    /** Picks from the list that follows a label in the Charts view. */
    static void choose(String label, String option) {
        figure();
        Label name = Widgets.find(chartsPane(), Label.class, it -> it.getText().equals(label));
        List<Control> row = List.of(name.getParent().getChildren());
        Widgets.choose((Combo) row.get(row.indexOf(name) + 1), option);
    }

    static Table table() {
        try {
            return ((ResultsView)
                            TestWorkspace.page()
                                    .showView(ResultsView.ID, null, IWorkbenchPage.VIEW_VISIBLE))
                    .table();
        } catch (PartInitException e) {
            throw new AssertionError(e);
        }
    }

    static Table table(String title) {
        waitFor(Phase.CURRENT);
        open(tabsAround(table()), title);
        return table();
    }

    static TableColumn column(String heading) {
        List<String> headings =
                Arrays.stream(table().getColumns()).map(TableColumn::getText).toList();
        if (!headings.contains(heading)) {
            throw new AssertionError("No column " + heading + " in " + headings);
        }
        return table().getColumn(headings.indexOf(heading));
    }

    static List<String> cells(String heading) {
        int column = table().indexOf(column(heading));
        return Arrays.stream(table().getItems()).map(item -> item.getText(column)).toList();
    }

    static void selectRow(int index) {
        table().setSelection(index);
        table().notifyListeners(SWT.Selection, new Event());
    }

    static String clipboard() {
        Clipboard clipboard = new Clipboard(Display.getCurrent());
        try {
            return (String) clipboard.getContents(TextTransfer.getInstance());
        } finally {
            clipboard.dispose();
        }
    }

    private static void open(CTabFolder tabs, String title) {
        tabs.setSelection(
                Arrays.stream(tabs.getItems())
                        .filter(item -> item.getText().equals(title))
                        .findFirst()
                        .orElseThrow(() -> new AssertionError("No tab " + title)));
        tabs.notifyListeners(SWT.Selection, new Event());
    }

    private static CTabFolder tabsAround(Control control) {
        return control instanceof CTabFolder tabs ? tabs : tabsAround(control.getParent());
    }
}
