package org.shearline.tables;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.shearline.api.Quantities;

class StoredTablesTest {
    private static final TableReader ANY = new TableReader(TestData.ANY_TEST, TableOptions.DETECT);

    static List<Path> referenceTables() throws IOException {
        try (Stream<Path> files = Files.list(TestData.file("reference"))) {
            return files.filter(file -> file.toString().endsWith(".csv")).sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("referenceTables")
    void referenceTableReadsAsItIs(Path file) throws IOException {
        Table table = ANY.read(file);

        long lines = Files.readAllLines(file).stream().filter(l -> !l.startsWith("#")).count();
        assertEquals(lines - 1, table.size());
        assertEquals(List.of(), table.rows().flatMap(row -> row.problems().stream()).toList());
        assertEquals(List.of(), table.notes());
        for (TableColumn column : table.columns()) {
            String key = column.heading().replace(" [um]", "");
            assertEquals(
                    "material".equals(key)
                            ? Optional.of(TableReader.MATERIAL)
                            : Quantities.find(key),
                    column.quantity());
        }
    }

    @Test
    void unitInTheHeaderIsConverted() throws IOException {
        TableRow row = ANY.read(TestData.file("reference/measured-ck45.csv")).row(0);

        assertEquals(0.0423, row.values().get("edge_radius"));
        assertEquals(Map.of("test", "V0072"), row.carried());
        assertEquals(5, row.line());
    }

    @Test
    void russianLaboratorySheet() throws IOException {
        Path file = TestData.file("samples/lab-sheet-cp1251.csv");
        Table table = new TableReader(TestData.ORTHOGONAL, TableOptions.DETECT).read(file);

        assertEquals(List.of(4, 5, 7), table.rows().map(TableRow::line).toList());
        assertEquals(
                Map.of(
                        "speed",
                        55.0,
                        "rake",
                        0.0,
                        "uncut_thickness",
                        0.291,
                        "width",
                        2.5,
                        "chip_compression",
                        1.98,
                        "measured_cutting_force",
                        1980.0,
                        "measured_thrust_force",
                        1097.5),
                table.row(0).values());
        assertFalse(table.row(1).values().containsKey("measured_thrust_force"));
        assertFalse(table.row(1).failed());
        assertTrue(table.notes().get(0).contains("windows-1251"));
        assertEquals(TestData.values(table), TestData.values(ANY.read(file)));
    }
}
