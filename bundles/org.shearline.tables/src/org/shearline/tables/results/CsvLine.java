package org.shearline.tables.results;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.regex.Pattern;

/** Formats rows of CSV, one after another on one thread. */
final class CsvLine {
    private static final String SPECIAL = ",;\"\t\r\n";
    private static final Pattern FORMULA = Pattern.compile("^\\s*[=+\\-@]|^[\\t\\r]");
    private static final Pattern NUMBER =
            Pattern.compile("[+-]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][+-]?\\d+)?");

    // In a sweep many cells repeat the one above, and formatting is most of the cost.
    private Object[] lastCells = {};
    private byte[][] lastTexts = {};

    /**
     * The line in UTF-8, with its LF. Each cell is a Number, a String, or null for an empty one.
     */
    byte[] format(Object... cells) {
        if (cells.length > lastCells.length) {
            lastCells = Arrays.copyOf(lastCells, cells.length);
            lastTexts = Arrays.copyOf(lastTexts, cells.length);
        }
        int length = cells.length;
        for (int i = 0; i < cells.length; i++) {
            if (cells[i] != null) {
                if (!cells[i].equals(lastCells[i])) {
                    lastCells[i] = cells[i];
                    lastTexts[i] = text(cells[i]).getBytes(StandardCharsets.UTF_8);
                }
                length += lastTexts[i].length;
            }
        }
        byte[] line = new byte[length];
        int end = 0;
        for (int i = 0; i < cells.length; i++) {
            if (cells[i] != null) {
                System.arraycopy(lastTexts[i], 0, line, end, lastTexts[i].length);
                end += lastTexts[i].length;
            }
            line[end++] = (byte) (i + 1 < cells.length ? ',' : '\n');
        }
        return line;
    }

    private static String text(Object cell) {
        if (cell instanceof Double number) {
            String digits = NumberOutput.toString(number.doubleValue(), true);
            return digits.endsWith(".0") ? digits.substring(0, digits.length() - 2) : digits;
        }
        String text = cell.toString();
        if (cell instanceof Number || text.isEmpty()) {
            return text;
        }
        // The apostrophe keeps a spreadsheet from running the text as a formula.
        boolean risky = FORMULA.matcher(text).lookingAt() && !NUMBER.matcher(text).matches();
        return quoted(risky ? "'" + text : text);
    }

    /**
     * As RFC 4180, and also where a spreadsheet that expects semicolons or tabs would split the
     * cell, or a reader would trim it or take it for a comment.
     */
    private static String quoted(String text) {
        boolean plain = text.charAt(0) != '#' && text.strip().length() == text.length();
        for (int i = 0; plain && i < SPECIAL.length(); i++) {
            plain = text.indexOf(SPECIAL.charAt(i)) < 0;
        }
        return plain ? text : '"' + text.replace("\"", "\"\"") + '"';
    }
}
