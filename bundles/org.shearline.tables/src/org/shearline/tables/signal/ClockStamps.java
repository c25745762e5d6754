package org.shearline.tables.signal;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.shearline.api.unit.Numbers;
import org.shearline.api.unit.ValueException;
import org.shearline.tables.input.NumberText;

/**
 * Turns times of day into seconds from the first. The date is not read, so its order is no matter.
 */
final class ClockStamps {
    private static final String DATE = "\\d{1,4}[-./]\\d{1,2}[-./]\\d{2,4}";
    private static final Pattern DATE_ALONE = Pattern.compile(DATE);
    private static final Pattern LEADING_DATE = Pattern.compile("^\"?" + DATE + " ");
    private static final Pattern STAMP =
            Pattern.compile(
                    "(?i)(?:"
                            + DATE
                            + "[T ])?(\\d{1,2}):(\\d\\d):(\\d\\d)(?:[.,](\\d{1,12}))? ?([AP]M)?(?:Z|[+-]\\d\\d:?\\d\\d)?");
    private static final long DAY = 86_400;

    private long origin = -1;
    private double originFraction;
    private long last;

    static boolean isStamp(String text) {
        return STAMP.matcher(text).matches();
    }

    static boolean isStampOrDate(String text) {
        return isStamp(text) || DATE_ALONE.matcher(text).matches();
    }

    /** The space after a date separates no columns. */
    static String withoutDate(String line) {
        return LEADING_DATE.matcher(line).replaceFirst("");
    }

    /**
     * The seconds since the first stamp, or NaN where the file says that there is none.
     *
     * @throws ValueException if it is no time of day
     */
    double seconds(String text) {
        Matcher stamp = STAMP.matcher(text);
        if (!stamp.matches()) {
            if (NumberText.isMissing(text)) {
                return Double.NaN;
            }
            throw new ValueException("'" + text + "' is not a time of day");
        }
        long hours = Long.parseLong(stamp.group(1));
        if (stamp.group(5) != null) {
            hours = hours % 12 + ("PM".equalsIgnoreCase(stamp.group(5)) ? 12 : 0);
        }
        long whole =
                60 * (60 * hours + Long.parseLong(stamp.group(2))) + Long.parseLong(stamp.group(3));
        double fraction = stamp.group(4) == null ? 0 : Double.parseDouble("0." + stamp.group(4));
        if (origin < 0) {
            origin = whole;
            originFraction = fraction;
        }
        while (whole < last - DAY / 2) {
            whole += DAY; // midnight has passed
        }
        last = whole;
        return Numbers.tidy(whole - origin + fraction - originFraction);
    }
}
