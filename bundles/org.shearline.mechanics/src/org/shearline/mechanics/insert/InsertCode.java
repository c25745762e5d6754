package org.shearline.mechanics.insert;

import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the code of a turning insert, such as {@code CNMG 12 04 08-PM}. */
public final class InsertCode {
    private static final int MAX_LENGTH = 64;
    private static final String GAP = "[\\h.-]*";

    /** Whatever follows the corner is the edge condition or the maker's own. */
    private static final Pattern ISO =
            Pattern.compile(
                    "(?<letters>[A-Z]{4})"
                            + GAP
                            + "(?<size>\\d\\d)"
                            + GAP
                            + "[\\dTS]\\d"
                            + GAP
                            + "(?<corner>\\d\\d|M[0O])(?:\\D.*)?");

    private static final Pattern ANSI =
            Pattern.compile("[A-Z]{4}" + GAP + "[\\d.]{2,5}(?:[^\\d].*)?");

    /** Cyrillic capitals that look like Latin ones, as typed on a Russian keyboard. */
    private static final String LOOKALIKES = "АВСЕНКМОРТХ";

    private static final String LATIN = "ABCEHKMOPTX";
    private static final String TOLERANCES = "ACEFGHJKLMNU";
    private static final String SHAPES = "ABCDEHKLMOPSTVW";
    private static final int[] INCLUDED_ANGLES = {
        85, 82, 80, 55, 75, 120, 55, 90, 86, 135, 108, 90, 60, 35, 80
    };
    private static final String CLEARANCES = "NABCPDEFG";
    private static final int[] CLEARANCE_ANGLES = {0, 3, 5, 7, 11, 15, 20, 25, 30};

    /** Diameters of the inch series; the size is their whole millimetres. */
    private static final double[] INCH_DIAMETERS = {
        6.35, 7.94, 9.525, 12.7, 15.875, 19.05, 25.4, 31.75
    };

    private InsertCode() {}

    /** Letter case, spaces and a suffix after the corner do not matter. */
    public static Insert parse(String text) throws InsertCodeException {
        Matcher code = match(text);
        String letters = code.group("letters");
        if (letters.charAt(0) != 'R' && SHAPES.indexOf(letters.charAt(0)) < 0) {
            throw unknown("shape", letters.charAt(0), SHAPES + "R");
        }
        OptionalDouble clearance = clearance(letters.charAt(1));
        if (TOLERANCES.indexOf(letters.charAt(2)) < 0) {
            throw unknown("tolerance", letters.charAt(2), TOLERANCES);
        }
        int size = Integer.parseInt(code.group("size"));
        if (size == 0) {
            throw new InsertCodeException("its size cannot be 00");
        }
        String corner = code.group("corner");
        if (letters.charAt(0) == 'R') {
            return new Insert.Round(diameter(size, corner), clearance);
        }
        if (corner.startsWith("M")) {
            throw new InsertCodeException(
                    "the corner M0 belongs to round inserts, whose shape is R");
        }
        return new Insert.Cornered(
                INCLUDED_ANGLES[SHAPES.indexOf(letters.charAt(0))],
                size,
                Integer.parseInt(corner) / 10.0,
                clearance);
    }

    private static Matcher match(String text) throws InsertCodeException {
        if (text.length() > MAX_LENGTH) {
            throw new InsertCodeException("a code has at most " + MAX_LENGTH + " characters");
        }
        String code = text.strip().toUpperCase(Locale.ROOT);
        for (int i = 0; i < LATIN.length(); i++) {
            code = code.replace(LOOKALIKES.charAt(i), LATIN.charAt(i));
        }
        Matcher matcher = ISO.matcher(code);
        if (matcher.matches()) {
            return matcher;
        }
        String form =
                "an ISO 1832 code has four letters, then two characters each for size, thickness and corner, as in CNMG120408";
        throw new InsertCodeException(
                ANSI.matcher(code).matches()
                        ? form + " (which is CNMG432 in the inch system of ANSI)"
                        : form);
    }

    private static OptionalDouble clearance(char letter) throws InsertCodeException {
        if (letter == 'O') {
            return OptionalDouble.empty();
        }
        if (CLEARANCES.indexOf(letter) < 0) {
            throw unknown("clearance", letter, CLEARANCES + "O");
        }
        return OptionalDouble.of(CLEARANCE_ANGLES[CLEARANCES.indexOf(letter)]);
    }

    private static double diameter(int size, String corner) throws InsertCodeException {
        if (corner.startsWith("M")) {
            return size;
        }
        if (!"00".equals(corner)) {
            throw new InsertCodeException(
                    "a round insert ends in M0 (metric) or 00 (inch), not in " + corner);
        }
        for (double diameter : INCH_DIAMETERS) {
            if ((int) diameter == size) {
                return diameter;
            }
        }
        throw new InsertCodeException(
                "round inserts that end in 00 have the size 06, 07, 09, 12, 15, 19, 25 or 31; a diameter of "
                        + size
                        + " mm ends in M0");
    }

    private static InsertCodeException unknown(String part, char letter, String known) {
        return new InsertCodeException(
                "its "
                        + part
                        + " letter "
                        + letter
                        + " is none of "
                        + String.join(", ", known.split("")));
    }
}
