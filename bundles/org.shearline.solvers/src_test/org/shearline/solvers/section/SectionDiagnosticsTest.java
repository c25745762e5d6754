package org.shearline.solvers.section;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.shearline.solvers.section.Cases.assertNote;
import static org.shearline.solvers.section.Cases.section;
import static org.shearline.solvers.section.Cases.value;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shearline.api.Diagnostic;
import org.shearline.api.Result;

class SectionDiagnosticsTest {
    private static final String CUT = "workpiece_diameter=80 feed=0.2 depth=0.2 ";

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "edge=straight | edge-never-leaves-work | inclination",
                "edge=concave inclination=0 | edge-never-leaves-work | inclination",
                "edge=straight inclination=1e-9 | edge-never-leaves-work | parallel",
                "edge=straight inclination=45 edge_length=5 | edge-too-short | 5.791 mm",
                "edge=straight inclination=-89.99 | edge-along-motion | inclination",
                "edge=convex insert_diameter=6 depth=4 | depth-exceeds-insert | 3 mm",
                "edge=cylindrical insert_diameter=7 rake=-10 depth=1 | depth-exceeds-insert | depth = 1 mm",
                "edge=cylindrical insert_diameter=7 rake=5 | invalid-input | below 0°",
                "edge=cylindrical insert_diameter=20 rake=-0.2 inclination=-30 depth=0.05 | edge-turns-back | two places",
                "edge=concave inclination=45 concave_radius=20 | ends-dig-below-tip | 79.6 mm",
                "edge=concave inclination=45 concave_half_length=0.05 | invalid-input | 0.1414 mm",
                "edge=nose nose_radius=0.8 cutting_edge_angle=95 included_angle=90 | minor-edge-digs | 85°",
                "edge=nose cutting_edge_angle=95 included_angle=80 | missing-input | nose_radius",
                "edge=convex insert_diameter=6 depth=40 | invalid-input | radius of the workpiece",
                "edge=convex insert_diameter=6 rake=60 clearance=40 | invalid-input | wedge",
                "edge=nose nose_radius=0.8 cutting_edge_angle=0.1 included_angle=89 rake=-80 inclination=89 workpiece_diameter=10 | edge-along-motion | faces away",
                "edge=oval | invalid-input | concave, convex, cylindrical, nose, straight",
                "rake=0 | missing-input | concave, convex",
                "insert=CNMG120408 depth=13 | edge-too-short | edge_length = 12 mm",
                "insert=CNMG432 | invalid-input | ANSI"
            })
    void anImpossibleCutFailsWithItsCause(String words, String code, String cause) {
        Result result = section(CUT + words);
        assertNote(result, code, cause);
        assertTrue(result.values().isEmpty());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "edge=convex insert_diameter=6 | rake-assumed | 0°",
                "edge=convex insert_diameter=6 | kinematic-roughness | measured",
                "edge=straight inclination=45 edge_length=6 | slender-chip | chatter",
                "edge=concave inclination=45 | clearance-assumed | 0°",
                "edge=cylindrical insert_diameter=7 rake=-30 inclination=60 depth=1.7 | face-turned-away | 90°",
                "insert=CNMG120408 | holder-assumed | 95°",
                "insert=CNMG120408 rake=0 | flank-rubs | clearance",
                "insert=CNMG120408 nose_radius=0.4 | insert-overridden | 0.8 mm",
                "insert=CNMG120408 edge=straight inclination=45 | insert-overridden | nose",
                "edge=convex insert_diameter=6 workpiece_diameter=1 | steep-helix | approximate"
            })
    void aDoubtfulCutIsComputedWithANote(String words, String code, String cause) {
        Result result = section(CUT + words);
        assertNote(result, code, cause);
        assertTrue(value(result, "area") > 0);
    }

    @ParameterizedTest
    @CsvSource({
        "insert=CNMG120408 cutting_edge_angle=75, edge=nose nose_radius=0.8 included_angle=80 cutting_edge_angle=75",
        "insert=RCMT120400, edge=convex insert_diameter=12.7",
        "insert=RNGN0704M0 edge=cylindrical rake=-10, edge=cylindrical insert_diameter=7 rake=-10"
    })
    void anInsertCodeStandsForItsKeys(String coded, String spelled) {
        assertFalse(section(CUT + spelled).values().isEmpty());
        assertEquals(section(CUT + spelled).values(), section(CUT + coded).values());
    }

    @Test
    void aNegativeInsertInItsUsualHolderGetsNoWarning() {
        Result result =
                section(
                        CUT
                                + "insert=CNMG120408 cutting_edge_angle=95 rake=-6 inclination=-6 depth=2");
        assertEquals(
                List.of(),
                result.diagnostics().stream()
                        .filter(note -> note.severity() != Diagnostic.Severity.INFO)
                        .toList());
    }
}
