package org.shearline.tables.signal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.shearline.api.unit.Numbers;
import org.shearline.tables.input.DecimalMark;
import org.shearline.tables.input.Delimiter;
import org.shearline.tables.input.Encoding;
import org.shearline.tables.input.NumberText;
import org.shearline.tables.input.ReadException;

/**
 * The first lines of a record, and the dialect that they show.
 *
 * @param preamble every line before the first sample
 * @param samples the first lines of samples
 */
record RecordHead(List<String> preamble, List<String> samples, Delimiter delimiter) {
    static final int LINES = 500;

    private static final Pattern RATE =
            Pattern.compile(
                    "(?i)[#\"\\s]*(?:sampl(?:e|ing) (?:rate|frequency)|abtastrate)"
                            + "(\\D*)(\\d+(?:[.,]\\d+)?)[\"\\s,;]*(k?)(?:hz)?[\"\\s,;]*");
    private static final Pattern SPACED_NUMBERS = Pattern.compile("\\d +[-+.]?\\d");
    private static final Pattern BEFORE_UNIT = Pattern.compile(" +(?=[\\[(])");

    static RecordHead of(List<String> lines, String source) throws ReadException {
        if (Encoding.isBinary(String.join("\n", lines))) {
            throw new ReadException(
                    source, "it is not text; export the record as CSV, text or XLSX");
        }
        for (int i = 0; i < lines.size(); i++) {
            Delimiter delimiter = delimiterOf(lines.get(i));
            if (isSample(lines.get(i), delimiter)) {
                List<String> samples =
                        lines.stream().skip(i).filter(line -> isSample(line, delimiter)).toList();
                int start = i;
                while (start > 0 && isDamagedSample(lines.get(start - 1), delimiter)) {
                    start--;
                }
                return new RecordHead(lines.subList(0, start), samples, delimiter);
            }
        }
        throw new ReadException(
                source,
                lines.stream().allMatch(String::isBlank)
                        ? "it is empty"
                        : "no row of numbers begins in its first " + LINES + " lines");
    }

    private static Delimiter delimiterOf(String line) {
        if (line.indexOf('\t') >= 0) {
            return Delimiter.TAB;
        }
        if (line.indexOf(';') >= 0) {
            return Delimiter.SEMICOLON;
        }
        if (SPACED_NUMBERS.matcher(ClockStamps.withoutDate(line)).find()) {
            return Delimiter.SPACE;
        }
        return line.indexOf(',') >= 0 ? Delimiter.COMMA : Delimiter.TAB;
    }

    /** A sample whose first field is spoilt must not pass for the names of the columns. */
    private static boolean isDamagedSample(String line, Delimiter delimiter) {
        List<String> cells = cells(line, delimiter);
        long numbers =
                cells.stream()
                        .filter(cell -> NumberText.isBare(cell) || NumberText.isMissing(cell))
                        .count();
        return 2 * numbers > cells.size() && cells.stream().anyMatch(NumberText::isBare);
    }

    /** A line that begins with a number or a time of day, and is at least half numbers. */
    private static boolean isSample(String line, Delimiter delimiter) {
        List<String> cells = cells(line, delimiter).stream().filter(c -> !c.isEmpty()).toList();
        long numbers = cells.stream().filter(NumberText::isBare).count();
        long stamps = cells.stream().takeWhile(ClockStamps::isStampOrDate).count();
        boolean timed = cells.stream().limit(stamps).anyMatch(ClockStamps::isStamp);
        return numbers > 0
                && (timed || NumberText.isBare(cells.get(0)))
                && 2 * numbers >= cells.size() - stamps;
    }

    private static List<String> cells(String line, Delimiter delimiter) {
        Fields fields = new Fields(delimiter);
        fields.split(line);
        return fields.texts();
    }

    boolean isLabView() {
        return preamble.stream().anyMatch(line -> line.startsWith("LabVIEW Measurement"));
    }

    /** The cells of each line before the samples that has any, the nearest to them first. */
    List<List<String>> rowsAbove() {
        List<List<String>> rows = new ArrayList<>();
        for (String line : preamble) {
            String text = line.replaceFirst("^[#%] *", "");
            List<String> cells =
                    cells(
                            delimiter == Delimiter.SPACE
                                    ? BEFORE_UNIT.matcher(text).replaceAll("")
                                    : text,
                            delimiter);
            if (!cells.isEmpty() && !line.startsWith("```")) {
                rows.add(0, cells);
            }
        }
        return rows;
    }

    /** The cells of the nearest line that begins with this key, the key included. */
    Optional<List<String>> setting(String key) {
        return rowsAbove().stream().filter(row -> key.equalsIgnoreCase(row.get(0))).findFirst();
    }

    Stream<List<String>> sampleRows() {
        return samples.stream().map(line -> cells(line, delimiter));
    }

    /** Whether a column holds times of day. */
    boolean hasStamps(int column) {
        return sampleRows()
                .anyMatch(row -> column < row.size() && ClockStamps.isStamp(row.get(column)));
    }

    /** Whether the commas that part the fields are decimal marks as well. */
    boolean hasCommaPairs(int columns) {
        return delimiter == Delimiter.COMMA
                && !isLabView()
                && samples.stream()
                        .noneMatch(
                                line ->
                                        line.contains(".")
                                                || line.contains(":")
                                                || line.contains("\""))
                && sampleRows().anyMatch(row -> row.size() > columns);
    }

    /** Instruments do not separate thousands, so the commoner mark is the decimal one. */
    DecimalMark decimalMark() {
        long lead =
                sampleRows()
                        .flatMap(List::stream)
                        .mapToLong(
                                cell ->
                                        Integer.signum(
                                                cell.lastIndexOf(',') - cell.lastIndexOf('.')))
                        .sum();
        return lead > 0 ? DecimalMark.COMMA : DecimalMark.POINT;
    }

    /** The seconds between samples, where the header states them. */
    Optional<Double> statedInterval() {
        for (String line : preamble) {
            Matcher rate = RATE.matcher(line);
            if (rate.matches()) {
                boolean kilo = rate.group(1).contains("kHz") || !rate.group(3).isEmpty();
                return positive(rate.group(2)).map(value -> 1 / (kilo ? 1000 * value : value));
            }
        }
        return setting("Delta_X")
                .filter(row -> row.size() > 1)
                .flatMap(row -> positive(row.get(1)));
    }

    private static Optional<Double> positive(String text) {
        return NumberText.of(text.replace(',', '.'))
                .filter(number -> number.isWellFormed() && number.exponent().length() <= 4)
                .map(
                        number ->
                                Numbers.tidy(
                                        Double.parseDouble(number.canonical(DecimalMark.POINT))))
                .filter(value -> value > 1e-12 && value < 1e12);
    }
}
