package org.shearline.tables.signal;

import org.shearline.api.unit.Numbers;

/** A stretch of a record, in seconds. */
public record Window(double from, double to) {
    private static final int DIGITS = 5;

    public double length() {
        return to - from;
    }

    public double middle() {
        return (from + to) / 2;
    }

    @Override
    public String toString() {
        return Numbers.brief(from, DIGITS) + " to " + Numbers.brief(to, DIGITS) + " s";
    }
}
