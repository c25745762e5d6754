package org.shearline.tables.signal;

import org.shearline.api.unit.ValueException;

/**
 * Pairs the fields of a line in which the comma is both the separator and the decimal mark. A value
 * is two fields, or one if it has no fraction. DynoWare writes a zero so all the time and another
 * whole number rarely, so a reading with bare zeros alone outranks the others.
 */
final class CommaPairs {
    private final Fields fields;
    private final int values;

    /** ways[f][v]: in how many ways, up to 2, the fields from f on make v values. */
    private final byte[][] ways;

    private final int[] firstFields;

    CommaPairs(Fields fields, int values) {
        this.fields = fields;
        this.values = values;
        ways = new byte[2 * values + 2][values + 1];
        firstFields = new int[values + 1];
    }

    /**
     * Pairs the line that the fields now hold.
     *
     * @throws ValueException unless exactly one pairing fits
     */
    void pair() {
        int count = fields.count();
        if (count == 2 * values) {
            for (int value = 0; value <= values; value++) {
                firstFields[value] = 2 * value;
            }
            return;
        }
        boolean anyWhole = count < 2 * values && countWays(false) == 0;
        int found = count > 2 * values ? 0 : countWays(anyWhole);
        if (found != 1) {
            throw new ValueException(
                    "the comma is both the separator and the decimal mark, and this line can be read"
                            + " as "
                            + values
                            + " numbers in "
                            + (found == 0 ? "no way" : "more than one way")
                            + "; export the record with a semicolon or a tab as the separator");
        }
        int field = 0;
        for (int value = 0; value < values; value++) {
            firstFields[value] = field;
            boolean paired = isPair(field) && ways[field + 2][values - value - 1] > 0;
            field += paired ? 2 : 1;
        }
        firstFields[values] = count;
    }

    int start(int value) {
        return fields.start(firstFields[value]);
    }

    int end(int value) {
        return fields.end(firstFields[value + 1] - 1);
    }

    private int countWays(boolean anyWhole) {
        int count = fields.count();
        for (int field = count; field >= 0; field--) {
            boolean single = field < count && (anyWhole ? isWhole(field) : isZero(field));
            boolean pair = isPair(field);
            ways[field][0] = (byte) (field == count ? 1 : 0);
            for (int left = 1; left <= values; left++) {
                int sum =
                        (single ? ways[field + 1][left - 1] : 0)
                                + (pair ? ways[field + 2][left - 1] : 0);
                ways[field][left] = (byte) Math.min(2, sum);
            }
        }
        return ways[0][values];
    }

    private boolean isPair(int field) {
        return field + 1 < fields.count()
                && isWhole(field)
                && !hasExponent(field)
                && isDigit(fields.start(field + 1), field + 1);
    }

    private boolean isZero(int field) {
        int digit = firstDigit(field);
        return digit == fields.end(field) - 1 && fields.line().charAt(digit) == '0';
    }

    /** The whole part of a number has no leading zero. */
    private boolean isWhole(int field) {
        int digit = firstDigit(field);
        return isDigit(digit, field) && (fields.line().charAt(digit) != '0' || isZero(field));
    }

    private boolean hasExponent(int field) {
        for (int at = firstDigit(field); at < fields.end(field); at++) {
            if (!isDigit(at, field)) {
                return true;
            }
        }
        return false;
    }

    private int firstDigit(int field) {
        int start = fields.start(field);
        return !fields.isEmpty(field) && fields.line().charAt(start) == '-' ? start + 1 : start;
    }

    private boolean isDigit(int at, int field) {
        return at < fields.end(field) && Character.isDigit(fields.line().charAt(at));
    }
}
