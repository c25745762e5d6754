package org.shearline.ui.internal.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.layout.GridDataFactory;
import org.shearline.api.Inputs;
import org.shearline.api.Quantities;
import org.shearline.model.Tool;
import org.shearline.ui.charts.FigureCanvas;
import org.shearline.ui.charts.Navigation;
import org.shearline.ui.internal.drawing.ToolDrawing;
import org.shearline.ui.internal.drawing.ToolGeometry;
import org.shearline.ui.internal.fields.Note;
import org.shearline.ui.internal.fields.Sheet;
import org.shearline.ui.internal.values.Installed;
import org.shearline.ui.internal.values.Measure;

/** A tool's drawing, above the fields that its edge shape needs. */
public final class ToolPage {
    private static final int DRAWING_HEIGHT = 215;

    /** The solver whose declaration says which sizes each edge shape has. */
    private static final String GEOMETRY_SOLVER = "section";

    private ToolPage() {}

    /** Fills the sheet. */
    public static void fill(Sheet sheet, Tool tool) {
        ValueRows rows = ValuePages.start(sheet, tool, tool);
        FigureCanvas drawing = new FigureCanvas(sheet.body());
        drawing.setNavigation(Navigation.NONE);
        sheet.scroller().reflow(drawing);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(Sheet.NARROW, DRAWING_HEIGHT)
                .applyTo(drawing);
        sheet.onRefresh(() -> drawing.setFigure(ToolDrawing.of(tool, Measure::of)));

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
