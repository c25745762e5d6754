package org.shearline.tables;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shearline.tables.input.ReadException;

class WorkbookTest {
    private static final TableReader READER =
            new TableReader(TestData.ANY_TEST, TableOptions.DETECT);

    @TempDir Path folder;

    @Test
    void cellsAreReadAsTheirAuthorSawThem() throws IOException {
        Table table = READER.read(workbook());

        assertEquals("Tests", table.sheet());
        assertEquals(
                Map.of("chip_compression", 1.234, "elongation", 22.2, "uncut_thickness", 0.25),
                table.row(0).values());
        List<String> problems = table.row(1).problems();
        assertTrue(problems.get(0).endsWith(":4: column 2 (K): '2026-05-01' is not a number"));
        assertTrue(problems.get(1).endsWith("'=D3*2' is not a number"), problems.get(1));
    }

    @Test
    void mergedValuesAndUnitsInFormatsAreRead() throws IOException {
        Path file = folder.resolve("merged.xlsx");
        try (OutputStream out = Files.newOutputStream(file);
                Workbook book = new Workbook(out, "Test", null)) {
            Worksheet sheet = book.newWorksheet("Tests");
            sheet.value(0, 0, "Fc");
            sheet.value(0, 1, "b");
            sheet.value(1, 0, 1.5);
            sheet.style(1, 0).format("0.00\" kN\"").set();
            sheet.value(2, 0, 1500);
            sheet.style(2, 0).format("0.0,\\ \\k\\N").set();
            sheet.value(3, 0, 1500);
            sheet.value(1, 1, 2.5);
            sheet.range(1, 1, 2, 1).merge();
        }
        Map<String, Object> both = Map.of("measured_cutting_force", 1500.0, "width", 2.5);

        assertEquals(
                List.of(both, both, Map.of("measured_cutting_force", 1500.0)),
                TestData.values(READER.read(file)));
    }

    @Test
    void sheetIsChosenByNameOrNumber() throws IOException {
        Path file = workbook();

        assertTrue(READER.read(file).notes().get(0).endsWith("(--sheet): More"));
        assertEquals(
                Map.of("speed", 50.0, "feed", 0.1), onSheet("more").read(file).row(0).values());
        assertEquals("More", onSheet("3").read(file).sheet());
        assertTrue(refusal(onSheet("Less"), file).endsWith("its sheets are Read me, Tests, More"));
    }

    @Test
    void archiveThatUnpacksToTooMuchIsRefused() throws IOException {
        Path honest = archiveOf(new byte[20 << 20]);
        assertTrue(refusal(READER, honest).contains("zip bomb"));

        byte[] bytes = Files.readAllBytes(honest);
        int directory = new String(bytes, StandardCharsets.ISO_8859_1).lastIndexOf("PK\1\2");
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(directory + 24, 100);
        Path lying = Files.write(folder.resolve("lying.xlsx"), bytes);
        assertTrue(refusal(READER, lying).contains("more than the size that it declares"));
    }

    @Test
    void cellFarPastTheLastColumnIsRefused() throws IOException {
        byte[] sheet = "<row><c r=\"ZZZZZZ1\"/></row>".getBytes(StandardCharsets.UTF_8);

        assertTrue(refusal(READER, archiveOf(sheet)).contains("1,000 columns"));
    }

    @Test
    void otherFilesAreRefusedWithTheirKind() throws IOException {
        byte[] whole = Files.readAllBytes(workbook());
        Path cut = Files.write(folder.resolve("cut.xlsx"), Arrays.copyOf(whole, whole.length / 2));
        Path old = Files.write(folder.resolve("old.xls"), new byte[] {-48, -49, 17, -32, 0});
        Path huge = folder.resolve("huge.csv");
        try (RandomAccessFile sparse = new RandomAccessFile(huge.toFile(), "rw")) {
            sparse.setLength(50_000_001);
        }

        assertTrue(refusal(READER, cut).contains("damaged workbook"));
        assertTrue(refusal(READER, archiveOf(new byte[100])).contains("damaged workbook"));
        assertTrue(refusal(READER, old).contains("old XLS"));
        assertTrue(refusal(READER, huge).contains("50,000,000 bytes"));
        assertTrue(refusal(READER, folder.resolve("none.csv")).endsWith("there is no such file"));
    }

    private Path workbook() throws IOException {
        Path file = folder.resolve("tests.xlsx");
        try (OutputStream out = Files.newOutputStream(file);
                Workbook book = new Workbook(out, "Test", null)) {
            book.newWorksheet("Read me").value(0, 0, "Tests of May");
            Worksheet tests = book.newWorksheet("Tests");
            tests.value(1, 1, "K");
            tests.value(1, 2, "Elongation");
            tests.value(1, 3, "h");
            tests.value(2, 1, 1.234);
            tests.value(2, 2, 0.222);
            tests.style(2, 2).format("0.0%").set();
            tests.value(2, 3, "0,25");
            tests.value(3, 1, LocalDate.of(2026, 5, 1));
            tests.style(3, 1).format("d-mmm").set();
            tests.formula(3, 3, "D3*2");
            Worksheet more = book.newWorksheet("More");
            more.value(0, 0, "v");
            more.value(0, 1, "f");
            more.value(1, 0, 50);
            more.value(1, 1, 0.1);
        }
        return file;
    }

    private Path archiveOf(byte[] part) throws IOException {
        Path file = folder.resolve("archive.xlsx");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
            zip.write(part);
        }
        return file;
    }

    private static TableReader onSheet(String sheet) {
        return new TableReader(
                TestData.ANY_TEST, new TableOptions(null, null, null, sheet, null, Map.of()));
    }

    private static String refusal(TableReader reader, Path file) {
        return assertThrows(ReadException.class, () -> reader.read(file)).getMessage();
    }
}
