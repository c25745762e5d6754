package org.shearline.report.draw;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.shearline.report.figure.Axis;

/**
 * Finds the symbols in a text, so that "vc" can be set as an italic v with a subscript. It changes
 * no letter, so a renderer may ignore it, and a name that only looks like a formula stays legible.
 */
public final class Typesetting {

    private static final String LETTERS =
            "(\\p{L})(exit|int|max|mean|ref|[ct]?1\\.1|[\\p{L}\\p{N}]{0,2})";
    private static final Pattern SYMBOL = Pattern.compile(LETTERS);
    private static final Pattern STATED =
            Pattern.compile("(?<=^|[,:;] |with )" + LETTERS + "(?= = )");

    /** How a run of letters is set. */
    public enum Style {
        /** Upright. */
        PLAIN,
        /** Italic. */
        SYMBOL,
        /** Small and lowered. */
        SUBSCRIPT
    }

    /**
     * Letters of one style.
     *
     * @param text never empty
     * @param style how they are set
     */
    public record Run(String text, Style style) {}

    private Typesetting() {}

    /** A line in which a symbol is whatever short word stands before an equals sign. */
    public static List<Run> line(String text) {
        List<Run> runs = new ArrayList<>();
        Matcher stated = STATED.matcher(text);
        int done = 0;
        while (stated.find()) {
            add(runs, text.substring(done, stated.start()), Style.PLAIN);
            runs.addAll(symbol(stated.group()));
            done = stated.end();
        }
        add(runs, text.substring(done), Style.PLAIN);
        return runs;
    }

    /** A symbol by itself, or a ratio of two; anything longer stays plain. */
    public static List<Run> symbol(String symbol) {
        List<Run> runs = new ArrayList<>();
        Matcher parts = SYMBOL.matcher(symbol);
        String[] ratio = symbol.split("/", -1);
        // In a derivative such as dη/dφ the second letter is no subscript.
        if (ratio.length == 2 && !symbol.startsWith("d")) {
            runs.addAll(symbol(ratio[0]));
            add(runs, "/", Style.PLAIN);
            runs.addAll(symbol(ratio[1]));
        } else if (parts.matches()) {
            add(runs, parts.group(1), Style.SYMBOL);
            add(runs, parts.group(2), Style.SUBSCRIPT);
        } else {
            add(runs, symbol, Style.PLAIN);
        }
        return runs;
    }

    /** The title of an axis. One that is too long loses letters of its label, never its unit. */
    public static List<Run> title(Axis axis, double room, Surface surface) {
        String rest = axis.title().substring(axis.label().length());
        String gap = axis.symbol().isEmpty() ? "" : " ";
        List<Run> runs = new ArrayList<>();
        add(
                runs,
                Legend.shortened(axis.label(), room - surface.textWidth(rest), surface) + gap,
                Style.PLAIN);
        runs.addAll(symbol(axis.symbol()));
        add(runs, rest.substring(gap.length() + axis.symbol().length()), Style.PLAIN);
        return runs;
    }

    private static void add(List<Run> runs, String text, Style style) {
        if (!text.isEmpty()) {
            runs.add(new Run(text, style));
        }
    }
}
