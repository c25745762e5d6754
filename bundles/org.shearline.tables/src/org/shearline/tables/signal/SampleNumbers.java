package org.shearline.tables.signal;

import org.shearline.api.unit.Numbers;
import org.shearline.api.unit.ValueException;
import org.shearline.tables.input.DecimalMark;
import org.shearline.tables.input.NumberText;
import org.shearline.tables.input.PlainNumber;

/** Parses the numbers of a record: the plain ones quickly, any other as tables do. */
final class SampleNumbers {
    /** Far above any measurement, and low enough to square and to plot. */
    private static final double LARGEST = 1e30;

    private final DecimalMark mark;

    SampleNumbers(DecimalMark mark) {
        this.mark = mark;
    }

    /**
     * The number between these positions, or NaN where the file says that there is none.
     *
     * @throws ValueException if it is neither
     */
    double parse(String line, int start, int end) {
        double value = PlainNumber.parse(line, start, end, mark);
        if (Double.isNaN(value)) {
            value = unusual(line.substring(start, end));
        }
        if (Math.abs(value) > LARGEST) {
            throw new ValueException("'" + line.substring(start, end) + "' is too large");
        }
        return value;
    }

    private double unusual(String text) {
        if (NumberText.isMissing(text)) {
            return Double.NaN;
        }
        if (!NumberText.isBare(text)) {
            throw new ValueException("'" + text + "' is not a number");
        }
        return Numbers.parse(NumberText.of(text).orElseThrow().canonical(mark));
    }
}
