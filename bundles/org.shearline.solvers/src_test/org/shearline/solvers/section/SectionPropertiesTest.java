package org.shearline.solvers.section;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.shearline.solvers.section.Cases.section;
import static org.shearline.solvers.section.Cases.value;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.shearline.api.Curve;
import org.shearline.api.Diagnostic;
import org.shearline.api.Inputs;
import org.shearline.api.Quantities;
import org.shearline.api.Result;
import org.shearline.mechanics.section.Section;
import org.shearline.solvers.edge.BuiltInShapes;

class SectionPropertiesTest {
    private static final Sections SECTIONS = new Sections(BuiltInShapes.all(), List.of());

    @Property(seed = "20250402", tries = 300)
    void everyCutHasFiniteValuesOrACause(@ForAll long seed) {
        String words = RandomCuts.any(seed);
        Result result = section(words);
        List<Diagnostic> errors =
                result.diagnostics().stream().filter(Diagnostic::isError).toList();
        assertEquals(result.values().isEmpty(), !errors.isEmpty(), words + errors);
        if (errors.isEmpty()) {
            assertTrue(value(result, "mean_thickness") > 0, words);
            assertTrue(value(result, "max_thickness") >= value(result, "mean_thickness"), words);
            assertTrue(value(result, "roughness_ra") > 0, words);
            assertTrue(value(result, "roughness_ra") < value(result, "roughness_rz") / 2, words);
        }
    }

    /** What one revolution removes is what the outline holds, and what is missing from the bar. */
    @Property(seed = "20250403", tries = 200)
    void theAreaBalances(@ForAll long seed) {
        String words = RandomCuts.any(seed);
        Result result = section(words);
        if (!result.values().isEmpty()) {
            double area = value(result, "area");
            assertEquals(
                    area,
                    Cases.enclosed(result.curve("outline").orElseThrow()),
                    2e-3 * area,
                    words);
            Inputs inputs = Cases.inputs(Cases.SECTION, words);
            double feed = inputs.number(Quantities.FEED);
            double meanHeight =
                    meanHeight(
                            result.curve("surface_profile").orElseThrow(),
                            feed,
                            inputs.number(Quantities.DEPTH));
            assertEquals(
                    area,
                    feed * (inputs.number(Quantities.DEPTH) - meanHeight),
                    3e-3 * area,
                    words);
        }
    }

    /** A dense sum knows nothing of the breaks and the peak search that the engine relies on. */
    @Property(seed = "20250404", tries = 100)
    void meanAndPeakAgreeWithDenseSampling(@ForAll long seed) {
        String words = RandomCuts.any(seed);
        if (!section(words).values().isEmpty()) {
            Section section =
                    SECTIONS.find(Cases.inputs(Cases.SECTION, words), note -> {}).section();
            double[] stations = section.stations(4000);
            double sum = 0;
            for (int i = 1; i < stations.length; i++) {
                double thickness = section.thickness().at((stations[i - 1] + stations[i]) / 2);
                assertTrue(thickness <= section.thickness().max() * (1 + 1e-6), words);
                sum += thickness * (stations[i] - stations[i - 1]);
            }
            assertEquals(
                    sum / section.activeLength(),
                    section.thickness().mean(),
                    1e-5 * section.thickness().mean(),
                    words);
        }
    }

    /** Over the first feed of the surface; the last point of a period closes it. */
    private static double meanHeight(Curve surface, double feed, double depth) {
        double[] x = surface.x();
        double[] y = surface.y();
        int period = x.length / 3;
        double sum = 0;
        for (int i = 1; i <= period; i++) {
            sum += (x[i] - x[i - 1]) * (y[i] + y[i - 1]) / 2000;
        }
        return Math.min(depth, sum / feed);
    }
}
