package org.shearline.tables.signal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shearline.tables.input.ReadException;

class RecordReaderTest {
    private static final String DYNOWARE =
            "DynoWare,Version 3\nTime,Fx,Fy,Fz\ns,N,N,N\n0,000100,1,5,2,5,3,5\n";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Time [s],Fx [N],Fz [N]\n0,1.5,-20\n0.5,2.5,-30\n",
                "Time,Fx,Fz\r\ns,N,N\r\n0,1.5,-20\r\n0.5,2.5,-30",
                "Zeit (ms);Fx (N);Fz (kN)\r0;1,5;-0,02\r500;2,5;-0,03\r",
                "Title\n\nt\tFx\tFz\n[s]\t[N]\t[N]\n0\t15e-1\t-2.0E+01\n\n0.5\t2.5\t−30\n",
                "# time [s]  Fx [N]  Fz [N]\n  0.0  1.5  -20\n  0.5  2.5  -30\n",
                "\"Время, с\",\"Fx, Н\",\"Fz, Н\"\n\"0\",\"1,5\",\"-20\"\n\"0,5\",\"2,5\",\"-30\"\n",
                "Index,Time/s,Fx/N,Fz/N,Remark\n1,0,1.5,-20,ok\n2,0.5,2.5,-30,\n",
                "Time [s],Fx [N],Fz [N]\n# pass 1\n0,1.5,-20\n0.5,2.5,-30\n",
                "Sampling rate [Hz]:;2\nFx [N];Fz [N]\n1,5;-20\n2,5;-30\n",
                "Time,Fx,Fz\ns,N,N\n0,000,1,500,-20,000\n0,500,2,500,-30,000\n",
                "LabVIEW Measurement\t\nX_Columns\tNo\nY_Unit_Label\tN\tN\nDelta_X\t0,5\t0,5\n"
                        + "X_Value\tFx\tFz\tComment\n\t1,5\t-20\tstart\n\t2,5\t-30\n",
                "LabVIEW Measurement,\nY_Unit_Label,N,,N,\nX_Value,Fx,X_Value,Fz,Comment\n"
                        + "0,1.5,0,-20\n0.5,2.5,0.5,-30\n"
            })
    void everyLayoutGivesTheSameSamples(String text) throws IOException {
        Recording record = Records.read(text);

        assertEquals(List.of(new Channel("Fx", "N"), new Channel("Fz", "N")), record.channels());
        assertEquals(new Window(0, 0.5), record.span());
        assertArrayEquals(new double[] {1.5, -20}, sample(record, 0), 1e-12);
        assertArrayEquals(new double[] {2.5, -30}, sample(record, 1), 1e-12);
        assertEquals(List.of(), record.notes());
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1251"})
    void everyEncodingGivesTheSameNames(String encoding) throws IOException {
        byte[] bytes = "Время, с;Сила, кН\n0;1\n1;2\n".getBytes(Charset.forName(encoding));

        Recording record = Records.read(bytes, RecordOptions.DETECT);

        assertEquals(List.of(new Channel("Сила", "N")), record.channels());
        assertEquals(2000, sample(record, 1)[0]);
    }

    @Test
    void bareZeroIsReadWhereOneSplitFits() throws IOException {
        Recording record =
                Records.read(
                        DYNOWARE
                                + "0,000120,0,0,000762939,-0,25\n"
                                + "0,000140,0,12,5,3,05176e-05\n"
                                + "0,000160,-7,-1,5,-2,25\n");

        assertArrayEquals(new double[] {0, 0.000762939, -0.25}, sample(record, 1));
        assertArrayEquals(new double[] {0, 12.5, 3.05176e-5}, sample(record, 2));
        assertArrayEquals(new double[] {-7, -1.5, -2.25}, sample(record, 3));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"0,000120,1,2,3,4,5", "0,000120,0,0,5,1,0,0,0", "0,000120,3,0,0,5,0,1,1"})
    void lineWithNoOneSplitIsNamed(String line) {
        assertTrue(refusal(DYNOWARE + line + "\n").startsWith("r.csv:5: the comma is both"));
    }

    @Test
    void faultsNameTheirLine() {
        assertEquals(
                "r.csv:3: column 2 (Fz): 'oops' is not a number",
                refusal("t,Fz\n0,1.5\n1,oops\n2,3\n"));
        assertEquals(
                "r.csv:4: the time goes back from 2 to 1 s", refusal("t,Fz\n0,1.5\n2,2\n1,3\n"));
        assertTrue(refusal("t,Fz\n0,1.5\n1,1e99\n").contains("too large"));
        assertTrue(refusal("Fx,Fz\n1.5,2\n1,2\n").contains("--rate"));
        assertTrue(refusal("t,Fx,Fz\nx,1.5,2\n1,2,3\n").startsWith("r.csv:2: column 1 (t): 'x'"));
        assertTrue(refusal("t;Fz\n0;1;5\n1;2;5\n").endsWith("3 fields, but the header has 2"));
        assertEquals("r.csv: it is empty", refusal(""));
    }

    @Test
    void limitsAreKept() {
        assertTrue(refusal("t,Fz\n0,1\n" + "1".repeat(70_000)).startsWith("r.csv:3: too large"));
        assertTrue(
                refusal("t" + ",F".repeat(65) + "\n0" + ",1.5".repeat(65)).contains("64 channels"));
    }

    @Test
    void gapsAndACutOffEndAreNoted() throws IOException {
        Recording record = Records.read("t;Fx/N;Fz/N\n0;1;2\n1;NaN;2\n2;;2\n3;1;2\n4;1");

        assertEquals(2, record.blocks().samples());
        assertEquals(
                List.of(
                        "The file ends inside line 6, which was left out",
                        "Rows with a missing value were left out: 2, from line 3"),
                record.notes());
    }

    @Test
    void cyclesAreJoined() throws IOException {
        String cycle = "Cycle No:;1\nTime;Fz\ns;N\n0;1\n1;2\n";

        Recording record = Records.read(cycle + cycle);

        assertEquals(new Window(0, 3), record.span());
        assertTrue(record.notes().get(0).contains("2 parts"));
    }

    @Test
    void rateAndScaleComeFromTheUser() throws IOException {
        byte[] bytes = "Fz [V],Mz [Nm]\n1.5,1\n2,1\n".getBytes(StandardCharsets.UTF_8);

        Recording record = Records.read(bytes, new RecordOptions(null, 10.0, 200.0));

        assertEquals(List.of(new Channel("Fz", "N"), new Channel("Mz", "Nm")), record.channels());
        assertEquals(new Window(0, 0.1), record.span());
        assertArrayEquals(new double[] {300, 1}, sample(record, 0));
    }

    @Test
    void columnsWithNoNamesAreNoted() throws IOException {
        Recording record = Records.read("0.0 5.5 6\n0.1 4.5 7\n");

        assertEquals(List.of(new Channel("ch1", ""), new Channel("ch2", "")), record.channels());
        assertTrue(record.notes().get(0).contains("the first was taken as the time"));
    }

    private static double[] sample(Recording record, int index) {
        return IntStream.range(0, record.channels().size())
                .mapToDouble(channel -> record.blocks().mean(channel, index))
                .toArray();
    }

    private static String refusal(String text) {
        return assertThrows(ReadException.class, () -> Records.read(text)).getMessage();
    }
}
