package org.shearline.tables.signal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Records that are stamped with the time of day, or kept in a workbook. */
class LoggerFilesTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "Time,Fz [N]\n23:59:59.75,10\n00:00:00.25,20.5",
                "Timestamp,Fz [N]\n2026-03-01T09:00:00.5Z,10\n2026-03-01T09:00:01Z,20.5",
                "Time,Fz [N]\n3/1/2026 12:59:59.9 PM,10\n3/1/2026 1:00:00.4 PM,20.5",
                "Datum;Uhrzeit;Fz [N]\n01.03.2026;09:00:00,0;10\n01.03.2026;09:00:00,5;20,5",
                "Clock,Time [s],Fz [N]\n09:00:00,0,10\n09:00:00,0.5,20.5",
            })
    void timesOfDayCountFromTheFirstSample(String text) throws IOException {
        assertTwoSamples(Records.read(text));
    }

    @Test
    void workbookIsReadLikeText(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("record.xlsx");
        try (OutputStream out = Files.newOutputStream(file);
                Workbook book = new Workbook(out, "Test", null)) {
            Worksheet sheet = book.newWorksheet("Cut");
            sheet.value(0, 0, "Cut 7");
            sheet.value(2, 0, "t, ms");
            sheet.value(2, 1, "Fz, N");
            sheet.value(3, 0, 0);
            sheet.value(3, 1, 10);
            sheet.value(4, 0, 500);
            sheet.value(4, 1, 20.5);
        }

        assertTwoSamples(RecordReader.read(file, RecordOptions.DETECT, ReadProgress.NONE));
    }

    private static void assertTwoSamples(Recording recording) {
        assertEquals(List.of(new Channel("Fz", "N")), recording.channels());
        assertEquals(0, recording.span().from());
        assertEquals(0.5, recording.span().to(), 1e-12);
        assertEquals(20.5, recording.blocks().mean(0, 1));
    }
}
