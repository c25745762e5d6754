package org.shearline.ui.internal.drawing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.shearline.model.ModelFactory;
import org.shearline.model.Tool;
import org.shearline.model.content.Values;
import org.shearline.report.figure.Arc;
import org.shearline.report.figure.Bounds;
import org.shearline.report.figure.Figure;
import org.shearline.ui.internal.values.Measure;

class ToolDrawingTest {
    private final Tool tool = ModelFactory.eINSTANCE.createTool();

    @Test
    void arcsSpanTheAnglesThatTheyName() {
        tool.setInsert("DNMG150408");
        tool.setRake(-6);
        tool.setCuttingEdgeAngle(93);

        Map<String, Double> spans =
                draw(tool).marks().stream()
                        .filter(Arc.class::isInstance)
                        .map(Arc.class::cast)
                        .filter(arc -> !arc.text().isEmpty())
                        .collect(Collectors.toMap(Arc::text, arc -> arc.to() - arc.from()));
        assertEquals(Map.of("γ -6°", 6.0, "κr 93°", 93.0, "εr 55°", 55.0), spans);
    }

    @Property(tries = 200, seed = "5")
    void anyValuesGiveADrawingOfModestSize(
            @ForAll @IntRange(max = 4) int shape,
            @ForAll @DoubleRange(min = -200, max = 200) double angle,
            @ForAll @DoubleRange(min = -1, max = 1e6) double size) {
        Tool odd = ModelFactory.eINSTANCE.createTool();
        odd.setEdge(List.of("straight", "convex", "concave", "cylindrical", "nose").get(shape));
        for (String key : List.of("rake", "inclination", "clearance", "included_angle")) {
            Values.set(odd, key, angle);
        }
        odd.setNoseRadius(size);

        Bounds bounds = draw(odd).bounds();
        assertTrue(bounds.maxX() - bounds.minX() < 8 && bounds.maxY() - bounds.minY() < 4);
    }

    private static Figure draw(Tool tool) {
        return ToolDrawing.of(tool, quantity -> new Measure(quantity, quantity.unit()));
    }
}
