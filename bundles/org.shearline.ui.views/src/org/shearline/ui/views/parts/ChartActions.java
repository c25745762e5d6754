package org.shearline.ui.views.parts;

import java.util.List;
import java.util.function.Function;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.actions.ActionFactory;
import org.shearline.ui.charts.Actions;
import org.shearline.ui.charts.FigureActions;
import org.shearline.ui.charts.FigureCanvas;

/** The toolbar of the Charts view. It acts on the chart that has the focus, else on the first. */
final class ChartActions {
    private final FigureGrid grid;
    private final List<IAction> actions;

    ChartActions(IActionBars bars, FigureGrid grid) {
        this.grid = grid;
        IAction copy =
                action(
                        "Copy the Chart's Data",
                        Icons.shared(ISharedImages.IMG_TOOL_COPY),
                        FigureActions::copyData);
        actions =
                List.of(
                        action(
                                "Reset Zoom (or double-click the chart)",
                                Icons.named("fit"),
                                FigureActions::reset),
                        copy,
                        action(
                                "Export the Chart as PNG or SVG...",
                                Icons.named("export"),
                                FigureActions::export));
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

    private IAction action(
            String label, ImageDescriptor icon, Function<FigureActions, IAction> of) {
        IAction action =
                Actions.of(
                        label,
                        () -> {
                            IAction target = of.apply(target().actions());
                            if (target.isEnabled()) {
                                target.run();
                            }
                        });
        action.setImageDescriptor(icon);
        return action;
    }

    private FigureCanvas target() {
        return grid.canvases().stream()
                .filter(canvas -> canvas.plotArea() == Display.getCurrent().getFocusControl())
                .findFirst()
                .orElse(grid.canvases().get(0));
    }
}
