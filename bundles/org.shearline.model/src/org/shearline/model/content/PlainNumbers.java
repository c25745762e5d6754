package org.shearline.model.content;

import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** Numbers as a project file spells them: a decimal point, no unit and no grouping. */
public final class PlainNumbers {
    private static final Pattern PLAIN =
            Pattern.compile("[+-]?+(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][+-]?+\\d++)?+");

    private PlainNumbers() {}

    /** The finite number that the text spells, if it does. */
    public static OptionalDouble parse(String text) {
        // Papers and word processors print a true minus sign.
        String bare = text.strip().replace('−', '-');
        if (!PLAIN.matcher(bare).matches()) {
            return OptionalDouble.empty();
        }
        double number = Double.parseDouble(bare);
        return Double.isFinite(number) ? OptionalDouble.of(number) : OptionalDouble.empty();
    }
}
