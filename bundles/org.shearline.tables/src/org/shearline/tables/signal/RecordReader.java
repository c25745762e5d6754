package org.shearline.tables.signal;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.input.BoundedInputStream;
import org.shearline.tables.input.Encoding;
import org.shearline.tables.input.Limit;
import org.shearline.tables.input.ReadException;
import org.shearline.tables.internal.grid.Workbook;

/** Reads DynoWare exports, LabVIEW files, and tables of time and channels as text or XLSX. */
public final class RecordReader {
    private static final int ZIP_MARK_BYTES = 4;
    private static final int HEAD_BYTES = 1 << 16;

    private RecordReader() {}

    /** Reads a file in one pass; its content tells its kind. */
    public static Recording read(Path file, RecordOptions options, ReadProgress progress)
            throws ReadException {
        String source = file.toString();
        try (PushbackInputStream content =
                new PushbackInputStream(Files.newInputStream(file), ZIP_MARK_BYTES)) {
            long size = Files.size(file);
            Limit.RECORD_BYTES.check(size, source);
            byte[] start = content.readNBytes(ZIP_MARK_BYTES);
            if (Workbook.isZip(start)) {
                Limit.TABLE_BYTES.check(size, source);
                return parse(
                        new StringReader(SheetText.of(file, source)),
                        source,
                        options,
                        () -> progress.reached(1));
            }
            content.unread(start);
            return read(content, size, source, options, progress);
        } catch (IOException e) {
            throw ReadException.of(source, e);
        }
    }

    static Recording read(
            InputStream content,
            long size,
            String source,
            RecordOptions options,
            ReadProgress progress)
            throws IOException {
        BoundedInputStream counted = BoundedInputStream.builder().setInputStream(content).get();
        BufferedInputStream bytes = new BufferedInputStream(counted, HEAD_BYTES);
        bytes.mark(HEAD_BYTES);
        Encoding encoding = Encoding.of(bytes.readNBytes(HEAD_BYTES), options.encoding());
        bytes.reset();
        bytes.skipNBytes(encoding.markLength());
        return parse(
                new InputStreamReader(bytes, encoding.charset()),
                source,
                options,
                () ->
                        progress.reached(
                                size > 0 ? Math.min(1, counted.getCount() / (double) size) : 0));
    }

    private static Recording parse(
            Reader text, String source, RecordOptions options, Runnable progress)
            throws IOException {
        LineSource lines = new LineSource(text, source);
        RecordHead head = RecordHead.of(lines.peek(RecordHead.LINES), source);
        return new RecordParser(source, head, options).parse(lines, progress);
    }
}
