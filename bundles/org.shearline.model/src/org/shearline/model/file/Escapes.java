package org.shearline.model.file;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Puts any text into XML. A character that XML forbids is written {@code _x0007_}, the convention
 * of ECMA-376 spreadsheets.
 */
final class Escapes {
    private static final Pattern CODE = Pattern.compile("_x([0-9A-F]{4})");
    private static final Pattern ESCAPE = Pattern.compile(CODE.pattern() + "_");
    private static final int HEX = 16;

    private Escapes() {}

    static void append(StringBuilder xml, String text, boolean inAttribute) {
        int index = 0;
        while (index < text.length()) {
            int c = text.codePointAt(index);
            if (isForbidden(c) || (c == '_' && looksEscaped(text, index))) {
                xml.append(String.format(Locale.ROOT, "_x%04X_", c));
            } else {
                appendAllowed(xml, c, inAttribute);
            }
            index += Character.charCount(c);
        }
    }

    /** Undoes what the XML parser has not undone already. */
    static String decode(String text) {
        if (!text.contains("_x")) {
            return text;
        }
        return ESCAPE.matcher(text)
                .replaceAll(
                        match ->
                                Matcher.quoteReplacement(
                                        Character.toString(Integer.parseInt(match.group(1), HEX))));
    }

    private static void appendAllowed(StringBuilder xml, int c, boolean inAttribute) {
        switch (c) {
            case '&' -> xml.append("&amp;");
            case '<' -> xml.append("&lt;");
            case '>' -> xml.append("&gt;");
            case '\r' -> xml.append("&#13;");
            case '"' -> xml.append(inAttribute ? "&quot;" : "\"");
            case '\n' -> xml.append(inAttribute ? "&#10;" : "\n");
            case '\t' -> xml.append(inAttribute ? "&#9;" : "\t");
            default -> xml.appendCodePoint(c);
        }
    }

    private static boolean looksEscaped(String text, int index) {
        return text.startsWith("_x", index)
                && CODE.matcher(text).region(index, text.length()).lookingAt();
    }

    private static boolean isForbidden(int c) {
        boolean control = Character.isISOControl(c) && c != '\t' && c != '\n' && c != '\r';
        return control || Character.getType(c) == Character.SURROGATE || c == 0xFFFE || c == 0xFFFF;
    }
}
