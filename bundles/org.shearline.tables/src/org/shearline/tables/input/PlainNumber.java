package org.shearline.tables.input;

import java.util.stream.DoubleStream;

/** Parses the usual numbers, such as -12.5 and 3e-4, with no pattern and no allocation. */
public final class PlainNumber {
    /**
     * Up to here both the digits and the powers of ten are exact, so their quotient rounds well.
     */
    private static final int EXACT_DIGITS = 15;

    private static final double[] POWERS =
            DoubleStream.iterate(1, power -> power * 10).limit(23).toArray();

    private PlainNumber() {}

    /** The number between these positions; NaN if it has any other form or the other mark. */
    public static double parse(String line, int start, int end, DecimalMark mark) {
        boolean negative = start < end && line.charAt(start) == '-';
        long mantissa = 0;
        int digits = 0;
        int point = -1;
        int at = negative ? start + 1 : start;
        for (; at < end; at++) {
            char c = line.charAt(at);
            if (c >= '0' && c <= '9') {
                mantissa = mantissa * 10 + c - '0';
                digits++;
            } else if (c == mark.character() && point < 0) {
                point = digits;
            } else {
                break;
            }
        }
        int exponent = exponent(line, at, end) - (point < 0 ? 0 : digits - point);
        if (digits == 0 || Math.abs(exponent) > 2 * POWERS.length) {
            return Double.NaN;
        }
        if (digits > EXACT_DIGITS || Math.abs(exponent) >= POWERS.length) {
            return Double.parseDouble(line.substring(start, end).replace(',', '.'));
        }
        return scaled(negative ? -mantissa : mantissa, exponent);
    }

    private static double scaled(long mantissa, int exponent) {
        return exponent < 0 ? mantissa / POWERS[-exponent] : mantissa * POWERS[exponent];
    }

    /** The exponent that fills the rest of the field, or a huge one if something else does. */
    private static int exponent(String line, int start, int end) {
        int refused = Short.MAX_VALUE;
        if (start == end) {
            return 0;
        }
        if (end - start < 2
                || end - start > 5
                || Character.toLowerCase(line.charAt(start)) != 'e') {
            return refused;
        }
        char sign = line.charAt(start + 1);
        int first = sign == '-' || sign == '+' ? start + 2 : start + 1;
        int exponent = 0;
        for (int at = first; at < end; at++) {
            char c = line.charAt(at);
            if (c < '0' || c > '9') {
                return refused;
            }
            exponent = exponent * 10 + c - '0';
        }
        if (first == end) {
            return refused;
        }
        return sign == '-' ? -exponent : exponent;
    }
}
