package org.shearline.tables.internal.grid;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.shearline.tables.input.Limit;
import org.shearline.tables.input.ReadException;

/** Refuses an archive that would unpack to more than the limit, before anything parses it. */
final class ZipGuard {
    private static final int BUFFER_BYTES = 1 << 16;

    /** Sheets pack 10 to 30 times; a part that is mostly one repeated byte packs 1000 times. */
    private static final int HIGHEST_RATIO = 200;

    private static final long HARMLESS_BYTES = 5_000_000;

    /** No sheet has a column AAAA, and the parser would make room for every column before it. */
    private static final Pattern FAR_COLUMN = Pattern.compile(" r=[\"'][A-Za-z]{4}");

    private static final int OVERLAP = 8;

    private ZipGuard() {}

    static void check(Path file, String source) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
            Limit.WORKBOOK_PARTS.check(zip.size(), source);
            List<? extends ZipEntry> parts = Collections.list(zip.entries());
            long declared = 0;
            for (ZipEntry part : parts) {
                Limit.UNPACKED_BYTES.check(part.getSize(), source);
                declared += part.getSize();
                Limit.UNPACKED_BYTES.check(declared, source);
                if (part.getSize() > HARMLESS_BYTES + HIGHEST_RATIO * part.getCompressedSize()) {
                    throw bomb(source, "over " + HIGHEST_RATIO + " times its packed size");
                }
            }
            for (ZipEntry part : parts) {
                inspect(zip, part, source);
            }
        }
    }

    private static void inspect(ZipFile zip, ZipEntry part, String source) throws IOException {
        byte[] buffer = new byte[BUFFER_BYTES];
        long size = 0;
        String tail = "";
        try (InputStream content = zip.getInputStream(part)) {
            for (int read = content.read(buffer); read >= 0; read = content.read(buffer)) {
                size += read;
                if (size > part.getSize()) {
                    throw bomb(source, "more than the size that it declares");
                }
                String text = tail + new String(buffer, 0, read, StandardCharsets.ISO_8859_1);
                if (part.getName().endsWith(".xml") && FAR_COLUMN.matcher(text).find()) {
                    Limit.COLUMNS.check(Long.MAX_VALUE, source);
                }
                tail = text.substring(Math.max(0, text.length() - OVERLAP));
            }
        }
    }

    private static ReadException bomb(String source, String size) {
        return new ReadException(
                source, "too large: a part of it unpacks to " + size + ", as in a zip bomb");
    }
}
