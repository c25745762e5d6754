package org.shearline.ui.internal.drawing;

import java.util.List;
import java.util.function.Function;
import org.shearline.api.Quantities;
import org.shearline.api.Quantity;
import org.shearline.api.unit.Units;
import org.shearline.model.Tool;
import org.shearline.report.figure.Figure;
import org.shearline.ui.internal.values.Measure;

/** Three schematic views of a tool. Angles are true; lengths are not to scale. */
public final class ToolDrawing {
    private static final double SPACING = 2.35;
    private static final double FACE = 1.2;

    /** Stands in for a clearance that is not given, so that the flank can be seen. */
    private static final double SOME_CLEARANCE = 8;

    private ToolDrawing() {}

    /** The measures say in which units to write the sizes. */
    public static Figure of(Tool tool, Function<Quantity, Measure> measures) {
        ToolGeometry geometry = ToolGeometry.of(tool);
        Figure.Builder figure = Figure.drawing("tool", "", "");
        wedge(new Sketch(figure, geometry, measures, new At(0, -0.5), "Wedge"));
        EdgeOutline.draw(
                new Sketch(figure, geometry, measures, new At(SPACING + 0.2, 0.45), "Rake face"));
        inclination(
                new Sketch(
                        figure, geometry, measures, new At(2 * SPACING + 0.1, 0), "Inclination"));
        return figure.build();
    }

    /** The work lies below and the tool moves to the left. */
    private static void wedge(Sketch view) {
        double rake = view.tool().number(Quantities.RAKE).orElse(0.0);
        // A round insert on edge has its two faces at a right angle.
        boolean square = EdgeOutline.CYLINDRICAL.equals(view.tool().edge());
        double clearance =
                square ? -rake : view.tool().number(Quantities.CLEARANCE).orElse(SOME_CLEARANCE);
        double face = 90 - rake;
        At shoulder = At.TIP.towards(face, 0.3);
        view.work(
                new At(-0.9, -0.4),
                new At(-0.9, shoulder.y()),
                shoulder,
                At.TIP,
                new At(FACE, 0),
                new At(FACE, -0.4));
        At top = At.TIP.towards(face, FACE);
        At heel = At.TIP.towards(clearance, 0.95);
        view.body(List.of(At.TIP, top, At.TIP.towards((face + clearance) / 2, FACE + 0.15), heel));
        view.guide(At.TIP, new At(0, FACE + 0.15));
        view.guide(At.TIP, new At(FACE, 0));
        view.angle(At.TIP, FACE + 0.05, 90, face, view.state(Quantities.RAKE));
        view.angle(At.TIP, 0.85, 0, clearance, "");
        String flank =
                square ? "α " + Units.DEGREE.format(clearance) : view.state(Quantities.CLEARANCE);
        view.text(new At(0.75, -0.2), flank);
        view.motion(new At(-0.3, 0.55), new At(-0.85, 0.55), "");
        view.tip();
    }

    /** The cutting speed points down, and the edge leans from the horizontal. */
    private static void inclination(Sketch view) {
        double angle = view.tool().number(Quantities.INCLINATION).orElse(0.0);
        At leading = At.TIP.towards(angle, 0.8);
        At trailing = At.TIP.towards(angle, -0.8);
        view.body(
                List.of(
                        trailing,
                        leading,
                        leading.towards(angle - 90, 0.45),
                        trailing.towards(angle - 90, 0.45)));
        view.guide(new At(-0.95, 0), new At(0.95, 0));
        view.edge(List.of(trailing, leading));
        double side = angle < 0 ? 180 : 0;
        view.angle(At.TIP, 0.65, side, side + angle, "");
        view.text(new At(angle < 0 ? 0.45 : -0.45, 0.3), view.state(Quantities.INCLINATION));
        view.motion(new At(0, 1.05), new At(0, 0.55), Quantities.SPEED.symbol());
    }
}
