package org.shearline.tables;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shearline.api.Quantity;
import org.shearline.tables.TableOptions.ChipRatio;
import org.shearline.tables.input.DecimalMark;
import org.shearline.tables.input.ReadException;

class AmbiguityTest {
    private static final String FC = "measured_cutting_force";

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "rake;Fc/5;1,234|--decimal comma",
                "h;Fc/0,2;1.234|--decimal point",
                "h;Fc/0.2;1,234|t.csv:2: column 2 (Fc): '1,234' is ambiguous",
                "v;S;t/100;0,2;2|--column t=depth",
                "v;f;d/100;0,2;2|--column d=insert_diameter",
                "h;Fx;Fy;Fz/0,2;1;2;3|--column Fz=measured_cutting_force",
                "h;Ft;Ff/0,2;1;2|tangential",
                "h;chip ratio/0,2;0,4|--chip-ratio 1/K",
                "h;r/0,2;0,4|--chip-ratio K",
                "h;Fc [furlong]/0,2;1|unknown unit 'furlong'",
                "h;cutting force [mm]/0,2;1|a unit of length",
                "h;Fc;Pz/0,2;1;2|both give measured_cutting_force",
                "h;Fc [N]/mm;kN/0,2;1|in the row below",
                "h, mm,Fc, kN/0.2,1.5|split off by a comma"
            })
    void messageNamesTheCauseAndTheOption(String table, String expected) {
        TableReader reader = new TableReader(TestData.ANY_TEST, TableOptions.DETECT);

        String message =
                assertThrows(
                                ReadException.class,
                                () -> reader.read(table.replace('/', '\n'), "t.csv"))
                        .getMessage();

        assertTrue(message.contains(expected), message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "v;S;t, mm;Pz;Py;Px|speed feed depth measured_cutting_force measured_passive_force measured_feed_force",
                "VC;F;AP;FC;FP|speed feed depth measured_cutting_force measured_passive_force",
                "a;b;Kl;Pz;Py|uncut_thickness width chip_compression measured_cutting_force measured_thrust_force",
                "h;Fc;Ff|uncut_thickness measured_cutting_force measured_thrust_force",
                "h;Fc;Ft;Fx|uncut_thickness measured_cutting_force measured_thrust_force -",
                "t [s];T, °C;S [mm2];n;Fn;ap|- - - - - depth",
                "ap;t;D;d|depth - workpiece_diameter insert_diameter",
                "Feed S;Depth t;Force Fc, N|feed depth measured_cutting_force",
                "cutting_force;measured_cutting_force;printed_cutting_force|- measured_cutting_force -",
                "Re;re;K;r|yield_strength nose_radius chip_compression -"
            })
    void headingsThatNeedNoQuestion(String header, String keys) throws IOException {
        String row = header.replaceAll("[^;]+", "2");

        Table table =
                new TableReader(TestData.ANY_TEST, TableOptions.DETECT)
                        .read(header + "\n" + row, "t");

        assertEquals(
                List.of(keys.split(" ")),
                table.columns().stream()
                        .map(c -> c.quantity().map(Quantity::key).orElse("-"))
                        .toList());
    }

    @Test
    void orthogonalSolverTakesTheOneLateralForceAsThrust() throws IOException {
        TableReader reader = new TableReader(TestData.ORTHOGONAL, TableOptions.DETECT);

        for (String symbol : List.of("Py", "Ff", "Fp", "Ft", "Feed force")) {
            assertEquals(
                    Map.of(FC, 9.0, "measured_thrust_force", 4.0),
                    reader.read("Fc;" + symbol + "\n9;4", "t").row(0).values());
        }
        assertThrows(ReadException.class, () -> reader.read("Fc;Ff;Fp\n9;4;3", "t"));
    }

    @Test
    void optionsSettleEachQuestion() throws IOException {
        TableOptions none = TableOptions.DETECT;

        assertEquals(Map.of(FC, 1.234), first("Fc\n1,234", with(DecimalMark.COMMA, null)));
        assertEquals(Map.of(FC, 1234.0), first("Fc\n1,234", with(DecimalMark.POINT, null)));
        assertEquals(
                Map.of("chip_compression", 2.5), first("r\n0.4", with(null, ChipRatio.INVERSE)));
        assertEquals(
                Map.of("chip_compression", 2.5),
                first("rc\n2.5", with(null, ChipRatio.COMPRESSION)));
        assertEquals(Map.of("chip_compression", 2.5), first("1/K\n0.4", none));
        assertEquals(Map.of("depth", 2.54), first("t\n0.1", none.withColumn("t", "depth[in]")));
        assertEquals(Map.of("speed", 9.0), first("v;t\n9;1", none.withColumn("2", "-")));
        assertEquals(Map.of(FC, 2000.0), first("Fx;Fz (kN)\n1;2", none.withColumn("fz", FC)));
        assertThrows(ReadException.class, () -> first("v\n9", none.withColumn("w", "width")));
        assertThrows(ReadException.class, () -> first("v\n9", none.withColumn("v", "sped")));
    }

    @Test
    void previewLeavesTheQuestionsOpen() throws IOException {
        Table table =
                new TableReader(TestData.ANY_TEST, TableOptions.DETECT).preview("v;t\n9;1", "t");

        assertEquals(1, table.questions().size());
        assertEquals(
                List.of(false, true), table.columns().stream().map(TableColumn::doubtful).toList());
    }

    private static TableOptions with(DecimalMark mark, ChipRatio ratio) {
        return new TableOptions(null, null, mark, null, ratio, Map.of());
    }

    private static Map<String, Object> first(String text, TableOptions options) throws IOException {
        return new TableReader(TestData.ANY_TEST, options).read(text, "t").row(0).values();
    }
}
