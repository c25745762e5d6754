package org.shearline.ui.views.parts;

import java.util.List;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.actions.ActionFactory;
import org.shearline.ui.charts.Actions;
import org.shearline.ui.charts.FigureCanvas;

/** The toolbar of the Charts view. It acts on the chart that has the focus, else on the first. */
final class ChartActions {
    private final FigureGrid grid;
    private final List<IAction> actions;

    ChartActions(IActionBars bars, FigureGrid grid) {
        this.grid = grid;
        IAction reset =
                action(
                        "Reset Zoom (or double-click the chart)",
                        Icons.named("fit"),
                        () -> grid.canvases().forEach(FigureCanvas::resetZoom));
        IAction copy =
                action(
                        "Copy the Chart's Data",
                        Icons.shared(ISharedImages.IMG_TOOL_COPY),
                        () -> runIfEnabled(target().actions().copyData()));
        IAction export =
                action(
                        "Export the Chart as PNG or SVG...",
                        Icons.named("export"),
                        () -> runIfEnabled(target().actions().export()));
        actions = List.of(reset, copy, export);
        actions.forEach(bars.getToolBarManager()::add);
        bars.setGlobalActionHandler(
                ActionFactory.COPY.getId(),
                Actions.of(
                        "Copy",
                        () -> {
                            if (Display.getCurrent().getFocusControl() instanceof Text text) {
                                text.copy();
                            } else {
                                copy.run();
                            }
                        }));
    }

    void setEnabled(boolean enabled) {
        actions.forEach(action -> action.setEnabled(enabled));
    }

    private static IAction action(String label, ImageDescriptor icon, Runnable work) {
        IAction action = Actions.of(label, work);
        action.setImageDescriptor(icon);
        return action;
    }

    private static void runIfEnabled(IAction action) {
        if (action.isEnabled()) {
            action.run();
        }
    }

    private FigureCanvas target() {
        return grid.canvases().stream()
                .filter(canvas -> canvas.plotArea() == Display.getCurrent().getFocusControl())
                .findFirst()
                .orElse(grid.canvases().get(0));
    }
}
