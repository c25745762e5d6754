package org.shearline.api;

import org.shearline.api.unit.Numbers;
import org.shearline.api.unit.Unit;

/** An interval of finite numbers. An infinite end means no limit on that side. */
public record Range(double min, boolean minIncluded, double max, boolean maxIncluded) {
    private static final double UNLIMITED = Double.POSITIVE_INFINITY;

    public static final Range ANY = open(-UNLIMITED, UNLIMITED);
    public static final Range POSITIVE = above(0);
    public static final Range NOT_NEGATIVE = atLeast(0);

    /** Refuses ends in the wrong order. */
    public Range {
        if (!(min <= max)) {
            throw new IllegalArgumentException("A range cannot run from " + min + " to " + max);
        }
    }

    /** Both ends belong to it. */
    public static Range closed(double min, double max) {
        return new Range(min, true, max, true);
    }

    /** Neither end belongs to it. */
    public static Range open(double min, double max) {
        return new Range(min, false, max, false);
    }

    public static Range above(double min) {
        return open(min, UNLIMITED);
    }

    public static Range atLeast(double min) {
        return new Range(min, true, UNLIMITED, false);
    }

    public static Range atMost(double max) {
        return new Range(-UNLIMITED, false, max, true);
    }

    public boolean contains(double value) {
        return Double.isFinite(value)
                && (minIncluded ? value >= min : value > min)
                && (maxIncluded ? value <= max : value < max);
    }

    public boolean isLimited() {
        return Double.isFinite(min) || Double.isFinite(max);
    }

    /** The same interval in another unit. */
    public Range convert(Unit from, Unit to) {
        return new Range(from.convert(min, to), minIncluded, from.convert(max, to), maxIncluded);
    }

    /** Words that can follow "must be", such as "above 0 mm" or "from 20 to 600 m/min". */
    public String describe(Unit unit) {
        if (!isLimited()) {
            return "a finite number";
        }
        String lower = (minIncluded ? "at least " : "above ") + unit.format(min);
        String upper = (maxIncluded ? "at most " : "below ") + unit.format(max);
        if (Double.isInfinite(max)) {
            return lower;
        }
        if (Double.isInfinite(min)) {
            return upper;
        }
        return minIncluded && maxIncluded
                ? "from " + Numbers.brief(min) + " to " + unit.format(max)
                : lower + " and " + upper;
    }
}
