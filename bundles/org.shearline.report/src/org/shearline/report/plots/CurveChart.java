package org.shearline.report.plots;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.shearline.api.CurveSpec;
import org.shearline.api.Quantity;
import org.shearline.api.SolverDescriptor;
import org.shearline.api.unit.Units;
import org.shearline.report.figure.Axis;

/**
 * Declared curves that share their axes.
 *
 * @param curves the main one first
 */
record CurveChart(List<CurveSpec> curves) {

    /** Curves share a chart if their x and y have the same keys; all angles over one x do too. */
    static List<CurveChart> of(SolverDescriptor solver) {
        Map<List<String>, List<CurveSpec>> charts = new LinkedHashMap<>();
        for (CurveSpec spec : solver.curves()) {
            String y = spec.y().unit().equals(Units.DEGREE) ? "" : spec.y().key();
            charts.computeIfAbsent(List.of(spec.x().key(), y), key -> new ArrayList<>()).add(spec);
        }
        return charts.values().stream().map(CurveChart::new).toList();
    }

    CurveSpec main() {
        return curves.get(0);
    }

    Topic topic() {
        if (isOutline()) {
            return Topic.SECTION;
        }
        if (main().key().contains("surface_profile")) {
            return Topic.ROUGHNESS;
        }
        return main().x().key().contains("edge") ? Topic.ALONG_EDGE : Topic.CURVES;
    }

    /** Whether it shows a shape, which keeps its proportions. */
    boolean isOutline() {
        return main().key().contains("outline") && main().x().unit().equals(main().y().unit());
    }

    String id() {
        return main().key().replace('_', '-');
    }

    String title() {
        if (isOutline() || curves.size() == 1 && topic() != Topic.ALONG_EDGE) {
            return main().label();
        }
        String values =
                !hasOneY() ? "Angles" : curves.size() == 1 ? main().label() : main().y().label();
        if (topic() != Topic.ALONG_EDGE) {
            return values + " against " + Subject.inSentence(main().x().label());
        }
        return values.endsWith(" edge") ? values : values + " along the edge";
    }

    /** Names the main curve in full; among its fellows a label such as "Sideways" was enough. */
    String mainTitle() {
        String curve = Subject.inSentence(main().label());
        String values = main().y().label();
        return curves.size() == 1 || isOutline() || values.endsWith(curve)
                ? main().label()
                : values + " (" + curve + ")";
    }

    Axis yAxis(Display display) {
        Quantity y = main().y();
        return hasOneY() ? display.axis(y) : display.axis("Angle", y.unit());
    }

    private boolean hasOneY() {
        return curves.stream().allMatch(spec -> spec.y().key().equals(main().y().key()));
    }
}
