package org.shearline.tables.steady;

import java.util.stream.IntStream;

/** The bins from one index up to, but not including, another. */
record Stretch(int start, int end) {
    int length() {
        return end - start;
    }

    int last() {
        return end - 1;
    }

    IntStream bins() {
        return IntStream.range(start, end);
    }

    /** The bins between this and another; 0 if they touch or overlap. */
    int gapTo(Stretch other) {
        return Math.max(0, Math.max(other.start - end, start - other.end));
    }

    /** Without this share of its length at each end. */
    Stretch trimmed(double share) {
        int bins = (int) (share * length());
        return new Stretch(start + bins, end - bins);
    }
}
