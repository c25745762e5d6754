package org.shearline.tables.input;

import java.util.Arrays;
import java.util.Optional;

/** What separates the fields of a line, the least likely to occur in a field first. */
public enum Delimiter {
    TAB('\t'),
    SEMICOLON(';'),
    COMMA(','),
    BAR('|'),
    /** One or more spaces. */
    SPACE(' ');

    private final char character;

    Delimiter(char character) {
        this.character = character;
    }

    public static Optional<Delimiter> of(char character) {
        return Arrays.stream(values()).filter(each -> each.character == character).findFirst();
    }

    public char character() {
        return character;
    }
}
