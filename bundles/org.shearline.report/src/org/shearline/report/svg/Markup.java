package org.shearline.report.svg;

/** Keeps a user's text from being read as markup, in SVG and in HTML. */
public final class Markup {

    private static final int REPLACEMENT = 0xFFFD;

    private Markup() {}

    /**
     * Text that is safe in an element or a quoted attribute. A character that XML forbids, or that
     * would reverse the text after it, becomes the replacement character.
     */
    public static String escape(String text) {
        var safe = new StringBuilder(text.length());
        text.codePoints().forEach(letter -> append(safe, letter));
        return safe.toString();
    }

    private static void append(StringBuilder safe, int letter) {
        switch (letter) {
            case '<' -> safe.append("&lt;");
            case '>' -> safe.append("&gt;");
            case '&' -> safe.append("&amp;");
            case '"' -> safe.append("&quot;");
            case '\'' -> safe.append("&#39;");
            case '\t', '\n', '\r' -> safe.append((char) letter);
            default -> safe.appendCodePoint(isForbidden(letter) ? REPLACEMENT : letter);
        }
    }

    private static boolean isForbidden(int letter) {
        return Character.isISOControl(letter)
                || Character.getType(letter) == Character.SURROGATE
                || letter == 0xFFFE
                || letter == 0xFFFF
                || Character.getDirectionality(letter)
                        == Character.DIRECTIONALITY_RIGHT_TO_LEFT_OVERRIDE;
    }
}
