package org.shearline.tables.internal.grid;

/**
 * One cell, trimmed.
 *
 * @param typed whether a workbook stored it as a number, so that its point is a decimal point
 */
public record Cell(String text, boolean typed) {
    public static final Cell EMPTY = new Cell("", false);

    /** Text without the invisible characters that come along with pasting. */
    public static Cell ofText(String raw) {
        StringBuilder text = new StringBuilder(raw.length());
        for (char c : raw.toCharArray()) {
            if (c != '\n' && (Character.isISOControl(c) || Character.isSpaceChar(c))) {
                text.append(' ');
            } else if (Character.getType(c) != Character.FORMAT) {
                text.append(c);
            }
        }
        return new Cell(text.toString().strip(), false);
    }

    public boolean isEmpty() {
        return text.isEmpty();
    }
}
