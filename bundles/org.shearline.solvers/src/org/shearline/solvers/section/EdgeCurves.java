package org.shearline.solvers.section;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.shearline.api.CurveSpec;
import org.shearline.api.Quantities;
import org.shearline.api.Quantity;
import org.shearline.api.Result;
import org.shearline.api.SolverDescriptor;
import org.shearline.api.unit.Units;
import org.shearline.mechanics.section.RakePlane;
import org.shearline.mechanics.section.Section;
import org.shearline.mechanics.section.WorkingAngles;

/** Thickness and working angles along the engaged edge. */
public final class EdgeCurves {
    public static final Quantity POSITION =
            Quantity.number("edge_position", "u", "Distance along the edge from the tip", Units.MM);

    private static final int INTERVALS = 120;
    private static final Quantity ANGLE =
            Quantity.number("working_angle", "", "Working angle", Units.DEGREE);

    public static final CurveSpec THICKNESS = thickness("thickness", "Thickness");
    private static final CurveSpec FIRST_ORDER =
            thickness("first_order_thickness", "First-order thickness");
    private static final CurveSpec ON_FACE =
            thickness("rake_face_thickness", "Thickness on the rake face");
    private static final CurveSpec INCLINATION = angle("working_inclination", "Inclination");
    private static final CurveSpec EDGE_ANGLE = angle("working_edge_angle", "Cutting edge angle");
    private static final CurveSpec RAKE = angle("working_rake", "Rake");
    private static final CurveSpec CLEARANCE = angle("working_clearance", "Clearance");

    private EdgeCurves() {}

    /** Draws the thickness alone. */
    public static void drawThickness(Section section, Result.Builder result) {
        add(THICKNESS, section, section.thickness()::at, result);
    }

    static void declare(SolverDescriptor.Builder descriptor) {
        descriptor.curves(
                THICKNESS, FIRST_ORDER, ON_FACE, INCLINATION, EDGE_ANGLE, RAKE, CLEARANCE);
    }

    static void draw(ToolInCut tool, Result.Builder result) {
        Section section = tool.section();
        drawThickness(section, result);
        add(FIRST_ORDER, section, section::firstOrderThicknessAt, result);
        if (RakePlane.isFlat(section)) {
            add(ON_FACE, section, section.thickness()::onFaceAt, result);
        }
        addAngle(INCLINATION, section, WorkingAngles::inclination, result);
        addAngle(EDGE_ANGLE, section, WorkingAngles::cuttingEdgeAngle, result);
        addAngle(RAKE, section, WorkingAngles::rake, result);
        tool.wedgeAngle()
                .ifPresent(
                        wedge ->
                                addAngle(
                                        CLEARANCE,
                                        section,
                                        angles -> angles.clearance(wedge),
                                        result));
    }

    private static void addAngle(
            CurveSpec spec,
            Section section,
            ToDoubleFunction<WorkingAngles> angle,
            Result.Builder result) {
        add(spec, section, u -> Math.toDegrees(angle.applyAsDouble(section.anglesAt(u))), result);
    }

    private static void add(
            CurveSpec spec, Section section, DoubleUnaryOperator value, Result.Builder result) {
        double[] stations = section.stations(INTERVALS);
        result.curve(spec, stations, Arrays.stream(stations).map(value).toArray());
    }

    private static CurveSpec thickness(String key, String label) {
        return new CurveSpec(key, label, POSITION, Quantities.UNCUT_THICKNESS);
    }

    private static CurveSpec angle(String key, String label) {
        return new CurveSpec(key, label, POSITION, ANGLE);
    }
}
