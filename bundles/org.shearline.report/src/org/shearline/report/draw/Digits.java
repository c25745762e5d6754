package org.shearline.report.draw;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.shearline.api.unit.Numbers;

/** Numbers as a journal sets them: a true minus sign, and powers of ten as superscripts. */
public final class Digits {

    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    private Digits() {}

    /** A value, rounded as {@link Numbers#brief(double, int)} rounds it. */
    public static String of(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Numbers.exact(value);
        }
        BigDecimal rounded = new BigDecimal(Numbers.brief(value, digits));
        double size = Math.abs(rounded.doubleValue());
        return size >= 1e-4 && size < 1e7 ? plain(rounded) : power(rounded);
    }

    /** A value with exactly so many decimals. */
    public static String fixed(double value, int decimals) {
        return Double.isFinite(value)
                ? plain(BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP))
                : Numbers.exact(value);
    }

    /** A rounded value and its unit; only the degree sign follows without a space. */
    public static String withUnit(double value, int digits, String unit) {
        return of(value, digits) + (unit.isEmpty() || "°".equals(unit) ? "" : " ") + unit;
    }

    static String plain(BigDecimal value) {
        return value.toPlainString().replace('-', '−');
    }

    static String power(BigDecimal value) {
        if (value.signum() == 0) {
            return "0";
        }
        int exponent = value.precision() - value.scale() - 1;
        String factor = plain(value.scaleByPowerOfTen(-exponent).stripTrailingZeros());
        var text = new StringBuilder("1".equals(factor) ? "10" : factor + "×10");
        for (char letter : Integer.toString(exponent).toCharArray()) {
            text.append(letter == '-' ? '⁻' : SUPERSCRIPTS.charAt(letter - '0'));
        }
        return text.toString();
    }
}
