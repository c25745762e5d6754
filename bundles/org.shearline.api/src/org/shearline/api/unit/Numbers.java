package org.shearline.api.unit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads and writes numbers the same way in every locale. */
public final class Numbers {
    private static final int LONGEST_TEXT = 100;
    private static final int BRIEF_DIGITS = 4;
    private static final Pattern NUMBER =
            Pattern.compile("[+-]?(?:\\d+(?:[.,]\\d*)?|[.,]\\d+)(?:[eE][+-]?\\d+)?");
    private static final Pattern COMMA_COULD_GROUP = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");

    private Numbers() {}

    /**
     * Reads a number with a decimal point or a decimal comma.
     *
     * @throws ValueException also for {@code 1,234}, where the comma could separate thousands
     */
    public static double parse(String text) {
        return parse(text, Units.NONE);
    }

    /**
     * Reads a number with an optional unit, such as {@code 0,2} or {@code 0.008 in}.
     *
     * @return the value in the target unit, which a bare number is taken to be in
     * @throws ValueException if it is no number, is ambiguous, or has a unit of another kind
     */
    public static double parse(String text, Unit target) {
        return parse(text, target, target);
    }

    /** As {@link #parse(String, Unit)}, for a field that shows another unit than it stores. */
    public static double parse(String text, Unit assumed, Unit target) {
        Reading reading = read(text, assumed);
        return finite(reading.unit().convert(reading.value(), target), text);
    }

    /** As {@link #parse(String, Unit, Unit)}, for a difference or an uncertainty. */
    public static double parseDifference(String text, Unit assumed, Unit target) {
        Reading reading = read(text, assumed);
        return finite(reading.unit().convertDifference(reading.value(), target), text);
    }

    /** The unit that the text of a value names, or the assumed one if it names none. */
    public static Unit unitOf(String text, Unit assumed) {
        return read(text, assumed).unit();
    }

    /** Four significant digits and no trailing zeros: 1863, 0.58, 22.57, 123457. */
    public static String brief(double value) {
        return brief(value, BRIEF_DIGITS);
    }

    /** As {@link #brief(double)} with that many digits. Digits before the point are all kept. */
    public static String brief(double value, int digits) {
        if (value == 0 || !Double.isFinite(value)) {
            return exact(value);
        }
        int whole = (int) Math.floor(Math.log10(Math.abs(value))) + 1;
        int kept = whole > 9 ? digits : Math.max(digits, whole);
        int decimals = kept - whole;
        if (kept <= 12 && decimals >= 0 && decimals <= 18) {
            // Far cheaper than the exact expansion, and diagnostics of long sweeps come here.
            long scaled = Math.round(Math.abs(value) * Math.pow(10, decimals));
            return text(BigDecimal.valueOf(value < 0 ? -scaled : scaled, decimals));
        }
        return text(new BigDecimal(value).round(new MathContext(kept)));
    }

    /** Text that reads back as exactly this value, with no trailing {@code .0}. */
    public static String exact(double value) {
        if (Double.isNaN(value)) {
            return "no number";
        }
        if (Double.isInfinite(value)) {
            return value > 0 ? "∞" : "-∞";
        }
        // Double.toString gives other digits on other Java versions; stored files must not vary.
        BigDecimal full = new BigDecimal(value);
        for (int digits = 15; ; digits++) {
            BigDecimal rounded = full.round(new MathContext(digits));
            if (digits == 17 || Double.compare(rounded.doubleValue(), value + 0.0) == 0) {
                return text(rounded);
            }
        }
    }

    /** Rounds to 15 significant digits, which takes the binary noise off 0.1 + 0.2. */
    public static double tidy(double value) {
        double size = Math.abs(value);
        if (!(size > 1e-8 && size < 1e14)) {
            return value;
        }
        double shift = Math.pow(10, 14 - Math.floor(Math.log10(size)));
        return Math.rint(value * shift) / shift;
    }

    private static String text(BigDecimal number) {
        BigDecimal stripped = number.stripTrailingZeros();
        int exponent = stripped.precision() - stripped.scale() - 1;
        if (exponent >= -6 && exponent < 12) {
            return stripped.toPlainString();
        }
        return stripped.movePointLeft(exponent).stripTrailingZeros().toPlainString()
                + "e"
                + exponent;
    }

    private static Reading read(String text, Unit assumed) {
        if (text.length() > LONGEST_TEXT) {
            throw new ValueException("a number may have at most " + LONGEST_TEXT + " characters");
        }
        String clean = text.replace('−', '-').replace('\u00a0', ' ').replace('\u202f', ' ').strip();
        Matcher number = NUMBER.matcher(clean);
        if (!number.lookingAt()) {
            throw new ValueException(
                    clean.isEmpty() ? "a number is needed" : "'" + clean + "' is not a number");
        }
        String digits = number.group();
        Unit unit = unit(clean.substring(number.end()), assumed, clean);
        if (digits.indexOf(',') >= 0 && COMMA_COULD_GROUP.matcher(digits).matches()) {
            throw new ValueException(
                    "the comma in '"
                            + digits
                            + "' is ambiguous: write "
                            + digits.replace(',', '.')
                            + " or "
                            + digits.replace(",", ""));
        }
        return new Reading(Double.parseDouble(digits.replace(',', '.')), unit);
    }

    private static Unit unit(String rest, Unit assumed, String whole) {
        String spelling = rest.strip();
        if (spelling.isEmpty() || spelling.equals(assumed.symbol())) {
            return assumed;
        }
        char first = spelling.charAt(0);
        // Without the space, 0.51/s would have to be split inside the number.
        boolean rate = rest.startsWith(" 1/");
        if (!rate && (Character.isDigit(first) || ".,+-(*".indexOf(first) >= 0)) {
            throw new ValueException("'" + whole + "' is not a number");
        }
        return Units.find(spelling)
                .filter(unit -> !unit.equals(Units.NONE))
                .orElseThrow(
                        () ->
                                new ValueException(
                                        "'"
                                                + spelling
                                                + "' is not a known unit"
                                                + (assumed.symbol().isEmpty()
                                                        ? "; this value has none"
                                                        : "; the usual one is " + assumed)));
    }

    private static double finite(double value, String text) {
        if (!Double.isFinite(value)) {
            throw new ValueException("'" + text.strip() + "' is too large");
        }
        return value + 0.0; // turns -0 into 0
    }

    private record Reading(double value, Unit unit) {}
}
