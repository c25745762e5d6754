package org.shearline.tables.internal.grid;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.shearline.tables.input.Delimiter;
import org.shearline.tables.input.Limit;
import org.shearline.tables.input.ReadException;
import org.shearline.tables.input.ReadProblem;

/** Reads CSV and its relatives. */
public final class DelimitedText {
    private static final Pattern SEPARATOR_LINE = Pattern.compile("(?i)\\A\"?sep=(.)\"?[,;\t]*\n");
    private static final Pattern CODE_FENCE = Pattern.compile("(?md)^```.*$");

    /** A heading "#" and a spreadsheet's error value begin like comments, but are cells. */
    private static final Pattern NO_COMMENT =
            Pattern.compile("(?md)^#(?=[,;\t][ \"]?\\p{L}|[\\p{Lu}/0]+[!?]|N/A|Н/Д)");

    private static final Pattern SPACES = Pattern.compile("[ \t]+");
    private static final Pattern BEFORE_UNIT = Pattern.compile("(?md)^ | $| (?=[\\[(])");

    private DelimitedText() {}

    /** Splits the text at the chosen delimiter, or at the likeliest if that is null. */
    public static Grid read(String text, Delimiter chosen, String source) throws ReadException {
        String lines = text.replace("\r\n", "\n").replace('\r', '\n');
        Optional<Delimiter> delimiter = Optional.ofNullable(chosen);
        Matcher declared = SEPARATOR_LINE.matcher(lines);
        if (declared.lookingAt()) {
            char character = declared.group(1).charAt(0);
            delimiter = delimiter.or(() -> Delimiter.of(character));
            lines = lines.substring(declared.end() - 1);
        }
        String body = NO_COMMENT.matcher(CODE_FENCE.matcher(lines).replaceAll("")).replaceAll(" #");
        Delimiter used = delimiter.orElseGet(() -> DelimiterGuess.of(body));
        return new Grid("", Optional.of(used), split(body, used, source));
    }

    static List<GridRow> split(String text, Delimiter delimiter, String source)
            throws ReadException {
        String body = text;
        if (delimiter == Delimiter.SPACE) {
            body = BEFORE_UNIT.matcher(SPACES.matcher(text).replaceAll(" ")).replaceAll("");
        }
        refuseEndlessLines(body, delimiter, source);
        RowCollector rows = new RowCollector(source);
        int lastLine = 0;
        try (CSVParser parser = CSVParser.parse(body, format(delimiter))) {
            for (CSVRecord record : parser) {
                lastLine = (int) parser.getCurrentLineNumber();
                List<Cell> cells = new ArrayList<>();
                int firstLine = lastLine;
                for (String value : record.values()) {
                    cells.add(Cell.ofText(value));
                    firstLine -= count(value, '\n', 0, value.length());
                }
                rows.add(firstLine, cells);
            }
        } catch (UncheckedIOException e) {
            throw new ReadException(
                            ReadProblem.place(source, nextRowLine(body, lastLine)),
                            "a quotation mark opens a cell, but none closes it at the cell's end")
                    .causedBy(e);
        } catch (IOException e) {
            throw ReadException.of(source, e);
        }
        return rows.rows();
    }

    private static CSVFormat format(Delimiter delimiter) {
        return CSVFormat.DEFAULT
                .builder()
                .setDelimiter(delimiter.character())
                .setCommentMarker('#')
                .setIgnoreSurroundingSpaces(true)
                .get();
    }

    /** The parser would hold millions of fields before they could be counted. */
    private static void refuseEndlessLines(String text, Delimiter delimiter, String source)
            throws ReadException {
        int start = 0;
        for (int line = 1; start < text.length(); line++) {
            int end = text.indexOf('\n', start);
            end = end < 0 ? text.length() : end;
            int fields = count(text, delimiter.character(), start, end);
            if (fields > Limit.CELL_LENGTH.most()) {
                Limit.COLUMNS.check(fields, ReadProblem.place(source, line));
            }
            start = end + 1;
        }
    }

    private static int count(String text, char wanted, int start, int end) {
        int count = 0;
        for (int i = start; i < end; i++) {
            count += text.charAt(i) == wanted ? 1 : 0;
        }
        return count;
    }

    private static long nextRowLine(String text, int lastLine) {
        return lastLine
                + 1
                + text.lines()
                        .skip(lastLine)
                        .takeWhile(line -> line.isEmpty() || line.startsWith("#"))
                        .count();
    }
}
