package org.shearline.tables.internal.grid;

import java.util.List;
import java.util.stream.Collectors;
import org.shearline.api.unit.Units;
import org.shearline.tables.input.Delimiter;
import org.shearline.tables.input.NumberText;
import org.shearline.tables.input.ReadException;

/** Takes the delimiter that frees the most numbers under a header of more than one cell. */
final class DelimiterGuess {
    private static final int SAMPLE_LINES = 200;

    /** Too short to pass the limit on columns, which must fail the reading and not the guess. */
    private static final int SAMPLE_LINE_LENGTH = 900;

    private static final long NUMBER_WEIGHT = 1000;

    private DelimiterGuess() {}

    static Delimiter of(String text) {
        List<String> sample =
                text.lines()
                        .filter(line -> !line.isBlank() && !line.startsWith("#"))
                        .limit(SAMPLE_LINES)
                        .map(line -> line.substring(0, Math.min(line.length(), SAMPLE_LINE_LENGTH)))
                        .map(DelimiterGuess::withoutOpenQuote)
                        .collect(Collectors.toList());
        // A single column has no delimiter, and a tab leaves its decimal commas alone.
        Delimiter best = Delimiter.TAB;
        long bestScore = 0;
        for (Delimiter candidate : Delimiter.values()) {
            long score = score(sample, candidate);
            boolean lastResort = candidate == Delimiter.SPACE;
            if (lastResort
                    ? bestScore < NUMBER_WEIGHT && score >= NUMBER_WEIGHT
                    : score > bestScore) {
                best = candidate;
                bestScore = score;
            }
        }
        return best;
    }

    /** Lines are judged one by one, so a cell of several lines must not spoil them. */
    private static String withoutOpenQuote(String line) {
        return line.chars().filter(c -> c == '"').count() % 2 == 0 ? line : line.replace("\"", "");
    }

    private static long score(List<String> sample, Delimiter delimiter) {
        long score = 0;
        boolean underHeader = false;
        for (String line : sample) {
            List<Cell> cells = cells(line, delimiter);
            if (cells.size() < 2) {
                continue;
            }
            long numbers = cells.stream().filter(cell -> isValue(cell.text(), delimiter)).count();
            long words =
                    cells.stream().filter(cell -> NumberText.of(cell.text()).isEmpty()).count();
            underHeader |= 2 * words > cells.size();
            if (underHeader) {
                score += numbers * NUMBER_WEIGHT + 2;
            } else if (numbers == cells.size() && numbers > 2) {
                score++;
            }
        }
        return score;
    }

    /** A comma or a space also frees pieces of "1,98 ± 0,05 kN", so only bare ones count there. */
    private static boolean isValue(String text, Delimiter delimiter) {
        return NumberText.isBare(text)
                || delimiter != Delimiter.COMMA
                        && delimiter != Delimiter.SPACE
                        && NumberText.of(text)
                                .map(number -> number.rest().strip())
                                .filter(
                                        rest ->
                                                rest.matches("(±|\\+/?-)[^;|]*")
                                                        || Units.find(rest).isPresent())
                                .isPresent();
    }

    private static List<Cell> cells(String line, Delimiter delimiter) {
        try {
            List<GridRow> rows = DelimitedText.split(line, delimiter, "");
            return rows.isEmpty() ? List.of() : rows.get(0).cells();
        } catch (ReadException wrongDelimiter) {
            return List.of();
        }
    }
}
