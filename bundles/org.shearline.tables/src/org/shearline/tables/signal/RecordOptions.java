package org.shearline.tables.signal;

import java.nio.charset.Charset;
import org.shearline.api.Range;
import org.shearline.api.unit.Numbers;
import org.shearline.api.unit.Units;
import org.shearline.api.unit.ValueException;

/**
 * What a record may not say itself. Whatever is null is taken from the file.
 *
 * @param rate samples a second; it replaces the file's times
 * @param scale newtons per unit of every channel that has no unit or is in volts
 */
public record RecordOptions(Charset encoding, Double rate, Double scale) {
    public static final RecordOptions DETECT = new RecordOptions(null, null, null);

    private static final Range RATES = Range.closed(1e-3, 1e9);
    private static final Range SCALES = Range.closed(1e-9, 1e9);

    /**
     * Reads the rate and the scale as the user typed them; each may be null or blank.
     *
     * @throws ValueException if one is no number, or is not positive
     */
    public static RecordOptions parse(Charset encoding, String rate, String scale) {
        return new RecordOptions(
                encoding, number("rate", rate, RATES), number("scale", scale, SCALES));
    }

    private static Double number(String name, String text, Range possible) {
        if (text == null || text.isBlank()) {
            return null;
        }
        double value;
        try {
            value = Numbers.parse(text);
        } catch (ValueException e) {
            throw new ValueException("the " + name + ": " + e.getMessage());
        }
        if (!possible.contains(value)) {
            throw new ValueException(
                    "the "
                            + name
                            + " is "
                            + text
                            + ", but it must be "
                            + possible.describe(Units.NONE));
        }
        return value;
    }
}
