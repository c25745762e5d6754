package org.shearline.tables.signal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.shearline.tables.input.Delimiter;

/** Where the fields of one line lie. One instance serves millions of lines and copies nothing. */
final class Fields {
    private static final int FIRST_FIELDS = 16;

    private final char delimiter;
    private int[] starts = new int[FIRST_FIELDS];
    private int[] ends = new int[FIRST_FIELDS];
    private String line = "";
    private int count;

    Fields(Delimiter delimiter) {
        this.delimiter = delimiter.character();
    }

    /** Finds the fields, less their quotation marks and spaces and the empty ones at the end. */
    void split(String text) {
        line = text;
        count = 0;
        int start = 0;
        boolean quoted = false;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '"') {
                quoted = !quoted;
            } else if (c == delimiter && !quoted) {
                add(start, i);
                start = i + 1;
            }
        }
        add(start, text.length());
        while (count > 0 && isEmpty(count - 1)) {
            count--;
        }
    }

    private void add(int from, int to) {
        int start = from;
        int end = to;
        while (start < end && isPadding(line.charAt(start))) {
            start++;
        }
        while (end > start && isPadding(line.charAt(end - 1))) {
            end--;
        }
        if (start == end && delimiter == ' ') {
            return;
        }
        if (count == starts.length) {
            starts = Arrays.copyOf(starts, 2 * count);
            ends = Arrays.copyOf(ends, 2 * count);
        }
        starts[count] = start;
        ends[count++] = end;
    }

    private static boolean isPadding(char c) {
        return c <= ' ' || c == '"';
    }

    String line() {
        return line;
    }

    int count() {
        return count;
    }

    int start(int field) {
        return starts[field];
    }

    int end(int field) {
        return ends[field];
    }

    boolean isEmpty(int field) {
        return field >= count || starts[field] == ends[field];
    }

    String text(int field) {
        return isEmpty(field) ? "" : line.substring(starts[field], ends[field]);
    }

    List<String> texts() {
        List<String> texts = new ArrayList<>();
        for (int field = 0; field < count; field++) {
            texts.add(text(field));
        }
        return texts;
    }
}
