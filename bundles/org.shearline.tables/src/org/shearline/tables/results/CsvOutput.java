package org.shearline.tables.results;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;

/** Writes CSV rows: UTF-8, commas, LF, numbers at full precision, and text that stays text. */
public final class CsvOutput {
    private static final int BUFFER_CHARS = 1 << 16;
    private static final Pattern FORMULA = Pattern.compile("^\\s*[=+\\-@]|^[\\t\\r]");
    private static final Pattern NUMBER =
            Pattern.compile("[+-]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][+-]?\\d+)?");

    private final OutputStream out;
    private final StringBuilder buffer = new StringBuilder();

    // In a sweep most cells repeat the one above, and formatting is most of the cost.
    private Object[] lastValues = {};
    private String[] lastTexts = {};

    public CsvOutput(OutputStream out) {
        this.out = out;
    }

    /** Each cell is a Number, a String, or null for an empty one. */
    public void row(List<?> cells) throws IOException {
        if (cells.size() > lastValues.length) {
            lastValues = new Object[cells.size()];
            lastTexts = new String[cells.size()];
        }
        for (int i = 0; i < cells.size(); i++) {
            Object cell = cells.get(i);
            if (i > 0) {
                buffer.append(',');
            }
            if (cell != null) {
                if (!cell.equals(lastValues[i])) {
                    lastValues[i] = cell;
                    lastTexts[i] = text(cell);
                }
                buffer.append(lastTexts[i]);
            }
        }
        buffer.append('\n');
        if (buffer.length() > BUFFER_CHARS) {
            flush();
        }
    }

    /** Must follow the last row. */
    public void flush() throws IOException {
        out.write(buffer.toString().getBytes(StandardCharsets.UTF_8));
        out.flush();
        buffer.setLength(0);
    }

    private static String text(Object cell) throws IOException {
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
        StringBuilder quoted = new StringBuilder();
        CSVFormat.RFC4180.print(risky ? "'" + text : text, quoted, true);
        // A spreadsheet in a locale with semicolons would split an unquoted cell there.
        boolean splits = quoted.charAt(0) != '"' && (text.contains(";") || text.contains("\t"));
        return splits ? '"' + quoted.toString() + '"' : quoted.toString();
    }
}
