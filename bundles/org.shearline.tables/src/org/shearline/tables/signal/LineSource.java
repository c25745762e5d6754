package org.shearline.tables.signal;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.shearline.tables.input.Limit;
import org.shearline.tables.input.ReadProblem;

/** The lines of a stream, numbered. Unlike a buffered reader it refuses an endless line. */
final class LineSource {
    private final Reader reader;
    private final String source;
    private final char[] buffer = new char[(int) Limit.RECORD_LINE_LENGTH.most() + 2];
    private final Deque<String> ahead = new ArrayDeque<>();
    private int position;
    private int filled;
    private long linesRead;
    private boolean afterReturn;
    private boolean unterminated;

    LineSource(Reader reader, String source) {
        this.reader = reader;
        this.source = source;
    }

    /** Up to that many of the lines that {@link #next} will give. */
    List<String> peek(int count) throws IOException {
        while (ahead.size() < count) {
            String line = read();
            if (line == null) {
                break;
            }
            ahead.add(line);
        }
        return new ArrayList<>(ahead);
    }

    /** The next line, or null at the end. */
    String next() throws IOException {
        return ahead.isEmpty() ? read() : ahead.remove();
    }

    /** The number of the line that {@link #next} gave last. */
    long number() {
        return linesRead - ahead.size();
    }

    String place() {
        return ReadProblem.place(source, number());
    }

    /** Whether the file ends inside the line that {@link #next} gave last. */
    boolean isCutShort() {
        return unterminated && ahead.isEmpty();
    }

    private String read() throws IOException {
        int scanned = 0;
        while (position + scanned < filled || refill()) {
            char c = buffer[position + scanned];
            if (c != '\n' && c != '\r') {
                scanned++;
            } else if (c == '\n' && afterReturn && scanned == 0) {
                position++;
                afterReturn = false;
            } else {
                afterReturn = c == '\r';
                return take(scanned, 1);
            }
        }
        unterminated |= scanned > 0;
        return scanned > 0 ? take(scanned, 0) : null;
    }

    private String take(int length, int terminator) {
        String line = new String(buffer, position, length);
        position += length + terminator;
        linesRead++;
        return line;
    }

    private boolean refill() throws IOException {
        filled -= position;
        System.arraycopy(buffer, position, buffer, 0, filled);
        position = 0;
        Limit.RECORD_LINE_LENGTH.check(filled, ReadProblem.place(source, linesRead + 1));
        int read = reader.read(buffer, filled, buffer.length - filled);
        filled += Math.max(0, read);
        return read > 0;
    }
}
