package org.shearline.ui.internal.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Control;
import org.shearline.api.Inputs;
import org.shearline.api.Quantities;
import org.shearline.model.Tool;
import org.shearline.ui.charts.FigureCanvas;
import org.shearline.ui.charts.Navigation;
import org.shearline.ui.internal.drawing.ToolDrawing;
import org.shearline.ui.internal.drawing.ToolGeometry;
import org.shearline.ui.internal.fields.Note;
import org.shearline.ui.internal.fields.Sheet;
import org.shearline.ui.internal.fields.Tone;
import org.shearline.ui.internal.values.Installed;
import org.shearline.ui.internal.values.Measure;

/** A tool's drawing, above the fields that its edge shape needs. */
public final class ToolPage {
    private static final int DRAWING_HEIGHT = 180;

    /** The solver whose declaration says which sizes each edge shape has. */
    private static final String GEOMETRY_SOLVER = "section";

    private ToolPage() {}

    /** Fills the sheet. */
    public static void fill(Sheet sheet, Tool tool) {
        ValueRows rows = ValuePages.start(sheet, tool, tool);
        pinDrawing(sheet, tool);
        List<String> angles =
                List.of(
                        Quantities.RAKE.key(),
                        Quantities.INCLINATION.key(),
                        Quantities.CLEARANCE.key());
        rows.section("Angles", angles, true);
        rows.section("Edge", edgeKeys(tool, rows), true);
        for (String key : rows.attributeKeys()) {
            Measure measure = Installed.measure(key);
            sheet.placeholder(
                    key,
                    () ->
                            ToolGeometry.of(tool)
                                    .number(measure.quantity())
                                    .map(measure::show)
                                    .orElse(""));
        }
        sheet.placeholder(
                Quantities.EDGE.key(),
                () -> tool.getEdge() == null ? ToolGeometry.of(tool).edge() : "");
        sheet.note(
                sheet.rows(),
                () ->
                        ToolGeometry.of(tool)
                                .codeProblem()
                                .map(why -> Note.error("The insert code cannot be read: " + why))
                                .orElse(Note.NONE));
        sheet.rebuildOnChange(() -> ToolGeometry.of(tool).edge());
        rows.others("Other values");
        CommonRows.notes(sheet, tool, true);
    }

    /** It stays in view, since the edge's fields are a scroll away. */
    private static void pinDrawing(Sheet sheet, Tool tool) {
        FigureCanvas drawing = new FigureCanvas(sheet.page());
        drawing.setNavigation(Navigation.NONE);
        Control line = Tone.line(sheet.page());
        line.moveAbove(null);
        drawing.moveAbove(null);
        GridDataFactory wide = GridDataFactory.fillDefaults().grab(true, false);
        wide.hint(Sheet.NARROW, DRAWING_HEIGHT).applyTo(drawing);
        wide.hint(Sheet.NARROW, 1).applyTo(line);
        sheet.page().setTabList(new Control[] {sheet.scroller().control()});
        sheet.onRefresh(() -> drawing.setFigure(ToolDrawing.of(tool, Measure::of)));
    }

    private static List<String> edgeKeys(Tool tool, ValueRows rows) {
        List<String> keys =
                new ArrayList<>(List.of(Quantities.EDGE.key(), Quantities.INSERT.key()));
        Inputs shape = Inputs.of(Map.of(Quantities.EDGE.key(), ToolGeometry.of(tool).edge()));
        Installed.solver(GEOMETRY_SOLVER).stream()
                .flatMap(solver -> solver.inputs().stream())
                .filter(input -> input.condition().isPresent() && input.appliesTo(shape))
                .forEach(input -> keys.add(input.key()));
        keys.add(Quantities.EDGE_RADIUS.key());
        rows.attributeKeys().stream().filter(rows.heldKeys()::contains).forEach(keys::add);
        return keys;
    }
}
