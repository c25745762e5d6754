package org.shearline.report.svg;

/** The font of a figure, and the width of a text in it, known without loading the font. */
final class Lettering {

    /** Fonts that share Helvetica's widths. */
    static final String FAMILY = "Helvetica, Arial, 'Liberation Sans', 'Nimbus Sans', sans-serif";

    static final double SIZE = 12.5;
    static final double LINE_HEIGHT = 15;
    static final double SUBSCRIPT_SIZE = 9.5;
    static final double SUBSCRIPT_DEPTH = 2.5;

    /** From the middle of a line down to its baseline. */
    static final double BASELINE = 0.35 * SIZE;

    private static final int FIRST_WIDE_LETTER = 0x2E80;

    private Lettering() {}

    static double width(String text) {
        return SIZE * text.codePoints().mapToDouble(Lettering::ems).sum();
    }

    /** Helvetica's widths in groups, rounded up. */
    private static double ems(int letter) {
        if (Character.getType(letter) == Character.NON_SPACING_MARK) {
            return 0;
        }
        if (" ijlftI.,:;'!|/\\[]·".indexOf(letter) >= 0) {
            return 0.28;
        }
        if ("r()-°²³¹⁰⁴⁵⁶⁷⁸⁹⁻".indexOf(letter) >= 0) {
            return 0.38;
        }
        if ("mwMW%@…—жмфшщыюЖМФШЩЫЮ".indexOf(letter) >= 0 || letter >= FIRST_WIDE_LETTER) {
            return letter == 'm' || letter == 'w' ? 0.84 : 1;
        }
        return Character.isUpperCase(letter) ? 0.74 : letter < 0x80 ? 0.556 : 0.6;
    }
}
