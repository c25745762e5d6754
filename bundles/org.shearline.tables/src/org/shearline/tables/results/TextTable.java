package org.shearline.tables.results;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Lines up cells in columns for a fixed-width font. */
public final class TextTable {
    /** The width that text output keeps within where it can. */
    public static final int PAGE_WIDTH = 120;

    static final int GAP = 2;

    private static final int PROSE_WIDTH = 100;
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}]");

    private final String alignments;
    private final List<List<String>> rows = new ArrayList<>();

    /** One letter for each column: {@code l} to align it left, {@code r} right. */
    public TextTable(String alignments) {
        this.alignments = alignments;
    }

    /** Missing cells at the end are empty. */
    public TextTable row(String... cells) {
        return row(List.of(cells));
    }

    /** Missing cells at the end are empty. */
    public TextTable row(List<String> cells) {
        rows.add(cells.stream().map(TextTable::printable).toList());
        return this;
    }

    /** A line of dashes under each column. */
    public TextTable rule() {
        rows.add(null);
        return this;
    }

    /** The lines, each indented by two spaces and ended by LF. Empty columns take no room. */
    @Override
    public String toString() {
        int[] widths = new int[alignments.length()];
        for (List<String> row : rows) {
            for (int i = 0; row != null && i < row.size(); i++) {
                widths[i] = Math.max(widths[i], width(row.get(i)));
            }
        }
        StringBuilder text = new StringBuilder();
        for (List<String> row : rows) {
            text.append(line(row, widths).stripTrailing()).append('\n');
        }
        return text.toString();
    }

    private String line(List<String> row, int[] widths) {
        StringBuilder line = new StringBuilder();
        for (int i = 0; i < widths.length; i++) {
            if (widths[i] > 0) {
                String cell =
                        row == null ? "-".repeat(widths[i]) : i < row.size() ? row.get(i) : "";
                String padding = " ".repeat(widths[i] - width(cell));
                line.append(" ".repeat(GAP));
                line.append(alignments.charAt(i) == 'r' ? padding + cell : cell + padding);
            }
        }
        return line.toString();
    }

    /** Prose broken into lines, the first after one prefix and the others after another. */
    public static String paragraph(String firstPrefix, String otherPrefix, String text) {
        int width = PROSE_WIDTH - otherPrefix.length();
        return firstPrefix + String.join("\n" + otherPrefix, wrap(printable(text), width)) + "\n";
    }

    /** A title with a line of equals signs under it. */
    public static String heading(String title) {
        return printable(title) + "\n" + "=".repeat(Math.min(PAGE_WIDTH, width(title))) + "\n";
    }

    /** Users' text must not move the cursor or break a row. */
    public static String printable(String text) {
        return CONTROL.matcher(text).replaceAll(" ");
    }

    static List<String> wrap(String text, int width) {
        List<String> lines = new ArrayList<>();
        StringBuilder line = new StringBuilder();
        for (String word : text.strip().split(" +")) {
            if (!line.isEmpty() && line.length() + 1 + word.length() > width) {
                lines.add(line.toString());
                line.setLength(0);
            }
            line.append(line.isEmpty() ? "" : " ").append(word);
        }
        lines.add(line.toString());
        return lines;
    }

    /** An accent that combines with its letter takes no room. */
    static int width(String text) {
        return (int)
                text.codePoints()
                        .filter(c -> Character.getType(c) != Character.NON_SPACING_MARK)
                        .count();
    }
}
