package org.shearline.tables;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shearline.tables.input.ReadException;

/** Layouts of several heading rows, and tables that would be misread without a word. */
class LaboratorySheetsTest {
    private static final TableReader READER =
            new TableReader(TestData.ORTHOGONAL, TableOptions.DETECT);
    private static final Map<String, Object> CLEAN =
            Map.of(
                    "speed",
                    55.0,
                    "rake",
                    5.0,
                    "uncut_thickness",
                    0.25,
                    "measured_cutting_force",
                    1500.0);

    @ParameterizedTest
    @ValueSource(
            strings = {
                "vc;γ;h;Fc\nin m/min;in °;in mm;in kN\n55;5;0,25;1,5",
                "m/min;Grad;µm;kN\nvc;γ;h;Fc\n55;5;250;1,5",
                ";;;kN;\nvc;γ;h;Fc;Other\n55;5;0,25;1,5;3",
                "v;γ;a;Pz, кН\n1;2;3;4\n55;5;0,25;1,5",
                "Speed;Rake angle;Spanungsdicke;Cutting force\nvc;γ;h;Fc\nm/min;°;mm;kN\n55;5;0,25;1,5",
                "v,rake,h,Cutting force (kN),,\n,,,run 1,run 2,mean\n55,5,0.25,1.4,1.6,1.5",
                "v,rake,h,Cutting force,\n,,,std,mean\n55,5,0.25,12,1500",
                "v,rake,h,Fc std (N),Fc mean (N)\n55,5,0.25,12,1500",
                "vc;γ;h;Fc\n55;5;0,25;1500\nStandardabweichung;1;0,01;12",
            })
    void layoutGivesTheCleanValues(String text) throws ReadException {
        Table table = READER.read(text, "t.csv");

        assertEquals(List.of(CLEAN), TestData.values(table));
        assertEquals(List.of(), table.row(0).problems());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "h,b,Fc\n0.1,2,900\nb,h,Fc\n2,0.1,900",
                "h,b,Fc\n0.1,2,900\nmm,mm,kN\n0.1,2,0.9"
            })
    void secondTableIsRefused(String text) {
        assertTrue(
                refusal(text).startsWith("t.csv:3: this row gives other headings"), refusal(text));
    }

    @Test
    void legendUnderTheTableIsNoSecondTable() throws ReadException {
        assertEquals(
                900.0,
                READER.read("h,b,Fc\n0.1,2,900\nmm,mm,N", "t.csv")
                        .row(0)
                        .values()
                        .get("measured_cutting_force"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"b;Fc\n2;1.980", "b\tFc\n2\t1.980\n3\t950"})
    void pointThatMaySeparateThousandsIsAskedAbout(String text) {
        assertTrue(refusal(text).contains("--decimal"));
    }

    @Test
    void transposedTableIsNamedAsSuch() {
        assertTrue(refusal("speed,55,80\nrake,0,5\nwidth,2,2").contains("Transpose"));
    }

    @Test
    void gapInSpacedColumnsShiftsNothing() throws ReadException {
        Table table = READER.read("v  rake  h    b\n55 0     0.2  2\n80       0.3  2\n", "t.txt");

        assertEquals(List.of(), table.row(0).problems());
        assertEquals(Map.of(), table.row(1).values());
        assertTrue(table.row(1).problems().get(0).contains("3 cells under 4 headings"));
    }

    @Test
    void signIsReversedOnRequest() throws ReadException {
        TableOptions options = TableOptions.DETECT.withColumn("Fz", "-measured_cutting_force[kN]");
        Table table =
                new TableReader(TestData.ORTHOGONAL, options)
                        .read("b,Fz\n2,-1.5\n2,-900 N", "t.csv");

        assertEquals(
                List.of(1500.0, 900.0),
                table.rows().map(row -> row.values().get("measured_cutting_force")).toList());
    }

    @Test
    void carriedColumnKeepsTheUnitUnderItsHeading() throws ReadException {
        Table table = READER.read("h,b,depth,run\nmm,mm,in,-\n0.1,2,0.05,7", "t.csv");

        assertEquals(Map.of("depth [in]", "0.05", "run", "7"), table.row(0).carried());
    }

    @Test
    void calculatedForcesDoNotComeBackAsMeasured() throws ReadException {
        String results =
                "width [mm],cutting_force [N],thrust_force [N],feed_force [N],diagnostics\n2,900,400,100,";
        Table table = READER.read(results, "t.csv");

        assertEquals(Map.of("width", 2.0), table.row(0).values());
        assertTrue(table.notes().get(0).endsWith("--column cutting_force=measured_cutting_force"));
        assertTrue(
                READER.read("width,cutting_force\n2,900", "t.csv")
                        .notes()
                        .get(0)
                        .startsWith("A measured force was read from column 2"));
    }

    private static String refusal(String text) {
        return assertThrows(ReadException.class, () -> READER.read(text, "t.csv")).getMessage();
    }
}
