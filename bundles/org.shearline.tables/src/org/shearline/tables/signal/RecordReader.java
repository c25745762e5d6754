package org.shearline.tables.signal;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.input.BoundedInputStream;
import org.shearline.tables.input.Encoding;
import org.shearline.tables.input.Limit;
import org.shearline.tables.input.ReadException;

/** Reads DynoWare exports, LabVIEW measurement files and plain tables of time and channels. */
public final class RecordReader {
    private static final int HEAD_BYTES = 1 << 16;

    private RecordReader() {}

    /** Reads a file in one pass; its content tells its kind. */
    public static Recording read(Path file, RecordOptions options, ReadProgress progress)
            throws ReadException {
        String source = file.toString();
        try (InputStream content = Files.newInputStream(file)) {
            long size = Files.size(file);
            Limit.RECORD_BYTES.check(size, source);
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
        LineSource lines = new LineSource(new InputStreamReader(bytes, encoding.charset()), source);
        RecordHead head = RecordHead.of(lines.peek(RecordHead.LINES), source);
        RecordParser parser = new RecordParser(source, head, options);
        return parser.parse(
                lines,
                () ->
                        progress.reached(
                                size > 0 ? Math.min(1, counted.getCount() / (double) size) : 0));
    }
}
