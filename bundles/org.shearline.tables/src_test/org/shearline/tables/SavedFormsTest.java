package org.shearline.tables;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shearline.tables.input.ReadException;

class SavedFormsTest {
    private static final TableReader READER =
            new TableReader(TestData.ORTHOGONAL, TableOptions.DETECT);
    private static final List<Map<String, Object>> CLEAN =
            List.of(
                    Map.of(
                            "rake",
                            -5.0,
                            "uncut_thickness",
                            0.291,
                            "measured_cutting_force",
                            1980.5),
                    Map.of("rake", 10.0, "uncut_thickness", 0.1));

    @TempDir Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "rake,uncut_thickness,measured_cutting_force\n-5,0.291,1980.5\n10,0.1,\n",
                "RAKE;UNCUT THICKNESS;Cutting force\r\n-5;0,291;1980,5\r\n10;0,1;na",
                "γ\th\tFc\r−5\t0,291\t1 980,5\r10\t0,1\t-\r",
                "sep=;\nRake angle;a;Pz\n(5);0,291;1.980,5\n10;0,1;н/д\n",
                "Tests, day 2\n\n# a \"note\ngamma, A, FC\n\n-5, 0.291, \"1,980.5\"\n,,\n10, .1, N/A\n",
                "Rake,h,Fc\ndeg,µm,kN\n-5,291,1.9805\n10,100,NaN\nMean,195.5,1.9805\n",
                ";Угол γ, град;Толщина среза а, мм;Сила Рz, кН\n;-5;0,291;1,9805\n;10;0,1;—\n",
                "rake (°)|h / um|Fc in kN\n-5|291|1.9805\n10|100\n",
                "rake_deg,h_mm,Fc_kN,\n-5,2.91e-1,1.9805,\nrake_deg,h_mm,Fc_kN,\n10,0.1,#N/A,\n",
                "rake  h [mm]  Fc [N]\n  -5  0.291  1980.5\n  10  0.1  -\n",
                "Tool;;Forces, kN\nrake;h;Fc\n-5°;0,291 mm;1,9805\n10;100 µm;\n",
                "```\n#,\"Rake\n（deg）\",Uncut chip thickness (h),Fc\n1,-5,0.291,１９８０.５\n2,10,0.1,\n```",
                "id,rake,h,Fc\nDry cuts\nA\0,-5,0.291,1980.5\nB,10,0.1,\nSigned: the operator\n",
                "note,rake,h,Fc\nold; worn; chipped,-5,0.291,1980.5\nnew; sharp; coated,10,0.1,\n"
            })
    void everyFormReadsLikeTheCleanOne(String text) throws IOException {
        Table table = READER.read(text, "t.csv");

        assertEquals(List.of(), table.rows().flatMap(row -> row.problems().stream()).toList());
        assertEquals(CLEAN, TestData.values(table));
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, false, Сталь 45", "UTF-8, true, Сталь 45", "UTF-16LE, true, Сталь 45",
        "UTF-16BE, true, Stähle", "UTF-16LE, false, Сталь 45", "windows-1251, false, Сталь 45",
        "windows-1252, false, Vergütungsstahl", "windows-1252, false, Größe Ø 80"
    })
    void everyEncodingGivesTheSameText(String encoding, boolean marked, String name)
            throws IOException {
        String text = (marked ? "\uFEFF" : "") + "rake [°];h [µm];material\n5;100;" + name + "\n";
        Path file =
                Files.writeString(folder.resolve("опыт #1.CSV"), text, Charset.forName(encoding));

        TableRow row = READER.read(file).row(0);

        assertEquals(Map.of("rake", 5.0, "uncut_thickness", 0.1), row.values());
        assertEquals(name, row.material().orElseThrow());
    }

    @Test
    void singleColumnKeepsItsDecimalCommas() throws IOException {
        assertEquals(
                List.of(Map.of("uncut_thickness", 0.25), Map.of("uncut_thickness", 1.5)),
                TestData.values(READER.read("h\n0,25\n1,5\n", "t.csv")));
    }

    @Test
    void badCellFailsItsRowAlone() throws IOException {
        Table table =
                READER.read(
                        "Fc,h\n#DIV/0!,0.1\n\n1,about 2\n2,0,25\n3,1.2.2024\n4,5 N\n5,0.5\n",
                        "t.csv");

        List<String> problems = table.rows().flatMap(row -> row.problems().stream()).toList();

        assertEquals("t.csv:2: column 1 (Fc): '#DIV/0!' is not a number", problems.get(0));
        assertEquals("t.csv:4: column 2 (h): 'about 2' is not a number", problems.get(1));
        assertTrue(problems.get(2).startsWith("t.csv:5: the row has 3 cells under 2 headings"));
        assertEquals("t.csv:6: column 2 (h): '1.2.2024' is not a number", problems.get(3));
        assertTrue(problems.get(4).contains("N is a unit of force"));
        assertEquals(5, problems.size());
        assertEquals(0.5, table.row(5).values().get("uncut_thickness"));
    }

    @Test
    void otherColumnsAreCarriedAsText() throws IOException {
        Table table =
                READER.read("id;h;note;note\n007;0,1;\"two\nlines\";=1+1;x\nB;0,2\n", "t.csv");

        assertEquals(
                Map.of("id", "007", "note", "two\nlines", "note #2", "=1+1", "column 5", "x"),
                table.row(0).carried());
        assertEquals(List.of(2, 4), table.rows().map(TableRow::line).toList());
    }

    @Test
    void cellMayHaveAnUncertainty() throws IOException {
        TableRow row = READER.read("K;Fc;h\n2+-5%;1,98 ± 0,05 kN;0,1+/-0,01\n", "t.csv").row(0);

        assertEquals(1980.0, row.values().get("measured_cutting_force"));
        assertEquals(
                Map.of(
                        "chip_compression",
                        0.1,
                        "measured_cutting_force",
                        50.0,
                        "uncut_thickness",
                        0.01),
                row.uncertainties());
    }

    @Test
    void unreadableTablesAreRefusedWithTheCause() {
        assertEquals("t.csv: it is empty", refusal("# nothing\n\n"));
        assertTrue(refusal("rake,h\n").contains("no rows"));
        assertTrue(refusal("1,2,3\n4,5,6\n").contains("no header"));
        assertTrue(refusal("rake,note\n1,a\n\n2,\"open\n3,b\n").startsWith("t.csv:4: a quotation"));
        assertTrue(refusal("h" + ",x".repeat(1000) + "\n1,2\n").contains("1,000 columns"));
        assertTrue(refusal("h\n" + "1\n".repeat(500_200)).contains("500,000 rows"));
    }

    @Test
    void strayByteIsNamedByItsLine() throws IOException {
        byte[] bytes = "h,note\n1,Größe\n2,Zo?\n".getBytes(Charset.forName("UTF-8"));
        bytes[bytes.length - 2] = (byte) 0xEB;
        Path file = Files.write(folder.resolve("t.csv"), bytes);

        String message = assertThrows(ReadException.class, () -> READER.read(file)).getMessage();

        assertTrue(message.contains("t.csv:3: ") && message.contains("--encoding"), message);
    }

    private static String refusal(String text) {
        return assertThrows(ReadException.class, () -> READER.read(text, "t.csv")).getMessage();
    }
}
