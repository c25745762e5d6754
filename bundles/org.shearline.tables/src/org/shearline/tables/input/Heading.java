package org.shearline.tables.input;

import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.shearline.api.unit.Unit;
import org.shearline.api.unit.Units;

/**
 * The text over a column, split into its name and its unit.
 *
 * @param unitText as written, known or not; empty if there is none
 */
public record Heading(String name, String unitText) {
    private static final int LONGEST = 200;
    private static final List<Pattern> MARKED_UNIT =
            List.of(
                    Pattern.compile("(.*?)[ ,]*\\[([^\\[\\]]*)]"),
                    Pattern.compile("(.*?)[ ,]*\\(((?:[^()]|\\([^()]*\\))*)\\)"),
                    Pattern.compile("(.+), ?(\\D[^,]*|1/[^,]*)"));
    private static final Pattern BEFORE_BARE_UNIT = Pattern.compile("(?i) in | ?/ ?|[ _]");

    /** Reads {@code Fc [kN]}, {@code Fc (kN)}, {@code Pz, кН}, {@code Fc/kN} and the like. */
    public static Heading of(String text) {
        String clean = clean(text);
        if (clean.length() > LONGEST) {
            return new Heading(clean, "");
        }
        for (Pattern form : MARKED_UNIT) {
            Matcher marked = form.matcher(clean);
            if (marked.matches() && !marked.group(1).isBlank()) {
                return new Heading(marked.group(1).strip(), marked.group(2).strip());
            }
        }
        Matcher gap = BEFORE_BARE_UNIT.matcher(clean);
        while (gap.find()) {
            String tail = clean.substring(gap.end()).replace("_per_", "/").replace('_', '/');
            // A last K or C is a symbol more often than a temperature.
            boolean unit = findUnit(tail).filter(Heading::isDimension).isPresent();
            if (gap.start() > 0 && unit && !tail.matches("(?iu)[KCК]")) {
                return new Heading(clean.substring(0, gap.start()), tail);
            }
        }
        if (clean.length() > 1 && clean.endsWith("°")) {
            return new Heading(clean.substring(0, clean.length() - 1), "°");
        }
        return new Heading(clean, "");
    }

    /** One line with plain spaces and brackets. */
    public static String clean(String text) {
        return Normalizer.normalize(text.replace('º', '°').replace('˚', '°'), Normalizer.Form.NFKC)
                .replaceAll("\\s+", " ")
                .strip();
    }

    /** The unit in a cell of a units row, with or without brackets or a leading "in". */
    public static Optional<Unit> findUnit(String text) {
        String bare = text.replace("[", "").replace("]", "");
        return Units.find(bare)
                .or(() -> Units.find(bare.startsWith("in ") ? bare.substring(3) : bare));
    }

    /** Whether it is a unit of something, not the mark of a pure number. */
    public static boolean isDimension(Unit unit) {
        return !unit.equals(Units.NONE);
    }

    /** Empty if there is none or it is unknown. */
    public Optional<Unit> unit() {
        return unitText.isEmpty() ? Optional.empty() : findUnit(unitText);
    }
}
